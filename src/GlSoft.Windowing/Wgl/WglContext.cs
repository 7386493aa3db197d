using GlSoft.Windowing.Contexts;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>A context, and the DCs that it is current to.</summary>
internal sealed class WglContext : RenderContext
{
    private static readonly HandleTable<WglContext> All = new();

    private WglContext(PixelFormat format, PixelFormat loaderFormat, WglContext? shareWith, in ContextRequest request)
        : base(format.Buffers, shareWith, request)
    {
        LoaderFormat = loaderFormat;
        Handle = All.Add(this);
    }

    public static new WglContext? Current => RenderContext.Current as WglContext;

    /// <summary>It fits in 32 bits, as an installable client driver's must.</summary>
    public nint Handle { get; }

    /// <summary>The format that Microsoft's loader takes the context to have: see <see cref="Pbuffer"/>.</summary>
    public PixelFormat LoaderFormat { get; }

    public nint DrawDC { get; private set; }

    public nint ReadDC { get; private set; }

    public WglDrawable? Drawable { get; private set; }

    public static WglContext? Find(nint handle) =>
        All[handle] ?? LastError.Refuse<WglContext>(ERROR_INVALID_HANDLE, $"there is no context {handle:X}");

    public static nint Create(nint dc, WglDrawable drawable, WglContext? shareWith, in ContextRequest request) =>
        new WglContext(drawable.Format, Pbuffer.LoaderFormatOf(dc) ?? drawable.Format, shareWith, request).Handle;

    /// <summary>Deleting the calling thread's context releases it first. Another thread's cannot be deleted.</summary>
    public bool Delete()
    {
        if (Current == this)
            ReleaseCurrent();
        if (IsInUse)
            return LastError.Refuse(ERROR_BUSY, $"context {Handle:X} is current to another thread");
        All.Remove(Handle);
        Destroy();
        WglDrawable.ForgetDestroyed();
        return true;
    }

    /// <summary>
    /// A window or a bitmap must have the context's buffers. A pbuffer need only have its kind of colour, as programs count on using
    /// their window's context there.
    /// </summary>
    public bool MakeCurrent(nint drawDC, nint readDC, int notDC)
    {
        if (FindDrawable(drawDC, notDC) is not { } draw || FindDrawable(readDC, notDC) is not { } read)
            return false;
        if (draw.IsPbuffer ? draw.Format.Buffers.ColorIndexed != Gl.IsColorIndexed : draw.Format.Buffers != Gl.Format)
            return LastError.Refuse(
                ERROR_INVALID_PIXEL_FORMAT, $"pixel format {draw.Format.Index} of DC {drawDC:X} does not suit context {Handle:X}");
        if (read.Format.Buffers.ColorIndexed != Gl.IsColorIndexed)
            return LastError.Refuse(
                ERROR_INVALID_PIXEL_TYPE_ARB, $"only one of DC {readDC:X} and context {Handle:X} is in colour-index mode");
        if (!TryMakeCurrent(draw.Surface, read.Surface))
            return LastError.Refuse(ERROR_BUSY, $"context {Handle:X} is current to another thread");
        (DrawDC, ReadDC, Drawable) = (drawDC, readDC, draw);
        draw.FollowPalette(drawDC);
        return true;
    }

    /// <summary>Programs, MFC's above all, release the DC that they made current and go on naming their window by it.</summary>
    public WglDrawable? FindDrawable(nint dc, int notDC = ERROR_INVALID_HANDLE) =>
        WglDrawable.Of(dc) ?? (dc == DrawDC && Drawable is { IsLiveWindow: true } ? Drawable : WglDrawable.Find(dc, notDC));

    public override void AwaitProgram()
    {
        _ = GdiFlush();
        Drawable?.FollowPalette(DrawDC);
    }
}
