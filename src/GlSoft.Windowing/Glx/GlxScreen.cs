using GlSoft.OpenGL.Framebuffers;
using GlSoft.Windowing.Configs;
using GlSoft.Windowing.X11;

namespace GlSoft.Windowing.Glx;

/// <summary>
/// A screen's configs, and which of them each visual stands for. A server with GLX has visuals enough to give each config its own.
/// On any other, configs share a visual, and are told apart by the address of the XVisualInfo that we handed out.
/// </summary>
internal sealed unsafe class GlxScreen
{
    private const int MostRemembered = 256;

    private readonly XScreen screen;
    private readonly List<(nint Address, GlxConfig Config)> handedOut = [];

    public GlxScreen(XScreen screen, HandleTable<GlxConfig> handles)
    {
        this.screen = screen;
        foreach (XVisual kind in screen.KindsOfVisual())
        {
            List<XVisual> visuals = screen.Visuals.FindAll(kind.HasPixelsOf);
            List<DrawableFormat> formats = BufferFormats.All(kind.ShowsIndices).FindAll(format => format.HasAlpha || !kind.ShowsAlpha);
            for (int at = 0; at < formats.Count; at++)
                Add(formats[at], visuals[visuals.Count >= formats.Count ? at : 0]);
        }
        if (!Configs.Exists(config => config.Format.ColorIndexed))
            BufferFormats.All(colorIndexed: true).ForEach(format => Add(format, null));

        void Add(DrawableFormat format, XVisual? visual)
        {
            var config = new GlxConfig((screen.Number << 12) + Configs.Count + 1, screen, format, visual);
            config.Handle = handles.Add(config);
            Configs.Add(config);
        }
    }

    /// <summary>Those of the default visual's kind first; within a kind, the one with every buffer first.</summary>
    public List<GlxConfig> Configs { get; } = [];

    /// <summary>A visual that is no config's own, or is shared, stands for the config with every buffer.</summary>
    public GlxConfig? ConfigOf(XVisual visual) =>
        Configs.Find(config => config.Visual == visual) ?? Configs.Find(config => config.Visual?.HasPixelsOf(visual) == true);

    public GlxConfig? ConfigOf(Xlib.XVisualInfo* info)
    {
        lock (handedOut)
        {
            foreach ((nint address, GlxConfig config) in handedOut)
            {
                if (address == (nint)info && config.Visual?.Id == info->visualid)
                    return config;
            }
        }
        return screen.Visual((uint)info->visualid) is { } visual ? ConfigOf(visual) : null;
    }

    /// <summary>Memory for the program to free with XFree; null for a config without a visual.</summary>
    public Xlib.XVisualInfo* HandOutVisual(nint display, GlxConfig config)
    {
        if (config.Visual is not { } visual)
            return null;
        var wanted = new Xlib.XVisualInfo { visualid = visual.Id, screen = screen.Number };
        int count;
        nint info = (nint)Xlib.XGetVisualInfo(display, Xlib.VisualIDMask | Xlib.VisualScreenMask, &wanted, &count);
        lock (handedOut)
        {
            handedOut.RemoveAll(earlier => earlier.Address == info);
            if (handedOut.Count == MostRemembered)
                handedOut.RemoveAt(0);
            handedOut.Add((info, config));
        }
        return (Xlib.XVisualInfo*)info;
    }
}
