using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Imaging;
using GlSoft.OpenGL.Queries;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Transfer;

namespace GlSoft.OpenGL.PixelRectangles;

/// <summary>A context's pixel storage modes, transfer modes and tables (sections 3.6.1 and 3.6.3).</summary>
public sealed class PixelState(Context gl) : IStateTopic
{
    public PixelStore Pack = PixelStore.Initial, Unpack = PixelStore.Initial;

    internal float ZoomX = 1, ZoomY = 1;

    private readonly PixelTransfer transfer = new();

    /// <summary>The transfer operations, with the colour matrix as it is now.</summary>
    public PixelTransfer Transfer
    {
        get
        {
            transfer.ColorMatrix = gl.Matrices.Color.Top;
            return transfer;
        }
    }

    internal ref TransferModes Modes => ref transfer.Modes;

    internal ImagingFormats Formats => field ??= new ImagingFormats();

    public bool TryGet(GLenum name, Results results)
    {
        if (PixelModes.Find(this, name) is { Exists: true } mode)
            mode.Get(results);
        else if (name is >= GL_PIXEL_MAP_I_TO_I_SIZE and <= GL_PIXEL_MAP_A_TO_A_SIZE)
            results.Put(transfer.Maps[(PixelMap)(name - GL_PIXEL_MAP_I_TO_I_SIZE)].Length);
        else if (name is GL_ZOOM_X or GL_ZOOM_Y)
            results.Put(name == GL_ZOOM_X ? ZoomX : ZoomY);
        else if (name == GL_MAX_PIXEL_MAP_TABLE)
            results.Put(PixelMaps.LargestSize);
        else
            return false;
        return true;
    }

    public Capability FindCapability(GLenum name) => name switch
    {
        >= GL_COLOR_TABLE and <= GL_POST_COLOR_MATRIX_COLOR_TABLE => new(ref Modes.Tables[(int)(name - GL_COLOR_TABLE)].Enabled),
        >= GL_CONVOLUTION_1D and <= GL_SEPARABLE_2D => new(ref Modes.Filters[(int)(name - GL_CONVOLUTION_1D)].Enabled),
        GL_HISTOGRAM => new(ref Modes.CountsHistogram),
        GL_MINMAX => new(ref Modes.FindsMinmax),
        _ => default,
    };

    public SavedAttributes CreateSavedAttributes() => new SavedPixelModes();

    public SavedAttributes CreateSavedClientAttributes() => new SavedPixelStore();
}
