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
    private readonly HashSet<uint> takenVisuals = [];

    public GlxScreen(XScreen screen, HandleTable<GlxConfig> handles)
    {
        (this.screen, this.handles) = (screen, handles);
        AddForVisuals(CommonFormatsOf);
        if (!Configs.Exists(config => config.Format.ColorIndexed))
            BufferFormats.Common(colorIndexed: true).ForEach(format => Add(format, null));
        foreach (XVisual kind in screen.KindsOfVisual().FindAll(kind => !kind.ShowsIndices))
            AddMultisampled(kind);
        AddForVisuals(kind => kind.ShowsIndices ? [] : BufferFormats.SrgbOrDepth32().FindAll(format => Suits(format, kind)));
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

        // SDL keeps only the ID of the visual that it chose. Spare buffers do it no harm, but it must get its colour space, its depth
        // and its samples.
        GlxConfig? alike = latest == null ? null : Configs.Find(config =>
            config.Visual == visual && config.Format.IsSrgb == latest.Format.IsSrgb
            && config.Format.DepthStencil == latest.Format.DepthStencil && config.Format.Samples == latest.Format.Samples);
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
            int taken = CountVisualsTaken(visuals);
            foreach (DrawableFormat format in formatsOf(kind))
            {
                if (sharesOneVisual)
                    Add(format, visuals[0]);
                else if (taken < visuals.Count)
                    Add(format, visuals[taken++]);
            }
        }
    }

    /// <summary>
    /// No server has a visual to spare for each of these, so all those with one count of samples share one. It is a visual that no config
    /// without samples has, if there is one left.
    /// </summary>
    private void AddMultisampled(XVisual kind)
    {
        List<XVisual> visuals = screen.Visuals.FindAll(kind.HasPixelsOf);
        XVisual shared = visuals[0];
        int samplesOfShared = 0;
        foreach (DrawableFormat format in BufferFormats.Multisampled().FindAll(format => Suits(format, kind)))
        {
            if (format.Samples != samplesOfShared && CountVisualsTaken(visuals) is int taken && taken < visuals.Count)
                shared = visuals[taken];
            samplesOfShared = format.Samples;
            Add(format, shared);
        }
    }

    /// <summary>Visuals are taken in their order.</summary>
    private int CountVisualsTaken(List<XVisual> visuals)
    {
        int taken = 0;
        while (taken < visuals.Count && takenVisuals.Contains(visuals[taken].Id))
            taken++;
        return taken;
    }

    private void Add(DrawableFormat format, XVisual? visual)
    {
        const int IdsPerScreen = 4096;
        var config = new GlxConfig((screen.Number * IdsPerScreen) + Configs.Count + 1, screen, format, visual);
        config.Handle = handles.Add(config);
        Configs.Add(config);
        if (visual is { } given)
            takenVisuals.Add(given.Id);
    }
}
