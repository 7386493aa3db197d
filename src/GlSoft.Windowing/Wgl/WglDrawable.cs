using GlSoft.Pixels.Images;
using GlSoft.Windowing.Surfaces;
using GlSoft.Windowing.Wgl.Gdi;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>What a DC with a pixel format draws to. The format of a window belongs to the window, whichever DC it is reached by.</summary>
internal sealed class WglDrawable
{
    /// <summary>By window; those of bitmaps and pbuffers by DC.</summary>
    private static readonly HandleTable<WglDrawable> Windows = new(), Others = new();
    private static readonly Lock Creation = new();

    private readonly nint handle;
    private PixelBox swapHint;

    private WglDrawable(nint handle, PixelFormat format, IPresenter presenter)
    {
        (this.handle, Format) = (handle, format);
        Surface = new Surface(format.Buffers, presenter) { IsDrawnToUnannounced = presenter is BitmapPresenter };

        // WGL_EXT_swap_control's default.
        Surface.Pacer.Interval = 1;
    }

    public PixelFormat Format { get; }

    public Surface Surface { get; }

    public bool IsPbuffer => Surface.Presenter is OffscreenPresenter;

    public bool IsLiveWindow => Window != null && IsWindow(handle) != 0;

    private WindowPresenter? Window => Surface.Presenter as WindowPresenter;

    /// <summary>Whether the program means to draw over each frame with GDI, which a frame that came late would wipe out.</summary>
    private bool IsSharedWithGdi { get; init; }

    public static bool IsDC(nint dc) => GetObjectType(dc) is OBJ_DC or OBJ_MEMDC;

    /// <summary>Null unless the DC has been given a format.</summary>
    public static WglDrawable? Of(nint dc) => Others[dc] ?? Windows[WindowFromDC(dc)];

    /// <summary>The same, leaving an error with the null: <paramref name="notDC"/> for what is no DC.</summary>
    public static WglDrawable? Find(nint dc, int notDC = ERROR_INVALID_HANDLE) =>
        Of(dc) ?? (IsDC(dc)
            ? LastError.Refuse<WglDrawable>(ERROR_INVALID_PIXEL_FORMAT, $"DC {dc:X} has no pixel format")
            : LastError.Refuse<WglDrawable>(notDC, $"{dc:X} is not a DC"));

    /// <summary>A window's format can be set once. A memory DC's can be set again, as its handle may be that of a deleted one.</summary>
    public static bool SetFormat(nint dc, PixelFormat format, bool isSharedWithGdi)
    {
        if (!IsDC(dc))
            return LastError.Refuse(ERROR_INVALID_HANDLE, $"{dc:X} is not a DC");
        lock (Creation)
        {
            ForgetDestroyed();
            nint window = WindowFromDC(dc);
            if (Of(dc) is { } old && (old.Format == format || window != 0 || old.IsPbuffer || old.Surface.IsBound))
            {
                return old.Format == format
                    || LastError.Refuse(ERROR_INVALID_PIXEL_FORMAT, $"DC {dc:X} has pixel format {old.Format.Index} already");
            }
            if (format.IsForBitmaps ? GetObjectType(dc) != OBJ_MEMDC : window == 0 || !format.IsForWindows)
                return LastError.Refuse(ERROR_INVALID_PIXEL_FORMAT, $"pixel format {format.Index} is not for a DC such as {dc:X}");
            if (window == 0)
            {
                AddByDC(dc, format, new BitmapPresenter(dc));
                return true;
            }
            var presenter = new WindowPresenter(window, GetDeviceCaps(dc, VREFRESH), format.Buffers.ColorIndexed);
            Windows.Add(window, new WglDrawable(window, format, presenter) { IsSharedWithGdi = isSharedWithGdi });
            return true;
        }
    }

    public static void AddByDC(nint dc, PixelFormat format, IPresenter presenter)
    {
        RemoveByDC(dc);
        Others.Add(dc, new WglDrawable(dc, format, presenter));
    }

    /// <summary>Lets one more DC name what another names. Removing either destroys the surface.</summary>
    public static void AddAlias(nint alias, nint dc)
    {
        RemoveByDC(alias);
        if (Others[dc] is { } drawable)
            Others.Add(alias, drawable);
    }

    public static void RemoveByDC(nint dc) => Others.Remove(dc)?.Surface.Dispose();

    /// <summary>Nothing tells a driver that a window or a DC has gone, so it looks whenever a format is set or a context deleted.</summary>
    public static void ForgetDestroyed()
    {
        Windows.RemoveAll(static drawable => IsWindow(drawable.handle) == 0).ForEach(static gone => gone.Surface.Dispose());
        Others.RemoveAll(static drawable => !drawable.IsPbuffer && !IsDC(drawable.handle)).ForEach(static gone => gone.Surface.Dispose());
    }

    /// <summary>Takes the colours of a colour-index window from the palette that the program has selected into its DC.</summary>
    public void FollowPalette(nint dc) => Window?.Palette?.ReadFrom(dc);

    public void AddSwapHint(PixelBox box) => swapHint = swapHint.Union(box);

    public void Swap(nint dc)
    {
        FollowPalette(dc);
        Surface.Pacer.RefreshRate = Window?.RefreshRate ?? 0;
        (PixelBox hinted, swapHint) = (swapHint, default);
        if (hinted.IsEmpty || !Format.Buffers.DoubleBuffered)
        {
            Surface.Swap();
            if (IsSharedWithGdi)
                WglContext.Current?.Finish();
            return;
        }
        Surface.SwapPart(hinted);
        Surface.Pacer.Pace();
    }
}
