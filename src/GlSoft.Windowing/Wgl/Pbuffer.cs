using GlSoft.Windowing.Surfaces;
using GlSoft.Windowing.Wgl.Gdi;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>
/// A pbuffer and the DCs that name it. Nothing is drawn to those. Ordinarily there is one, a memory DC.
/// <para>
/// Microsoft's loader passes only a window's DC on to a client driver, and only with a context of that window's pixel format, while
/// a pbuffer takes any context with its kind of colour. So under the loader a pbuffer has a hidden window for each format that its
/// contexts have. That is the window's "loader format", and has no bearing on the pbuffer's own buffers.
/// </para>
/// </summary>
internal sealed class Pbuffer
{
    private static readonly HandleTable<Name> ByDC = new();

    private readonly PixelFormat format;
    private readonly List<Name> names = [];
    private readonly Lock guard = new();

    private Pbuffer(PixelFormat format, int width, int height)
    {
        this.format = format;
        Width = width;
        Height = height;
    }

    /// <summary>The one that the program is given.</summary>
    public nint DC { get; private set; }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Returns null if the system has no room for its DC.</summary>
    /// <param name="deviceDC">The DC that the program passed.</param>
    /// <param name="format">Its buffers.</param>
    /// <param name="width">In pixels.</param>
    /// <param name="height">In pixels.</param>
    public static Pbuffer? Create(nint deviceDC, PixelFormat format, int width, int height)
    {
        var pbuffer = new Pbuffer(format, width, height);
        pbuffer.DC = pbuffer.AddName(IcdLoader.IsPresent ? LikeliestContextFormat(deviceDC, format) : format);
        return pbuffer.DC != 0 ? pbuffer : null;
    }

    public static Pbuffer? OfDC(nint dc) => ByDC[dc]?.Pbuffer;

    /// <summary>Null for a DC that is not a pbuffer's.</summary>
    public static PixelFormat? LoaderFormatOf(nint dc) => ByDC[dc]?.LoaderFormat;

    /// <summary>A DC of this pbuffer that the loader accepts with contexts of that format, or 0 if the system has no room.</summary>
    public nint DCFor(PixelFormat loaderFormat)
    {
        lock (guard)
        {
            bool isDestroyed = names.Count == 0;
            return isDestroyed ? 0 : names.Find(name => name.LoaderFormat == loaderFormat)?.DC ?? AddName(loaderFormat);
        }
    }

    public void Destroy()
    {
        lock (guard)
        {
            foreach (Name name in names)
            {
                ByDC.Remove(name.DC);
                WglDrawable.RemoveByDC(name.DC);
                if (name.Window != null)
                    name.Window.Destroy();
                else
                    _ = DeleteDC(name.DC);
            }
            names.Clear();
        }
    }

    /// <summary>
    /// Plain wglMakeCurrent never reaches the driver if the loader refuses it, so the program's DC must suit the context beforehand.
    /// One that is made from that DC always does. Any other is likely to be that of the program's window, or the current one.
    /// </summary>
    private static PixelFormat LikeliestContextFormat(nint deviceDC, PixelFormat own)
    {
        PixelFormat? ofDevice = LoaderFormatOf(deviceDC) ?? WglDrawable.Of(deviceDC)?.Format;
        PixelFormat? ofCurrent = WglContext.Current?.LoaderFormat;
        if (ofCurrent == own)
            return own;
        PixelFormat likeliest = ofDevice ?? ofCurrent ?? own;
        bool isCompatible = !likeliest.IsForBitmaps && likeliest.Buffers.ColorIndexed == own.Buffers.ColorIndexed;
        return isCompatible ? likeliest : own;
    }

    /// <summary>Returns the new DC, or 0.</summary>
    private nint AddName(PixelFormat loaderFormat)
    {
        HiddenWindow? window = IcdLoader.IsPresent ? HiddenWindow.Create() : null;
        nint dc = IcdLoader.IsPresent ? window?.DC ?? 0 : Canvas.CreateMemoryDC();
        if (dc == 0)
            return 0;

        if (names.Count == 0)
            WglDrawable.AddByDC(dc, format, new OffscreenPresenter(Width, Height, format.Buffers.Color));
        else
            WglDrawable.AddAlias(dc, DC);
        var name = new Name(this, dc, window, loaderFormat);
        names.Add(name);
        ByDC.Add(dc, name);
        if (window != null)
            IcdLoader.SetPixelFormat(dc, loaderFormat);
        return dc;
    }

    private sealed record Name(Pbuffer Pbuffer, nint DC, HiddenWindow? Window, PixelFormat LoaderFormat);
}
