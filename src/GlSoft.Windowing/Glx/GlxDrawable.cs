using GlSoft.Windowing.Surfaces;
using GlSoft.Windowing.X11;

namespace GlSoft.Windowing.Glx;

internal enum DrawableKind
{
    /// <summary>An X window that is used as it is, as GLX 1.2 has it. It has the buffers of its context.</summary>
    BareWindow,
    Window,
    Pixmap,
    Pbuffer,
}

internal sealed class GlxDrawable(DrawableKind kind, uint id, GlxConfig config, IPresenter presenter)
{
    /// <summary>A bare window becomes a GLXWindow with an XID of its own, and then answers to both.</summary>
    public DrawableKind Kind { get; set; } = kind;

    public uint Id { get; set; } = id;

    public GlxConfig Config { get; set; } = config;

    /// <summary>The drawable ends when this Display closes. Null for a bare window.</summary>
    public GlxDisplay? Creator { get; set; }

    public Surface Surface { get; } = new(config.Format, presenter);

    /// <summary>Null for a pbuffer.</summary>
    public XGeometry? Native => (presenter as XPresenter)?.Geometry;

    public bool IsWindow => Kind is DrawableKind.BareWindow or DrawableKind.Window;

    /// <summary>Whether the X window is known to have been destroyed.</summary>
    public bool IsGone => Native is { IsDestroyed: true };

    public bool IsLargestPbuffer { get; init; }

    public bool PreservesContents { get; init; } = true;

    /// <summary>The one event of GLX tells of lost contents, which never happens here.</summary>
    public nuint EventMask { get; set; }
}
