using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Buffers;
using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Transfer;

namespace GlSoft.OpenGL.PixelRectangles;

/// <summary>What PIXEL_MODE_BIT saves, and the imaging subset's part of ENABLE_BIT.</summary>
internal sealed class SavedPixelModes : SavedAttributes
{
    private TransferModes modes;
    private (float X, float Y) zoom;

    public override uint Groups => GL_PIXEL_MODE_BIT | GL_ENABLE_BIT;

    public override void Save(Context gl, uint mask) => (modes, zoom) = (gl.Pixels.Modes, (gl.Pixels.ZoomX, gl.Pixels.ZoomY));

    public override void Restore(Context gl, uint mask)
    {
        ref TransferModes current = ref gl.Pixels.Modes;
        if (Has(mask, GL_PIXEL_MODE_BIT))
        {
            (current, (gl.Pixels.ZoomX, gl.Pixels.ZoomY)) = (modes, zoom);
        }
        else
        {
            (current.CountsHistogram, current.FindsMinmax) = (modes.CountsHistogram, modes.FindsMinmax);
            for (int i = 0; i < 3; i++)
                (current.Tables[i].Enabled, current.Filters[i].Enabled) = (modes.Tables[i].Enabled, modes.Filters[i].Enabled);
        }
    }
}

/// <summary>What CLIENT_PIXEL_STORE_BIT saves, which includes the pixel buffers' bindings.</summary>
internal sealed class SavedPixelStore : SavedAttributes
{
    private PixelStore pack, unpack;
    private BufferObject? packBuffer, unpackBuffer;

    public override uint Groups => GL_CLIENT_PIXEL_STORE_BIT;

    public override void Save(Context gl, uint mask)
    {
        (pack, unpack) = (gl.Pixels.Pack, gl.Pixels.Unpack);
        NamedObject.Assign(ref packBuffer, gl.Buffers.PixelPack);
        NamedObject.Assign(ref unpackBuffer, gl.Buffers.PixelUnpack);
    }

    public override void Restore(Context gl, uint mask)
    {
        (gl.Pixels.Pack, gl.Pixels.Unpack) = (pack, unpack);
        NamedObject.Assign(ref gl.Buffers.PixelPack, packBuffer is { IsDeleted: false } ? packBuffer : null);
        NamedObject.Assign(ref gl.Buffers.PixelUnpack, unpackBuffer is { IsDeleted: false } ? unpackBuffer : null);
    }

    public override void Discard()
    {
        NamedObject.Assign(ref packBuffer, null);
        NamedObject.Assign(ref unpackBuffer, null);
    }
}
