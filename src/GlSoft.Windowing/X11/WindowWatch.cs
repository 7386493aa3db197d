using System.Runtime.InteropServices;
using static GlSoft.Windowing.X11.Xcb;

namespace GlSoft.Windowing.X11;

/// <summary>What is known of a window or pixmap. Only <see cref="WindowWatch"/> changes it, under its lock.</summary>
internal sealed class XGeometry(uint id, XScreen screen, int depth, XVisual? visual)
{
    public uint Id => id;

    public XScreen Screen => screen;

    public int Depth => depth;

    /// <summary>Null for a pixmap.</summary>
    public XVisual? Visual => visual;

    public (int Width, int Height) Size { get; set; }

    public bool IsDestroyed { get; set; }
}

/// <summary>Follows the size and the end of windows by the server's events, so that no frame needs a round trip to ask.</summary>
internal sealed unsafe class WindowWatch(XServer server)
{
    private readonly List<XGeometry> watched = [];
    private readonly Lock guard = new();

    /// <summary>Moves whenever a watched window is destroyed.</summary>
    public int Destructions { get; private set; }

    /// <summary>Describes a drawable, and goes on watching it if it is a window. Null where it is nothing that can be drawn to.</summary>
    public XGeometry? Add(uint id)
    {
        // Held throughout, so that no other thread takes in an event that is newer than the reply.
        lock (guard)
        {
            // These may be about an earlier window with this XID.
            ReadEvents();
            SelectEvents(id, XCB_EVENT_MASK_STRUCTURE_NOTIFY);
            xcb_get_window_attributes_cookie_t askedAttributes = xcb_get_window_attributes(server.Connection, id);
            xcb_get_geometry_cookie_t askedGeometry = xcb_get_geometry(server.Connection, id);
            var attributes = XReply.Take(xcb_get_window_attributes_reply(server.Connection, askedAttributes, null));
            var answer = XReply.Take(xcb_get_geometry_reply(server.Connection, askedGeometry, null));
            if (answer is not { depth: > 0 } shape || server.Screens.Find(screen => screen.Root == shape.root) is not { } screen)
                return null;
            XVisual? visual = attributes == null ? null : screen.Visual(attributes.Value.visual);
            var geometry = new XGeometry(id, screen, shape.depth, visual) { Size = (shape.width, shape.height) };
            if (visual != null)
                watched.Add(geometry);
            return geometry;
        }
    }

    public void Remove(XGeometry geometry)
    {
        lock (guard)
        {
            if (watched.Remove(geometry) && !geometry.IsDestroyed && !watched.Exists(other => other.Id == geometry.Id))
                SelectEvents(geometry.Id, 0);
        }
    }

    /// <summary>The size by the events that have arrived; to be <paramref name="exact"/>, by all that the server has sent.</summary>
    public (int Width, int Height) SizeOf(XGeometry geometry, bool exact)
    {
        if (geometry.Visual == null)
            return geometry.Size;
        if (exact)
            server.RoundTrip();
        lock (guard)
        {
            ReadEvents();
            return geometry.Size;
        }
    }

    /// <summary>Takes in what has arrived, without waiting. Errors arrive here too, and are dropped.</summary>
    public void ReadEvents()
    {
        lock (guard)
        {
            for (xcb_generic_event_t* next; (next = xcb_poll_for_event(server.Connection)) != null;)
            {
                foreach (XGeometry geometry in watched)
                    Apply(next, geometry);
                NativeMemory.Free(next);
            }
        }
    }

    private void Apply(xcb_generic_event_t* news, XGeometry geometry)
    {
        var configure = (xcb_configure_notify_event_t*)news;
        if (news->response_type == XCB_CONFIGURE_NOTIFY && configure->window == geometry.Id)
        {
            geometry.Size = (configure->width, configure->height);
        }
        else if (news->response_type == XCB_DESTROY_NOTIFY && ((xcb_destroy_notify_event_t*)news)->window == geometry.Id)
        {
            geometry.IsDestroyed = true;
            Destructions++;
        }
    }

    private void SelectEvents(uint window, uint mask) => xcb_change_window_attributes(server.Connection, window, XCB_CW_EVENT_MASK, &mask);
}
