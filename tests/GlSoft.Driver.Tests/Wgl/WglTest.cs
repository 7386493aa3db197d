using System.Runtime.InteropServices;
using static GlSoft.Driver.Tests.Win32;

namespace GlSoft.Driver.Tests.Wgl;

/// <summary>
/// Makes sure that the process's opengl32.dll is ours, and cleans up the windows, bitmaps and contexts that a test makes.
/// </summary>
public abstract unsafe class WglTest : IDisposable
{
    protected const int Size = 64;
    protected const int Windowed = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL, Doubled = Windowed | PFD_DOUBLEBUFFER;

    protected static readonly GL gl = Library.Bindings;

    private readonly Stack<Action> cleanUps = new();

    protected WglTest()
    {
        Assert.NotEqual(0, Library.FindExport("DrvSetContext"));
        Assert.Equal(Library.Handle, GetModuleHandleA(Text("opengl32.dll")));
    }

    public void Dispose()
    {
        GC.SuppressFinalize(this);
        _ = wglMakeCurrent(0, 0);
        while (cleanUps.TryPop(out Action? cleanUp))
            cleanUp();
    }

    /// <summary>A C string that is never freed.</summary>
    internal static byte* Text(string text) => (byte*)Marshal.StringToCoTaskMemUTF8(text);

    internal static void Succeeds(nint result) => Assert.True(result != 0, $"It failed with error {Marshal.GetLastSystemError()}.");

    internal static void Fails(int error, Func<nint> call)
    {
        // The first call compiles and looks up, which may itself leave an error.
        call();
        Marshal.SetLastSystemError(0);
        (nint result, int left) = (call(), Marshal.GetLastSystemError());
        Assert.Equal((0, error), (result, left));
    }

    internal static PIXELFORMATDESCRIPTOR Descriptor(int flags) =>
        new() { nSize = (ushort)sizeof(PIXELFORMATDESCRIPTOR), nVersion = 1, dwFlags = (uint)flags, cColorBits = 24, cDepthBits = 16 };

    /// <summary>Through GDI, as programs do it.</summary>
    internal static nint WithFormat(nint dc, PIXELFORMATDESCRIPTOR wanted)
    {
        Succeeds(SetPixelFormat(dc, ChoosePixelFormat(dc, &wanted), &wanted));
        return dc;
    }

    protected static void PumpMessages()
    {
        for (MSG message; PeekMessageW(&message, 0, 0, 0, PM_REMOVE) != 0;)
            DispatchMessageW(&message);
    }

    protected static void Clear(Rgba color)
    {
        gl.ClearColor(color.R / 255f, color.G / 255f, color.B / 255f, color.A / 255f);
        gl.Clear(GL_COLOR_BUFFER_BIT);
    }

    /// <summary>Blue, with a red top left quarter.</summary>
    protected static void DrawFlag()
    {
        Clear(Rgba.Blue);
        gl.Color3f(1, 0, 0);
        gl.Rectf(-1, 0, 0, 1);
    }

    /// <summary>What GDI sees; y counts from the top.</summary>
    protected static Rgba Seen(nint dc, int x, int y) =>
        GetPixel(dc, x, y) is var color ? new((byte)color, (byte)(color >> 8), (byte)(color >> 16)) : default;

    protected static void AssertFlag(nint dc, int width = Size, int height = Size) => Assert.Equal(
        [Rgba.Red, Rgba.Red, Rgba.Blue, Rgba.Blue, Rgba.Blue],
        [Seen(dc, 0, 0), Seen(dc, (width / 2) - 1, (height / 2) - 1), Seen(dc, width / 2, 0), Seen(dc, 0, height / 2),
            Seen(dc, width - 1, height - 1)]);

    protected static Picture Read(int width = Size, int height = Size)
    {
        var picture = new Picture(width, height);
        fixed (Rgba* pixels = picture.Pixels)
            gl.ReadPixels(0, 0, (uint)width, (uint)height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        return picture;
    }

    protected static void Show(nint dc)
    {
        Succeeds(SwapBuffers(dc));
        gl.Finish();
    }

    protected void Later(Action cleanUp) => cleanUps.Push(cleanUp);

    protected nint NewWindow(int style = WS_POPUP, nint parent = 0, int size = Size, uint extendedStyle = 0)
    {
        int left = parent == 0 ? cleanUps.Count * 2 * Size : 0;
        nint window = CreateWindowExA(
            extendedStyle, Text("STATIC"), null, (uint)(style | WS_VISIBLE), left, 0, size, size, parent, 0, 0, null);
        Succeeds(window);
        Later(() => _ = DestroyWindow(window));
        PumpMessages();
        return window;
    }

    protected nint NewWindowDC(int flags = Doubled) => WithFormat(GetDC(NewWindow()), Descriptor(flags));

    /// <summary>A negative height makes it top-down.</summary>
    protected nint NewBitmapDC(int bits, int height, out byte* pixels)
    {
        var layout = new BITMAPINFOHEADER
        {
            biSize = (uint)sizeof(BITMAPINFOHEADER),
            biWidth = Size,
            biHeight = height,
            biPlanes = 1,
            biBitCount = (ushort)bits
        };
        void* memory;
        nint dc = CreateCompatibleDC(0), bitmap = CreateDIBSection(dc, (nint)(&layout), DIB_RGB_COLORS, &memory, 0, 0);
        Succeeds(SelectObject(dc, bitmap));
        Later(() => _ = DeleteDC(dc) & DeleteObject(bitmap));
        pixels = (byte*)memory;
        return dc;
    }

    protected nint NewContext(nint dc)
    {
        nint context = wglCreateContext(dc);
        Succeeds(context);
        Later(() => _ = wglDeleteContext(context));
        return context;
    }

    /// <summary>Makes a new context current on the DC, and returns the DC.</summary>
    protected nint Use(nint dc)
    {
        Succeeds(wglMakeCurrent(dc, NewContext(dc)));
        Assert.Contains("GlSoft", gl.GetStringS(GL_RENDERER));
        return dc;
    }
}
