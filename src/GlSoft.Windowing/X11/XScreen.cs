using static GlSoft.Windowing.X11.Xcb;
using static GlSoft.Windowing.X11.Xlib;

namespace GlSoft.Windowing.X11;

internal readonly record struct XVisual(uint Id, int Depth, int Class, uint RedMask, uint GreenMask, uint BlueMask)
{
    public bool ShowsRgba => Class is TrueColor or DirectColor && Depth >= 8;

    /// <summary>Whether a compositor blends such a window by its alpha.</summary>
    public bool ShowsAlpha => Depth == 32;

    public bool ShowsIndices => Class is PseudoColor or StaticColor && Depth == 8;

    public bool HasPixelsOf(XVisual other) => this with { Id = other.Id } == other;
}

/// <summary>A screen, as the server describes it when a connection opens.</summary>
internal sealed unsafe class XScreen
{
    public XScreen(int number, xcb_screen_t* screen)
    {
        (Number, Root) = (number, screen->root);
        for (xcb_depth_iterator_t depths = xcb_screen_allowed_depths_iterator(screen); depths.rem > 0; xcb_depth_next(&depths))
        {
            foreach (xcb_visualtype_t type in new ReadOnlySpan<xcb_visualtype_t>(xcb_depth_visuals(depths.data), depths.data->visuals_len))
            {
                var visual = new XVisual(type.visual_id, depths.data->depth, type._class, type.red_mask, type.green_mask, type.blue_mask);
                Visuals.Insert(visual.Id == screen->root_visual ? 0 : Visuals.Count, visual);
            }
        }
    }

    public int Number { get; }

    public uint Root { get; }

    /// <summary>The default one first.</summary>
    public List<XVisual> Visuals { get; } = [];

    /// <summary>
    /// The first visual of each kind that configs are offered for. DirectColor shows the right colours only with a colormap that
    /// the program has filled, so it is offered only where it is the default.
    /// </summary>
    public List<XVisual> KindsOfVisual()
    {
        List<XVisual> kinds = [];
        foreach (XVisual visual in Visuals)
        {
            bool isOffered = visual.ShowsIndices || (visual.ShowsRgba && (visual.Class == TrueColor || visual == Visuals[0]));
            if (isOffered && !kinds.Exists(visual.HasPixelsOf))
                kinds.Add(visual);
        }
        return kinds;
    }

    public XVisual? Visual(uint id) => FindVisual(visual => visual.Id == id);

    public XVisual? FindVisual(Predicate<XVisual> matches) => Visuals.FindIndex(matches) is >= 0 and var at ? Visuals[at] : null;
}
