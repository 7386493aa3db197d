using System.Runtime.InteropServices;

namespace GlSoft.Demo.Windows;

/// <summary>A window on X11, by SDL 2.</summary>
internal sealed partial class SdlWindow(nint window) : IWindow
{
    private const string Sdl = "libSDL2-2.0.so.0";
    private const int InitVideo = 0x20, OpenGLWindow = 0x2, ResizableWindow = 0x20, Centered = 0x2FFF0000;
    private const int QuitEvent = 0x100, KeyDownEvent = 0x300, EscapeKey = 27;

    public (int Width, int Height) Size
    {
        get
        {
            SDL_GL_GetDrawableSize(window, out int width, out int height);
            return (width, height);
        }
    }

    /// <summary>Null where no window can be opened.</summary>
    public static SdlWindow? TryOpen(int width, int height)
    {
        if (string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY")) || !NativeLibrary.TryLoad(Sdl, out _))
            return null;

        // Otherwise SDL may pick Wayland, or a driver that shows nothing.
        _ = SDL_SetHint("SDL_VIDEODRIVER", "x11");
        nint window = SDL_Init(InitVideo) != 0
            ? 0
            : SDL_CreateWindow("GlSoft", Centered, Centered, width, height, OpenGLWindow | ResizableWindow);
        if (window == 0 || SDL_GL_CreateContext(window) == 0)
        {
            Console.WriteLine($"No window: {Marshal.PtrToStringUTF8(SDL_GetError())}");
            return null;
        }
        _ = SDL_GL_SetSwapInterval(1);
        return new SdlWindow(window);
    }

    public bool StaysOpen()
    {
        while (SDL_PollEvent(out SdlEvent next) != 0)
        {
            if (next is { Type: QuitEvent } or { Type: KeyDownEvent, Key: EscapeKey })
                return false;
        }
        return true;
    }

    public void Swap() => SDL_GL_SwapWindow(window);

    public void SetTitle(string title) => SDL_SetWindowTitle(window, title);

    public void Dispose() => SDL_Quit();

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
