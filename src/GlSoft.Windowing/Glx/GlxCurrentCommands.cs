using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.Contexts;
using static GlSoft.Windowing.Glx.GlxError;
using static GlSoft.Windowing.Glx.GlxTokens;

namespace GlSoft.Windowing.Glx;

/// <summary>The calling thread's context and drawables (GLX 1.4, sections 3.3.7 and 3.3.9).</summary>
public static class GlxCurrentCommands
{
    public static bool MakeCurrent(nint display, nuint drawable, nint context) =>
        GlxCall.Begin(display, X_GLXMakeCurrent, out GlxCall call) && MakeCurrent(call, drawable, drawable, context);

    [Alias("glXMakeCurrentReadSGI")]
    public static bool MakeContextCurrent(nint display, nuint draw, nuint read, nint context) =>
        GlxCall.Begin(display, X_GLXMakeContextCurrent, out GlxCall call) && MakeCurrent(call, draw, read, context);

    public static nint GetCurrentContext() => GlxContext.Current?.Handle ?? 0;

    public static nuint GetCurrentDrawable() => GlxContext.Current?.Draw.Id ?? 0;

    [Alias("glXGetCurrentReadDrawableSGI")]
    public static nuint GetCurrentReadDrawable() => GlxContext.Current?.Read.Id ?? 0;

    public static nint GetCurrentDisplay() => GlxContext.Current?.Display.X is { IsClosed: false } display ? display.Handle : 0;

    public static void WaitGL()
    {
        if (GlxCall.Begin(GetCurrentDisplay(), X_GLXWaitGL, out GlxCall call) && call.HasCurrentDrawable())
            GlxContext.Current!.Finish();
    }

    public static void WaitX()
    {
        if (GlxCall.Begin(GetCurrentDisplay(), X_GLXWaitX, out GlxCall call) && call.HasCurrentDrawable())
            GlxContext.Current!.InvalidateFronts();
    }

    private static bool MakeCurrent(GlxCall call, nuint drawId, nuint readId, nint handle)
    {
        if ((handle == 0) != (drawId == 0) || (handle == 0) != (readId == 0))
            return call.Refuse(BadMatch, $"context {handle:X} cannot have the drawables {drawId:X} and {readId:X}");
        GlxContext? previous = GlxContext.Current;
        if (handle == 0)
        {
            if (previous != null)
                RenderContext.ReleaseCurrent();
            return true;
        }

        if (call.Context(handle) is not { } context || call.Drawable(drawId) is not { } draw
            || (readId == drawId ? draw : call.Drawable(readId)) is not { } read)
        {
            return false;
        }
        if (!context.Config.IsCompatibleWith(draw.Config) || !context.Config.IsCompatibleWith(read.Config))
            return call.Refuse(BadMatch, $"context {handle:X} and drawable {drawId:X} or {readId:X} differ in screen or in render type");
        if (context != previous && context.IsInUse)
            return call.Refuse(BadAccess, $"context {handle:X} is current to another thread");
        if (context != previous && previous is { Gl.Feedback.IsActive: true })
            return call.Refuse(GlxBadContextState, $"the current context's render mode is {previous.Gl.Feedback.Mode}");

        foreach (GlxDrawable drawable in (ReadOnlySpan<GlxDrawable>)[draw, read])
        {
            if (drawable.Kind == DrawableKind.BareWindow)
                drawable.Surface.Format = context.Config.Format;
        }
        try
        {
            if (!context.TryMakeCurrent(draw.Surface, read.Surface))
                return call.Refuse(BadAccess, $"another thread has just taken context {handle:X} or destroyed a drawable");
        }
        catch (OutOfMemoryException)
        {
            return call.Refuse(BadAlloc, $"there is no memory for the buffers of drawable {drawId:X}");
        }
        (context.Display, context.Draw, context.Read) = (call.Display, (drawId, draw), (readId, read));
        return true;
    }
}
