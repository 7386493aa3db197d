using System.Runtime.InteropServices;
using GlSoft.Pixels.Images;
using GlSoft.Windowing.Surfaces;
using static GlSoft.Windowing.X11.Xcb;

namespace GlSoft.Windowing.X11;

/// <summary>A colour buffer of an X drawable. It is busy until the server has carried out the request that shows it.</summary>
internal abstract unsafe class XColorBuffer(XPresenter target, Image image) : ColorBuffer(image)
{
    private uint? marker;

    protected XPresenter Target => target;

    /// <summary>Leaves the image as it is where the server has no pixels to give, as for a window that is partly off the screen.</summary>
    public override void Fetch()
    {
        nint connection = target.Server.Connection;
        xcb_get_image_cookie_t asked = xcb_get_image(
            connection, XCB_IMAGE_FORMAT_Z_PIXMAP, target.Geometry.Id, 0, 0, (ushort)Image.Width, (ushort)Image.Height, uint.MaxValue);
        xcb_get_image_reply_t* reply = xcb_get_image_reply(connection, asked, null);
        if (reply == null)
            return;
        var rows = new ReadOnlySpan<byte>(xcb_get_image_data(reply), xcb_get_image_data_length(reply));
        int rowBytes = target.Layout.RowBytes(Image.Width);
        for (int y = Image.Height - 1; y >= 0 && rows.Length >= rowBytes; y--, rows = rows[rowBytes..])
            target.Layout.Merge(rows, Image.Row<uint>(y));
        NativeMemory.Free(reply);
    }

    protected sealed override void Show(PixelBox box)
    {
        Put(box, top: Image.Height - box.Top);
        marker = target.Server.SendMarker();
    }

    protected sealed override bool HasBeenRead(bool wait)
    {
        if (marker != null && target.Server.HasPassed(marker.Value, wait))
            marker = null;
        return marker == null;
    }

    /// <param name="box">The part of the image.</param>
    /// <param name="top">Where it starts in X's coordinates, which run down from the top.</param>
    protected abstract void Put(PixelBox box, int top);
}

/// <summary>The renderer draws into the very memory that the server reads.</summary>
internal sealed unsafe class SharedColorBuffer(XPresenter target, SharedSegment segment, int width, int height)
    : XColorBuffer(target, Image.WrapTopDown(TexelFormat.Bgra8, width, height, segment.Memory))
{
    public override void Dispose()
    {
        base.Dispose();
        segment.Dispose();
    }

    protected override void Put(PixelBox box, int top)
    {
        int rows = Image.RowsFor(Image.Height), spareRows = rows - Image.Height;
        xcb_shm_put_image(
            Target.Server.Connection, Target.Geometry.Id, Target.Gc, (ushort)(-Image.Pitch / sizeof(uint)), (ushort)rows,
            (ushort)box.Left, (ushort)(top + spareRows), (ushort)box.Width, (ushort)box.Height, (short)box.Left, (short)top,
            (byte)Target.Layout.Depth, XCB_IMAGE_FORMAT_Z_PIXMAP, send_event: 0, segment.Id, offset: 0);
    }
}

/// <summary>The pixels go through the socket, in the server's own layout, in bands that each fit a request.</summary>
internal sealed unsafe class SentColorBuffer : XColorBuffer
{
    private const int RequestHeaderBytes = 24;

    private readonly byte[] band;

    public SentColorBuffer(XPresenter target, int width, int height)
        : base(target, Image.Allocate(TexelFormat.Bgra8, width, height))
    {
        int rowBytes = target.Layout.RowBytes(width);
        band = new byte[rowBytes * Math.Clamp((target.Server.LongestRequestBytes - RequestHeaderBytes) / rowBytes, 1, height)];
    }

    protected override void Put(PixelBox box, int top)
    {
        int rowBytes = Target.Layout.RowBytes(box.Width);
        for (int done = 0, rows; done < box.Height; done += rows)
        {
            rows = Math.Min(band.Length / rowBytes, box.Height - done);
            for (int row = 0; row < rows; row++)
                Target.Layout.Encode(Image.Row<uint>(box.Top - 1 - done - row)[box.Left..box.Right], band.AsSpan(row * rowBytes));
            fixed (byte* pixels = band)
            {
                xcb_put_image(
                    Target.Server.Connection, XCB_IMAGE_FORMAT_Z_PIXMAP, Target.Geometry.Id, Target.Gc, (ushort)box.Width, (ushort)rows,
                    (short)box.Left, (short)(top + done), left_pad: 0, (byte)Target.Layout.Depth, (uint)(rows * rowBytes), pixels);
            }
        }
    }
}
