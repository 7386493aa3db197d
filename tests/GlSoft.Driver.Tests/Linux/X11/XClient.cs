using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using static GlSoft.Driver.Tests.Linux.Native;

namespace GlSoft.Driver.Tests.Linux.X11;

/// <summary>A program's connection to an X server, with what the tests do on it. X errors are kept for the thread to take.</summary>
public sealed unsafe class XClient : IDisposable
{
    private const int Spacing = 64;

    [ThreadStatic]
    private static List<int>? errors;

    private int windows;

    static XClient()
    {
        Drawing.BindImports();
        XSetErrorHandler(&OnError);
    }

    public XClient(string display)
    {
        fixed (byte* name = Text(display))
            Display = XOpenDisplay(name);
        Assert.NotEqual(0, Display);
    }

    /// <summary>Of the calling thread's last error.</summary>
    [field: ThreadStatic]
    public static nuint LastErrorSerial { get; private set; }

    public nint Display { get; private set; }

    public nuint DefaultVisual => XVisualIDFromVisual(XDefaultVisual(Display, 0));

    public static byte[] Text(string text) => Encoding.ASCII.GetBytes(text + "\0");

    /// <summary>A mapped window, beside the earlier ones. The requests for it are left unsent, as programs leave them.</summary>
    public nuint NewWindow(nuint visual, int width = 16, int height = 16)
    {
        XVisualInfo info = Visual(visual);
        nuint root = XRootWindow(Display, info.screen);
        var settings = new XSetWindowAttributes { colormap = XCreateColormap(Display, root, info.visual, AllocNone) };
        nuint window = XCreateWindow(
            Display, root, Spacing * (windows++ % 8), 0, (uint)width, (uint)height, 0, info.depth, InputOutput, info.visual,
            CWColormap | CWBorderPixel, &settings);
        _ = XMapWindow(Display, window);
        return window;
    }

    public nuint NewPixmap(int depth, int width = 16, int height = 16) =>
        XCreatePixmap(Display, XRootWindow(Display, 0), (uint)width, (uint)height, (uint)depth);

    public void Resize(nuint window, int width, int height) => _ = XResizeWindow(Display, window, (uint)width, (uint)height);

    public void Destroy(nuint window) => _ = XDestroyWindow(Display, window);

    /// <summary>Draws with X, in its coordinates.</summary>
    public void Fill(nuint drawable, nuint pixel, int x, int y, int width, int height)
    {
        nint gc = XCreateGC(Display, drawable, 0, 0);
        _ = XSetForeground(Display, gc, pixel);
        _ = XFillRectangle(Display, drawable, gc, x, y, (uint)width, (uint)height);
        _ = XFreeGC(Display, gc);
    }

    /// <summary>A pixel as the server stores it, in X's coordinates.</summary>
    public nuint RawPixel(nuint drawable, int x, int y)
    {
        nint image = XGetImage(Display, drawable, x, y, 1, 1, nuint.MaxValue, ZPixmap);
        nuint pixel = XGetPixel(image, 0, 0);
        _ = XDestroyImage(image);
        return pixel;
    }

    /// <summary>What the server has, by the default visual's masks unless another is given.</summary>
    public Picture Read(nuint drawable, int width = 16, int height = 16, nuint? visual = null)
    {
        XVisualInfo info = Visual(visual ?? DefaultVisual);
        nint image = XGetImage(Display, drawable, 0, 0, (uint)width, (uint)height, nuint.MaxValue, ZPixmap);
        var picture = new Picture(width, height);
        for (int at = 0; at < width * height; at++)
        {
            nuint pixel = XGetPixel(image, at % width, height - 1 - (at / width));
            picture.Pixels[at] = new Rgba(Channel(pixel, info.red_mask), Channel(pixel, info.green_mask), Channel(pixel, info.blue_mask));
        }
        _ = XDestroyImage(image);
        return picture;
    }

    /// <summary>The codes of the errors that this thread has had since the last call.</summary>
    public int[] TakeErrors()
    {
        if (Display != 0)
            _ = XSync(Display, 0);
        int[] taken = [.. errors ?? []];
        errors = null;
        return taken;
    }

    public void Dispose()
    {
        if (Display != 0)
            _ = XCloseDisplay(Display);
        Display = 0;
    }

    internal XVisualInfo Visual(nuint id)
    {
        var wanted = new XVisualInfo { visualid = id };
        int count;
        XVisualInfo* found = XGetVisualInfo(Display, VisualIDMask, &wanted, &count);
        wanted = *found;
        _ = XFree(found);
        return wanted;
    }

    private static byte Channel(nuint pixel, nuint mask)
    {
        int shift = BitOperations.TrailingZeroCount(mask);
        return (byte)Math.Round(255.0 * ((pixel & mask) >> shift) / (mask >> shift));
    }

    [UnmanagedCallersOnly]
    private static int OnError(nint display, XErrorEvent* error)
    {
        (errors ??= []).Add(error->error_code);
        LastErrorSerial = error->serial;
        return 0;
    }
}
