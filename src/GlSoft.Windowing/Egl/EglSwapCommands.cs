using GlSoft.OpenGL.Dispatch;
using GlSoft.Pixels.Images;
using GlSoft.Windowing.Surfaces;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Egl.EglTokens;

namespace GlSoft.Windowing.Egl;

/// <summary>Posting the colour buffer, and keeping order with X (EGL 1.5, sections 3.10 and 3.8).</summary>
public static class EglSwapCommands
{
    public static bool SwapBuffers(nint display, nint surface)
    {
        if (!EglCall.Begin(display, out EglCall call) || CurrentSurface(call, surface) is not { } found)
            return false;
        EglContext.Current!.AwaitProgram();
        if (found.IsGone)
            return call.Refuse(EGL_BAD_NATIVE_WINDOW, $"the window of surface {surface:X} has been destroyed");
        if (found.Kind == SurfaceKind.Window)
            found.Surface.Swap();
        else
            EglContext.Current.Flush();
        return EglCall.Succeed();
    }

    public static bool CopyBuffers(nint display, nint surface, nuint pixmap)
    {
        if (!EglCall.Begin(display, out EglCall call) || CurrentSurface(call, surface) is not { } found)
            return false;
        EglContext context = EglContext.Current!;
        context.AwaitProgram();
        bool isMismatch = false;
        using XPresenter? target = found.Config.Visual is { } visual
            ? XPresenter.OpenPixmap(call.Display.Server!, pixmap, visual, out isMismatch)
            : null;
        if (target == null && !isMismatch)
            return call.Refuse(EGL_BAD_NATIVE_PIXMAP, $"there is no X pixmap {pixmap:X}");
        SurfaceBinding source = context.BindingOf(found.Surface)!;
        if (target == null || target.Geometry.Size != (source.Width, source.Height))
            return call.Refuse(EGL_BAD_MATCH, $"the size or depth of pixmap {pixmap:X} is not that of surface {surface:X}");

        context.Flush();
        using ColorBuffer copy = target.CreateBuffer(source.Width, source.Height);
        source.Device.Copy(source.Format.DoubleBuffered ? source.Back(source.Device) : source.Front(source.Device), copy.Image);
        source.Device.Finish();
        copy.ShowNow(source.Device, PixelBox.Everything);
        return EglCall.Succeed();
    }

    public static bool SwapInterval(nint display, int interval)
    {
        if (!EglCall.Begin(display, out EglCall call))
            return false;
        if (EglContext.Current is not { } context || context.Display != call.Display)
            return call.Refuse(EGL_BAD_CONTEXT, $"no context of display {display:X} is current");
        if (context.Draw == null)
            return call.Refuse(EGL_BAD_SURFACE, $"the current context, {context.Handle:X}, has no surface");
        context.Draw.Surface.Pacer.Interval = interval;
        return EglCall.Succeed();
    }

    [Alias("eglWaitGL")]
    public static bool WaitClient()
    {
        if (!HasValidSurfaces(EglCall.Begin()))
            return false;
        EglContext.Current?.Finish();
        return EglCall.Succeed();
    }

    public static bool WaitNative(int engine)
    {
        var call = EglCall.Begin();
        if (engine != EGL_CORE_NATIVE_ENGINE)
            return call.Refuse(EGL_BAD_PARAMETER, $"engine {engine:EGL} is not EGL_CORE_NATIVE_ENGINE");
        if (!HasValidSurfaces(call))
            return false;
        EglContext.Current?.InvalidateFronts();
        return EglCall.Succeed();
    }

    private static bool HasValidSurfaces(EglCall call) => EglContext.Current is not ({ Draw.IsGone: true } or { Read.IsGone: true })
        || call.Refuse(EGL_BAD_CURRENT_SURFACE, "the current window has been destroyed");

    private static EglSurface? CurrentSurface(EglCall call, nint handle) =>
        call.Surface(handle) is not { } found ? null
        : found == EglContext.Current?.Draw ? found
        : call.Fail<EglSurface>(EGL_BAD_SURFACE, $"surface {handle:X} is not the one that the current context draws to");
}
