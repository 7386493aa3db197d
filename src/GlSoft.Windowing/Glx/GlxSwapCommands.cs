using GlSoft.OpenGL.Dispatch;
using GlSoft.Pixels.Images;
using GlSoft.Windowing.Surfaces;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Glx.GlxTokens;

namespace GlSoft.Windowing.Glx;

/// <summary>Double buffering (GLX 1.4, section 3.3.10), the swap-control extensions and GLX_MESA_copy_sub_buffer.</summary>
public static class GlxSwapCommands
{
    public static void SwapBuffers(nint display, nuint drawable)
    {
        if (!GlxCall.Begin(display, X_GLXSwapBuffers, out GlxCall call) || Target(call, drawable) is not { } found)
            return;
        if (found.Kind == DrawableKind.Pixmap)
            GlxContext.Current?.Flush();
        else
            found.Surface.Swap();
    }

    public static void CopySubBufferMESA(nint display, nuint drawable, int x, int y, int width, int height)
    {
        if (GlxCall.Begin(display, X_GLXVendorPrivate, out GlxCall call) && Target(call, drawable) is { } found)
            found.Surface.SwapPart(PixelBox.FromSize(x, y, width, height));
    }

    public static void SwapIntervalEXT(nint display, nuint drawable, int interval)
    {
        if (!GlxCall.Begin(display, X_GLXVendorPrivate, out GlxCall call) || call.Drawable(drawable, GlxError.BadWindow) is not { } found)
            return;

        // Toolkits set an interval on their pbuffers too, where other drivers raise no error.
        if (found.IsWindow)
            SetInterval(found.Surface.Pacer, interval);
    }

    [OnFailure(GlxTokens.GLX_BAD_CONTEXT)]
    public static int SwapIntervalSGI(int interval) =>
        interval <= 0 && GlxContext.Current != null
            ? ErrorLog.Fail(GLX_BAD_VALUE, $"interval {interval} is not positive")
            : SwapIntervalMESA((uint)interval);

    [OnFailure(GlxTokens.GLX_BAD_CONTEXT)]
    public static int SwapIntervalMESA(uint interval)
    {
        if (GlxContext.Current?.Draw.Drawable is not { } drawable)
            return ErrorLog.Fail(GLX_BAD_CONTEXT, "no context is current");
        if (drawable.IsWindow)
            SetInterval(drawable.Surface.Pacer, interval);
        return Xlib.Success;
    }

    public static int GetSwapIntervalMESA() => GlxContext.Current?.DrawSurface?.Pacer.Interval ?? 0;

    private static void SetInterval(SwapPacer pacer, long interval) =>
        (pacer.Interval, pacer.IsAdaptive) = (int.CreateSaturating(Math.Abs(interval)), interval < 0);

    /// <summary>The current drawable needs no lookup, and stays good to swap after GLX has destroyed it.</summary>
    private static GlxDrawable? Target(GlxCall call, nuint id)
    {
        if (GlxContext.Current is not { } context || context.Draw.Id != id || context.Display.Server != call.Server)
            return call.Drawable(id);
        call.Display.X.Sync();
        return call.HasCurrentDrawable() ? context.Draw.Drawable : null;
    }
}
