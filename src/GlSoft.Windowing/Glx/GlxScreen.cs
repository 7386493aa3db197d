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
    private readonly HandleTable<GlxConfig> handles;
    private readonly List<(nint Address, GlxConfig Config)> handedOut = [];

    public GlxScreen(XScreen screen, HandleTable<GlxConfig> handles)
    {
        (this.screen, this.handles) = (screen, handles);
        AddForVisuals(CommonFormatsOf);
        if (!Configs.Exists(config => config.Format.ColorIndexed))
            BufferFormats.Common(colorIndexed: true).ForEach(format => Add(format, null));
        AddForVisuals(kind => kind.ShowsIndices ? [] : BufferFormats.SrgbOrDepth32().FindAll(format => Suits(format, kind)));
        BufferFormats.FloatingPoint().ForEach(format => Add(format, null));
    }

    /// <summary>Those of the default visual's kind first; within a kind, the one with every buffer first.</summary>
    public List<GlxConfig> Configs { get; } = [];

    /// <summary>A visual that is no config's own, or is shared, stands for the config with every buffer.</summary>
    public GlxConfig? ConfigOf(XVisual visual) =>
        Configs.Find(config => config.Visual == visual) ?? Configs.Find(config => config.Visual?.HasPixelsOf(visual) == true);

    public GlxConfig? ConfigOf(Xlib.XVisualInfo* info)
    {
        GlxConfig? latest = null;
        lock (handedOut)
        {
            foreach ((nint address, GlxConfig config) in handedOut)
            {
                if (config.Visual?.Id != info->visualid)
                    continue;
                if (address == (nint)info)
                    return config;
                latest = config;
            }
        }
        if (screen.Visual((uint)info->visualid) is not { } visual)
            return null;

        // SDL keeps only the ID of the visual that it chose. Spare buffers do it no harm, but it must get its colour space and depth.
        GlxConfig? alike = latest == null ? null : Configs.Find(config =>
            config.Visual == visual && config.Format.IsSrgb == latest.Format.IsSrgb
            && config.Format.DepthStencil == latest.Format.DepthStencil);
        return alike ?? ConfigOf(visual);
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

    private static bool Suits(DrawableFormat format, XVisual kind) => format.HasAlpha || !kind.ShowsAlpha;

    private static List<DrawableFormat> CommonFormatsOf(XVisual kind) =>
        BufferFormats.Common(kind.ShowsIndices).FindAll(format => Suits(format, kind));

    /// <summary>Where a kind has a visual for each common format, further formats are offered only while its visuals last.</summary>
    private void AddForVisuals(Func<XVisual, List<DrawableFormat>> formatsOf)
    {
        foreach (XVisual kind in screen.KindsOfVisual())
        {
            List<XVisual> visuals = screen.Visuals.FindAll(kind.HasPixelsOf);
            bool sharesOneVisual = visuals.Count < CommonFormatsOf(kind).Count;
            int taken = Configs.FindAll(config => config.Visual?.HasPixelsOf(kind) == true).Count;
            foreach (DrawableFormat format in formatsOf(kind))
            {
                if (sharesOneVisual)
                    Add(format, visuals[0]);
                else if (taken < visuals.Count)
                    Add(format, visuals[taken++]);
            }
        }
    }

    private void Add(DrawableFormat format, XVisual? visual)
    {
        const int IdsPerScreen = 4096;
        var config = new GlxConfig((screen.Number * IdsPerScreen) + Configs.Count + 1, screen, format, visual);
        config.Handle = handles.Add(config);
        Configs.Add(config);
    }
}
