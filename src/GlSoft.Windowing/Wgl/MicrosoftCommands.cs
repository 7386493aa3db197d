using GlSoft.OpenGL.Dispatch;
using GlSoft.Pixels.Images;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>The gl functions that only Microsoft's OpenGL has.</summary>
internal static class MicrosoftCommands
{
    /// <summary>GL_WIN_swap_hint: the next swap need show only these rectangles. It shows the one that holds them all.</summary>
    public static void AddSwapHintRectWIN(int x, int y, int width, int height)
    {
        if (WglContext.Current is not { } context)
            return;
        context.Gl.Command = "glAddSwapHintRectWIN";
        if (width < 0 || height < 0)
            context.Gl.Fail(GL_INVALID_VALUE, $"width {width} or height {height} is negative");
        else if (Guards.Admit(context.Gl))
            context.Drawable?.AddSwapHint(PixelBox.FromSize(x, y, width, height));
    }

    /// <summary>An undocumented hook of Microsoft's own builds.</summary>
    public static bool DebugEntry(int selector, nint data) =>
        LastError.Refuse(ERROR_CALL_NOT_IMPLEMENTED, $"selector {selector} is not implemented");
}
