using GlSoft.Pixels.Images;
using GlSoft.Windowing.Surfaces;
using static GlSoft.Windowing.X11.Xcb;

namespace GlSoft.Windowing.X11;

/// <summary>An X window or pixmap as the end of a surface, for GLX and EGL alike.</summary>
internal sealed unsafe class XPresenter : IPresenter
{
    private XPresenter(XServer server, XGeometry geometry, XVisual visual, PixelLayout layout)
    {
        (Server, Geometry, Visual, Layout, Gc) = (server.Retain(), geometry, visual, layout, server.NewId());
        uint exposures = 0;
        xcb_create_gc(server.Connection, Gc, geometry.Id, XCB_GC_GRAPHICS_EXPOSURES, &exposures);
    }

    public XServer Server { get; }

    public XGeometry Geometry { get; }

    public bool IsWindow => Geometry.Visual != null;

    /// <summary>A window's own; for a pixmap, one that gives its pixels a meaning.</summary>
    public XVisual Visual { get; }

    public PixelLayout Layout { get; }

    public uint Gc { get; }

    /// <summary>Null for anything but a window. One whose visual we cannot draw to sets <paramref name="isMismatch"/>.</summary>
    public static XPresenter? OpenWindow(XServer server, nuint id, out bool isMismatch) => Open(server, id, null, out isMismatch);

    /// <summary>
    /// The same for a pixmap, whose pixels are those of the given visual. Programs also take a config's buffer size for the depth,
    /// and then get a visual of that depth.
    /// </summary>
    public static XPresenter? OpenPixmap(XServer server, nuint id, XVisual visual, out bool isMismatch) =>
        Open(server, id, visual, out isMismatch);

    public (int Width, int Height) Size(bool exact) => Server.Windows.SizeOf(Geometry, exact);

    public ColorBuffer CreateBuffer(int width, int height) =>
        Layout.IsNative && SharedSegment.Create(Server, (nuint)Image.BytesFor(TexelFormat.Bgra8, width, height)) is { } segment
            ? new SharedColorBuffer(this, segment, width, height)
            : new SentColorBuffer(this, width, height);

    public void Dispose()
    {
        Server.Windows.Remove(Geometry);
        xcb_free_gc(Server.Connection, Gc);
        _ = xcb_flush(Server.Connection);
        Server.Release();
    }

    private static XPresenter? Open(XServer server, nuint id, XVisual? ofPixmap, out bool isMismatch)
    {
        isMismatch = false;
        if (id > uint.MaxValue || server.Windows.Add((uint)id) is not { } geometry)
            return null;
        if ((geometry.Visual == null) == (ofPixmap != null))
        {
            XVisual? visual = geometry.Visual ?? (ofPixmap?.Depth == geometry.Depth
                ? ofPixmap
                : geometry.Screen.FindVisual(other => other.Depth == geometry.Depth && other.Class == ofPixmap?.Class));
            if (visual is { ShowsRgba: true } or { ShowsIndices: true } && server.LayoutOf(visual.Value) is { } layout)
                return new XPresenter(server, geometry, visual.Value, layout);
            isMismatch = true;
        }
        server.Windows.Remove(geometry);
        return null;
    }
}
