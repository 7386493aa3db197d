using System.Diagnostics;
using GlSoft.Conformance.Pictures;
using static GlSoft.Conformance.Scenes.Gl;

namespace GlSoft.Conformance.Scenes;

/// <summary>Times a scene in a GLX window. The rate and the memory go to the error stream, and a frame, as PPM, to the output.</summary>
internal static unsafe class SceneHost
{
    private const int FewestFrames = 3;

    public static int Run(string name, SceneOptions options)
    {
        long before = Environment.WorkingSet;
        Scene scene = Catalogue.All.Single(scene => scene.Name == name);
        (nint display, nuint window) = OpenWindow(options.Width, options.Height, scene.Samples);
        DrawFrame draw = scene.Prepare(options);
        draw(0);
        using (Stream output = Console.OpenStandardOutput())
            ReadFrame(options.Width, options.Height).Write(output);

        // The first stretch is not counted: drivers compile code and touch new memory in it.
        int frame = 1;
        _ = FramesPerSecond(options.Seconds / 4);
        double rate = FramesPerSecond(options.Seconds);
        uint error = glGetError();
        using var process = Process.GetCurrentProcess();
        double megabytes = (process.PeakWorkingSet64 - before) / (double)(1 << 20);
        Console.Error.WriteLine(error == GL_NO_ERROR ? $"{rate:F3} fps {megabytes:F1} MB" : $"OpenGL error 0x{error:X}");
        return error == GL_NO_ERROR ? 0 : 1;

        double FramesPerSecond(double seconds)
        {
            var clock = Stopwatch.StartNew();
            int first = frame;
            while (frame - first < FewestFrames || clock.Elapsed.TotalSeconds < seconds)
            {
                draw(frame++);
                glXSwapBuffers(display, window);
            }
            glFinish();
            _ = XSync(display, 0);
            return (frame - first) / clock.Elapsed.TotalSeconds;
        }
    }

    private static (nint Display, nuint Window) OpenWindow(int width, int height, int samples)
    {
        int* attributes = stackalloc[]
        {
            GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8, GLX_DEPTH_SIZE, 24, GLX_STENCIL_SIZE, 8, GLX_SAMPLES, samples, 0,
        };
        nint display = XOpenDisplay(null);
        XVisualInfo* visual = display == 0 ? null : glXChooseVisual(display, XDefaultScreen(display), attributes);
        if (visual == null)
            throw new HarnessException("there is no display with a visual for the scenes");
        nuint root = XDefaultRootWindow(display);
        var settings = new XSetWindowAttributes { colormap = XCreateColormap(display, root, visual->visual, AllocNone) };
        nuint window = XCreateWindow(
            display, root, 0, 0, (uint)width, (uint)height, 0, visual->depth, InputOutput, visual->visual,
            CWColormap | CWBorderPixel, &settings);
        _ = XMapWindow(display, window);
        return glXMakeCurrent(display, window, glXCreateContext(display, visual, 0, 1)) != 0
            ? (display, window)
            : throw new HarnessException("the context cannot be made current");
    }

    private static Frame ReadFrame(int width, int height)
    {
        byte[] bytes = new byte[3 * width * height];
        for (int y = 0; y < height; y++)
        {
            fixed (byte* row = &bytes[3 * width * (height - 1 - y)])
                glReadPixels(0, y, width, 1, GL_RGB, GL_UNSIGNED_BYTE, row);
        }
        return new Frame(width, height, bytes);
    }
}
