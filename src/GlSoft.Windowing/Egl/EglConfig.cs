using GlSoft.OpenGL.Framebuffers;
using GlSoft.Windowing.Configs;
using GlSoft.Windowing.Surfaces;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Egl.EglTokens;

namespace GlSoft.Windowing.Egl;

/// <summary>An EGLConfig, with the attributes of EGL 1.5's table 3.1. One without a visual is for pbuffers only.</summary>
internal sealed class EglConfig(int id, DrawableFormat format, XVisual? visual) : IConfig
{
    public nint Handle { get; set; }

    public int Id => id;

    /// <summary>Always with a back buffer: in EGL it is the surface that may lack one.</summary>
    public DrawableFormat Format => format;

    public XVisual? Visual => visual;

    public int? this[int attribute] => attribute switch
    {
        EGL_CONFIG_ID => id,
        EGL_BUFFER_SIZE => format.ColorBits,
        EGL_RED_SIZE => format.RedBits,
        EGL_GREEN_SIZE => format.GreenBits,
        EGL_BLUE_SIZE => format.BlueBits,
        EGL_ALPHA_SIZE => format.AlphaBits,
        EGL_DEPTH_SIZE => format.DepthBits,
        EGL_STENCIL_SIZE => format.StencilBits,
        EGL_SAMPLE_BUFFERS => format.SampleBuffers,
        EGL_SAMPLES => format.Samples,
        EGL_COLOR_BUFFER_TYPE => EGL_RGB_BUFFER,
        EGL_RENDERABLE_TYPE or EGL_CONFORMANT => EGL_OPENGL_BIT,
        EGL_SURFACE_TYPE => EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT
            | (visual == null ? 0 : EGL_WINDOW_BIT | EGL_PIXMAP_BIT)
            | (format.Samples > 0 ? EGL_MULTISAMPLE_RESOLVE_BOX_BIT : 0),
        EGL_NATIVE_RENDERABLE => visual == null ? EGL_FALSE : EGL_TRUE,
        EGL_NATIVE_VISUAL_ID => (int)(visual?.Id ?? 0),
        EGL_NATIVE_VISUAL_TYPE => visual?.Class ?? EGL_NONE,
        EGL_MAX_PBUFFER_WIDTH or EGL_MAX_PBUFFER_HEIGHT => Surface.LargestSize,
        EGL_MAX_PBUFFER_PIXELS => Surface.LargestSize * Surface.LargestSize,
        EGL_MAX_SWAP_INTERVAL => SwapPacer.LongestInterval,
        EGL_CONFIG_CAVEAT or EGL_TRANSPARENT_TYPE => EGL_NONE,
        EGL_LEVEL or EGL_LUMINANCE_SIZE or EGL_ALPHA_MASK_SIZE or EGL_MIN_SWAP_INTERVAL
            or EGL_BIND_TO_TEXTURE_RGB or EGL_BIND_TO_TEXTURE_RGBA
            or EGL_TRANSPARENT_RED_VALUE or EGL_TRANSPARENT_GREEN_VALUE or EGL_TRANSPARENT_BLUE_VALUE => 0,
        _ => null,
    };
}

/// <summary>A display's configs: for each kind of visual of its screen, or else for pbuffers alone.</summary>
internal sealed class EglConfigs
{
    private readonly HandleTable<EglConfig> handles = new();
    private readonly nint display;

    public EglConfigs(XScreen? screen, nint display)
    {
        this.display = display;
        List<XVisual> kinds = screen?.KindsOfVisual().FindAll(kind => kind.ShowsRgba) ?? [];

        // In EGL it is the surface that is sRGB or linear, so any config serves for both.
        List<DrawableFormat> withDepth32 = BufferFormats.SrgbOrDepth32().FindAll(format => !format.IsSrgb);
        List<DrawableFormat> multisampled = BufferFormats.Multisampled().FindAll(format => !format.IsSrgb);
        foreach (List<DrawableFormat> formats in (ReadOnlySpan<List<DrawableFormat>>)[BufferFormats.Common(), withDepth32, multisampled])
        {
            foreach (XVisual kind in kinds)
                AddAll(formats, kind);
            if (kinds.Count == 0)
                AddAll(formats, null);
        }
    }

    public List<EglConfig> All { get; } = [];

    public EglConfig? Find(nint handle) => handles[handle];

    /// <summary>EGL has no attribute for an accumulation buffer, and one costs nothing until it is used.</summary>
    private void AddAll(List<DrawableFormat> formats, XVisual? visual)
    {
        foreach (DrawableFormat format in formats)
        {
            if (format is not { DoubleBuffered: true, HasAccumulation: true } || (visual?.ShowsAlpha == true && !format.HasAlpha))
                continue;
            var config = new EglConfig(All.Count + 1, format, visual);
            config.Handle = handles.Add(display + (config.Id * Handles.Spacing), config);
            All.Add(config);
        }
    }
}
