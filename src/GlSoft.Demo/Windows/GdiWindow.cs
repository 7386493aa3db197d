using System.Runtime.InteropServices;
using static GlSoft.Demo.Win32;

namespace GlSoft.Demo.Windows;

/// <summary>A window on Windows, made as the oldest OpenGL programs make theirs.</summary>
internal sealed unsafe class GdiWindow(nint window, nint dc, nint context) : IWindow
{
    public (int Width, int Height) Size
    {
        get
        {
            RECT client = default;
            _ = GetClientRect(window, &client);
            return (Math.Max(client.right, 1), Math.Max(client.bottom, 1));
        }
    }

    /// <summary>Null where no window can be opened, or nobody could see one.</summary>
    public static GdiWindow? TryOpen(int width, int height)
    {
        nint window = Environment.UserInteractive ? Create(width, height) : 0;
        if (window == 0)
            return null;
        nint dc = GetDC(window);
        var format = new PIXELFORMATDESCRIPTOR
        {
            nSize = (ushort)sizeof(PIXELFORMATDESCRIPTOR),
            nVersion = 1,
            dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
            cDepthBits = 24,
        };
        _ = SetPixelFormat(dc, ChoosePixelFormat(dc, &format), &format);
        nint context = wglCreateContext(dc);
        return context != 0 && wglMakeCurrent(dc, context) != 0 ? new GdiWindow(window, dc, context) : null;
    }

    public bool StaysOpen()
    {
        for (MSG message; PeekMessageW(&message, 0, 0, 0, PM_REMOVE) != 0; DispatchMessageW(&message))
        {
            if (message is { message: WM_KEYDOWN, wParam: VK_ESCAPE })
                return false;
        }
        return IsWindow(window) != 0;
    }

    public void Swap() => _ = SwapBuffers(dc);

    public void SetTitle(string title)
    {
        fixed (char* text = title)
            _ = SetWindowTextW(window, (ushort*)text);
    }

    public void Dispose() => _ = wglDeleteContext(context) & DestroyWindow(window);

    private static nint Create(int width, int height)
    {
        fixed (char* name = "GlSoft")
        {
            var kind = new WNDCLASSW
            {
                style = CS_OWNDC,
                lpfnWndProc = &HandleMessage,
                hCursor = LoadCursorW(0, (ushort*)IDC_ARROW),
                lpszClassName = (ushort*)name,
            };
            _ = RegisterClassW(&kind);
            const uint Style = WS_OVERLAPPEDWINDOW | WS_VISIBLE;
            return CreateWindowExW(0, (ushort*)name, (ushort*)name, Style, CW_USEDEFAULT, CW_USEDEFAULT, width, height, 0, 0, 0, null);
        }
    }

    [UnmanagedCallersOnly]
    private static nint HandleMessage(nint window, uint message, nuint first, nint second) =>
        DefWindowProcW(window, message, first, second);
}
