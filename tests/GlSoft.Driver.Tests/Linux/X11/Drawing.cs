using System.Runtime.InteropServices;

namespace GlSoft.Driver.Tests.Linux.X11;

/// <summary>What the tests of every window system draw and read with the current context.</summary>
public static unsafe class Drawing
{
    public static readonly GL gl = Library.Bindings;

    static Drawing() =>
        NativeLibrary.SetDllImportResolver(typeof(Drawing).Assembly, (name, _, _) => name == "libGL.so.1" ? Library.Handle : 0);

    /// <summary>Makes the functions of <see cref="Native"/> those of the library under test.</summary>
    public static void BindImports() => GC.KeepAlive(gl);

    public static void Clear(Rgba color)
    {
        gl.ClearColor(color.R / 255f, color.G / 255f, color.B / 255f, color.A / 255f);
        gl.Clear(GL_COLOR_BUFFER_BIT);
    }

    /// <summary>A rectangle in normalized device coordinates.</summary>
    public static void Rectangle(Rgba color, float left = -1, float bottom = -1, float right = 1, float top = 1)
    {
        gl.Color4ub(color.R, color.G, color.B, color.A);
        gl.Rectf(left, bottom, right, top);
    }

    /// <summary>Blue, with red in the bottom left quarter: it shows a flip or a shift.</summary>
    public static void DrawCorner()
    {
        Clear(Rgba.Blue);
        Rectangle(Rgba.Red, right: 0, top: 0);
    }

    public static void AssertCorner(Picture picture)
    {
        foreach ((int at, Rgba pixel) in picture.Pixels.Index())
        {
            (int y, int x) = Math.DivRem(at, picture.Width);
            if (pixel != (x < picture.Width / 2 && y < picture.Height / 2 ? Rgba.Red : Rgba.Blue))
                Assert.Fail($"The pixel at ({x}, {y}) is {pixel}.");
        }
    }

    public static void AssertAll(Rgba expected, Picture picture) => Assert.Equal([expected], picture.Pixels.Distinct());

    public static Picture ReadPixels(int width = 16, int height = 16)
    {
        var picture = new Picture(width, height);
        fixed (Rgba* pixels = picture.Pixels)
            gl.ReadPixels(0, 0, (uint)width, (uint)height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        return picture;
    }

    public static int Integer(GLEnum name) => gl.GetInteger(name);

    /// <summary>Runs it to its end on a new thread, which has no context.</summary>
    public static T OnAnotherThread<T>(Func<T> work) => Start(work).Result;

    public static Task<T> Start<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}

/// <summary>A server for one class of tests, with two screens.</summary>
public sealed class TestServer : IDisposable
{
    private readonly Xvfb server = new("640x480x24", "-screen", "1", "64x64x24");

    public string Display => server.Display;

    public void Dispose() => server.Dispose();
}
