using GlSoft.Windowing.Contexts;

namespace GlSoft.Windowing.Egl;

/// <param name="display">Where it was made.</param>
/// <param name="config">Null for a context of EGL_KHR_no_config_context.</param>
/// <param name="shareWith">A context whose objects it shares.</param>
/// <param name="request">The kind of context that was asked for.</param>
internal sealed class EglContext(EglDisplay display, EglConfig? config, EglContext? shareWith, ContextRequest request)
    : RenderContext((config ?? display.Configs.All[0]).Format, shareWith, request)
{
    private bool drawsToBack = true;

    public static new EglContext? Current => RenderContext.Current as EglContext;

    public nint Handle { get; set; }

    public EglDisplay Display => display;

    public EglConfig? Config => config;

    /// <summary>The surfaces that it was last made current with.</summary>
    public EglSurface? Draw { get; private set; }

    public EglSurface? Read { get; private set; }

    public bool TryMakeCurrent(EglSurface? draw, EglSurface? read)
    {
        if (!TryMakeCurrent(draw?.Surface, read?.Surface))
            return false;
        (Draw, Read) = (draw, read);

        // It is the surface that says which buffer is drawn to by default (section 3.5.1).
        if (draw != null && draw.Surface.Format.DoubleBuffered != drawsToBack)
        {
            drawsToBack = !drawsToBack;
            Gl.Framebuffers.SelectWindowBuffers(drawsToBack ? GL_BACK : GL_FRONT);
        }
        return true;
    }

    public override void AwaitProgram() => display.Native?.Sync();
}
