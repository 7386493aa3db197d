using GlSoft.OpenGL.Framebuffers;
using GlSoft.Windowing.Surfaces;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Egl.EglTokens;

namespace GlSoft.Windowing.Egl;

internal enum SurfaceKind
{
    Window,
    Pixmap,
    Pbuffer,
}

internal sealed class EglSurface
{
    public EglSurface(SurfaceKind kind, EglConfig config, SurfaceAttributes attributes, IPresenter presenter)
    {
        (Kind, Config, Attributes) = (kind, config, attributes);
        DrawableFormat format = config.Format with
        {
            DoubleBuffered = attributes.RenderBuffer == EGL_BACK_BUFFER,
            IsSrgb = attributes.ColorSpace == EGL_GL_COLORSPACE_SRGB,
        };
        Surface = new Surface(format, presenter);
        Surface.Pacer.Interval = 1;
        if (kind == SurfaceKind.Pixmap)
            Surface.InvalidateFront();
    }

    public nint Handle { get; set; }

    public SurfaceKind Kind { get; }

    public EglConfig Config { get; }

    public SurfaceAttributes Attributes { get; }

    public Surface Surface { get; }

    /// <summary>Null for a pbuffer.</summary>
    public XGeometry? Native => (Surface.Presenter as XPresenter)?.Geometry;

    /// <summary>Whether the X window is known to have been destroyed.</summary>
    public bool IsGone => Native is { IsDestroyed: true };

    /// <summary>Only kept: the back buffer is always preserved.</summary>
    public int SwapBehavior { get; set; } = EGL_BUFFER_DESTROYED;

    /// <summary>It is only kept, since the default filter is the box filter too.</summary>
    public int MultisampleResolve { get; set; } = EGL_MULTISAMPLE_RESOLVE_DEFAULT;
}

/// <summary>What a program asks of a new surface (sections 3.5.1, 3.5.2 and 3.5.4).</summary>
internal sealed class SurfaceAttributes
{
    public int RenderBuffer { get; private set; }

    public int ColorSpace { get; private set; } = EGL_GL_COLORSPACE_LINEAR;

    public int Width { get; private set; }

    public int Height { get; private set; }

    public bool TakesLargest { get; private set; }

    public static SurfaceAttributes? Read(EglCall call, SurfaceKind kind, AttributeList list)
    {
        var read = new SurfaceAttributes { RenderBuffer = kind == SurfaceKind.Pixmap ? EGL_SINGLE_BUFFER : EGL_BACK_BUFFER };
        while (list.TryNext(out int name, out int value))
        {
            switch (name, value, kind)
            {
                case (EGL_RENDER_BUFFER, EGL_BACK_BUFFER or EGL_SINGLE_BUFFER, SurfaceKind.Window):
                    read.RenderBuffer = value;
                    break;
                case (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR or EGL_GL_COLORSPACE_SRGB, _):
                    read.ColorSpace = value;
                    break;
                case (EGL_WIDTH or EGL_HEIGHT, < 0, SurfaceKind.Pbuffer):
                    return call.Fail<SurfaceAttributes>(EGL_BAD_PARAMETER, $"{name:EGL} {value} is negative");
                case (EGL_WIDTH, _, SurfaceKind.Pbuffer):
                    read.Width = value;
                    break;
                case (EGL_HEIGHT, _, SurfaceKind.Pbuffer):
                    read.Height = value;
                    break;
                case (EGL_LARGEST_PBUFFER, _, SurfaceKind.Pbuffer):
                    read.TakesLargest = value != EGL_FALSE;
                    break;
                case (EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_LINEAR, _) or (EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_PRE, _):
                    return call.Fail<SurfaceAttributes>(EGL_BAD_MATCH, $"no config supports OpenVG's {value:EGL}");

                // Programs spell out these defaults, although the last two are an error without OpenGL ES.
                case (EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_sRGB, _) or (EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE, _):
                case (EGL_TEXTURE_FORMAT or EGL_TEXTURE_TARGET, EGL_NO_TEXTURE, SurfaceKind.Pbuffer):
                case (EGL_MIPMAP_TEXTURE, EGL_FALSE, SurfaceKind.Pbuffer):
                    break;
                default:
                    return call.Fail<SurfaceAttributes>(EGL_BAD_ATTRIBUTE, $"such a surface cannot have {name:EGL} = {value:EGL}");
            }
        }
        return read;
    }
}
