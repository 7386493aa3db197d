using GlSoft.OpenGL.Framebuffers;
using GlSoft.Windowing.Configs;
using GlSoft.Windowing.Surfaces;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Glx.GlxTokens;

namespace GlSoft.Windowing.Glx;

/// <summary>A GLXFBConfig, with the attributes of GLX 1.4's tables 3.1 and 3.7. One without a visual is for pbuffers only.</summary>
internal sealed class GlxConfig(int id, XScreen screen, DrawableFormat format, XVisual? visual) : IConfig
{
    public nint Handle { get; set; }

    public int Id => id;

    public XScreen Screen => screen;

    public DrawableFormat Format => format;

    public XVisual? Visual => visual;

    public int RenderType => format.ColorIndexed ? GLX_COLOR_INDEX_TYPE : GLX_RGBA_TYPE;

    public int? this[int attribute] => attribute switch
    {
        GLX_FBCONFIG_ID => id,
        GLX_SCREEN => screen.Number,
        GLX_USE_GL => 1,
        GLX_RGBA => format.ColorIndexed ? 0 : 1,
        GLX_RENDER_TYPE => format.ColorIndexed ? GLX_COLOR_INDEX_BIT : GLX_RGBA_BIT,
        GLX_DRAWABLE_TYPE => visual == null ? GLX_PBUFFER_BIT : GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT,
        GLX_X_RENDERABLE => visual == null ? 0 : 1,
        GLX_VISUAL_ID => (int)(visual?.Id ?? 0),
        GLX_X_VISUAL_TYPE => visual?.Class switch
        {
            Xlib.TrueColor => GLX_TRUE_COLOR,
            Xlib.DirectColor => GLX_DIRECT_COLOR,
            Xlib.PseudoColor => GLX_PSEUDO_COLOR,
            Xlib.StaticColor => GLX_STATIC_COLOR,
            _ => GLX_NONE,
        },
        GLX_DOUBLEBUFFER => format.DoubleBuffered ? 1 : 0,
        GLX_SWAP_METHOD_OML => format.DoubleBuffered ? GLX_SWAP_COPY_OML : GLX_SWAP_UNDEFINED_OML,
        GLX_BUFFER_SIZE => format.ColorBits,
        GLX_RED_SIZE => format.RedBits,
        GLX_GREEN_SIZE => format.GreenBits,
        GLX_BLUE_SIZE => format.BlueBits,
        GLX_ALPHA_SIZE => format.AlphaBits,
        GLX_DEPTH_SIZE => format.DepthBits,
        GLX_STENCIL_SIZE => format.StencilBits,
        GLX_ACCUM_RED_SIZE or GLX_ACCUM_GREEN_SIZE or GLX_ACCUM_BLUE_SIZE => format.AccumulationChannelBits,
        GLX_ACCUM_ALPHA_SIZE => format.AccumulationAlphaBits,
        GLX_MAX_PBUFFER_WIDTH or GLX_MAX_PBUFFER_HEIGHT => Surface.LargestSize,
        GLX_MAX_PBUFFER_PIXELS => Surface.LargestSize * Surface.LargestSize,
        GLX_SAMPLE_BUFFERS => format.SampleBuffers,
        GLX_SAMPLES => format.Samples,
        GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB => format.IsSrgb ? 1 : 0,

        // GLX sorts the deepest depth buffer first, but for a caveat. Without one, every program would get 32 bits, which have their
        // stencil in a second image.
        GLX_CONFIG_CAVEAT => format.DepthBits > 24 ? GLX_SLOW_CONFIG : GLX_NONE,
        GLX_TRANSPARENT_TYPE => GLX_NONE,
        GLX_LEVEL or GLX_STEREO or GLX_AUX_BUFFERS
            or (>= GLX_TRANSPARENT_INDEX_VALUE and <= GLX_TRANSPARENT_ALPHA_VALUE)
            or GLX_OPTIMAL_PBUFFER_WIDTH_SGIX or GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX => 0,
        _ => null,
    };

    /// <summary>
    /// Whether a context of one can draw to a drawable of the other (section 2.1). Buffers of different sizes are let through,
    /// since the renderer does not mind and programs do mix them.
    /// </summary>
    public bool IsCompatibleWith(GlxConfig other) => screen == other.Screen && RenderType == other.RenderType;
}
