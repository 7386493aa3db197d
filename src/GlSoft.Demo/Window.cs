using System.Diagnostics;
using System.Runtime.InteropServices;
using GlSoft.Demo.Scene;

namespace GlSoft.Demo;

/// <summary>The scene in motion, in a window of SDL 2, until that is closed or Escape is pressed.</summary>
internal static unsafe partial class Window
{
    private const string Sdl = "libSDL2-2.0.so.0";
    private const int InitVideo = 0x20, OpenGLWindow = 0x2, ResizableWindow = 0x20, Centered = 0x2FFF0000;
    private const int QuitEvent = 0x100, KeyDownEvent = 0x300, EscapeKey = 27;

    /// <summary>False where no window can be opened.</summary>
    public static bool TryRun()
    {
        if (string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY")) || !NativeLibrary.TryLoad(Sdl, out _))
            return false;

        // Otherwise SDL may pick Wayland, or a driver that shows nothing.
        _ = SDL_SetHint("SDL_VIDEODRIVER", "x11");
        nint window = SDL_Init(InitVideo) != 0
            ? 0
            : SDL_CreateWindow("GlSoft", Centered, Centered, 1280, 720, OpenGLWindow | ResizableWindow);
        if (window == 0 || SDL_GL_CreateContext(window) == 0)
        {
            Console.WriteLine($"No window: {Marshal.PtrToStringUTF8(SDL_GetError())}");
            return false;
        }
        _ = SDL_GL_SetSwapInterval(1);
        Animate(window);
        SDL_Quit();
        return true;
    }

    private static void Animate(nint window)
    {
        string? renderer = Marshal.PtrToStringUTF8((nint)glGetString(GL_RENDERER));
        Console.WriteLine($"Drawing with {renderer}. Escape ends it.");
        var world = new World();
        var clock = Stopwatch.StartNew();
        (int frames, double since) = (0, 0);
        while (!WantsToEnd())
        {
            SDL_GL_GetDrawableSize(window, out int width, out int height);
            double now = clock.Elapsed.TotalSeconds;
            world.Draw(width, height, (float)now, Vector2.Zero);
            SDL_GL_SwapWindow(window);
            frames++;
            if (now - since < 1)
                continue;
            SDL_SetWindowTitle(window, $"{renderer}: {frames / (now - since):F0} frames a second");
            (frames, since) = (0, now);
        }
    }

    private static bool WantsToEnd()
    {
        while (SDL_PollEvent(out SdlEvent next) != 0)
        {
            if (next is { Type: QuitEvent } or { Type: KeyDownEvent, Key: EscapeKey })
                return true;
        }
        return false;
    }

    [LibraryImport(Sdl, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SDL_SetHint(string name, string value);

    [LibraryImport(Sdl)]
    private static partial int SDL_Init(int systems);

    [LibraryImport(Sdl)]
    private static partial void SDL_Quit();

    [LibraryImport(Sdl)]
    private static partial nint SDL_GetError();

    [LibraryImport(Sdl, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint SDL_CreateWindow(string title, int x, int y, int width, int height, int flags);

    [LibraryImport(Sdl, StringMarshalling = StringMarshalling.Utf8)]
    private static partial void SDL_SetWindowTitle(nint window, string title);

    [LibraryImport(Sdl)]
    private static partial int SDL_PollEvent(out SdlEvent next);

    [LibraryImport(Sdl)]
    private static partial nint SDL_GL_CreateContext(nint window);

    [LibraryImport(Sdl)]
    private static partial int SDL_GL_SetSwapInterval(int interval);

    [LibraryImport(Sdl)]
    private static partial void SDL_GL_GetDrawableSize(nint window, out int width, out int height);

    [LibraryImport(Sdl)]
    private static partial void SDL_GL_SwapWindow(nint window);

    [StructLayout(LayoutKind.Explicit, Size = 56)]
    private struct SdlEvent
    {
        [FieldOffset(0)]
        public int Type;

        [FieldOffset(20)]
        public int Key;
    }
}
