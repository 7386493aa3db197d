using System.Runtime.InteropServices;
using static GlSoft.Windowing.X11.Xcb;

namespace GlSoft.Windowing.X11;

/// <summary>
/// The driver's own connection to an X server. The program's Display is not safe on our threads, and its errors and events are
/// the program's business; here any thread may send, and errors are dropped. It closes with its last reference.
/// </summary>
internal sealed unsafe class XServer
{
    private readonly xcb_setup_t* setup;
    private int references = 1;

    private XServer(nint connection, int defaultScreen)
    {
        (Connection, DefaultScreen) = (connection, defaultScreen);
        setup = xcb_get_setup(connection);
        Windows = new WindowWatch(this);
        for (xcb_screen_iterator_t screens = xcb_setup_roots_iterator(setup); screens.rem > 0; xcb_screen_next(&screens))
            Screens.Add(new XScreen(Screens.Count, screens.data));
        IgnoreGrabs();
        SharesMemory = SharedSegment.IsSupported(this);
    }

    public nint Connection { get; }

    public List<XScreen> Screens { get; } = [];

    /// <summary>The one that the display's name gave.</summary>
    public int DefaultScreen { get; }

    public WindowWatch Windows { get; }

    /// <summary>Cleared when the server first refuses a segment.</summary>
    public bool SharesMemory { get; set; }

    public bool IsBroken => xcb_connection_has_error(Connection) != 0;

    public int LongestRequestBytes => setup->maximum_request_length * 4;

    public static XServer? Connect(byte* displayName)
    {
        int screen = 0;
        nint connection = xcb_connect(displayName, &screen);
        if (xcb_connection_has_error(connection) == 0)
            return new XServer(connection, screen);
        xcb_disconnect(connection);
        return null;
    }

    public XScreen? Screen(int number) => (uint)number < Screens.Count ? Screens[number] : null;

    /// <summary>Null where the server packs several pixels of that depth into a byte.</summary>
    public PixelLayout? LayoutOf(XVisual visual)
    {
        bool isLittleEndian = setup->image_byte_order == XCB_IMAGE_ORDER_LSB_FIRST;
        foreach (xcb_format_t format in new ReadOnlySpan<xcb_format_t>(xcb_setup_pixmap_formats(setup), setup->pixmap_formats_len))
        {
            if (format.depth == visual.Depth && format.bits_per_pixel >= 8)
                return new PixelLayout(visual, format.bits_per_pixel, format.scanline_pad, isLittleEndian);
        }
        return null;
    }

    /// <summary>Null where the server lacks the extension. XCB closes a connection on which an absent one is used.</summary>
    public xcb_query_extension_reply_t? FindExtension(ReadOnlySpan<byte> name)
    {
        xcb_query_extension_cookie_t asked = xcb_query_extension(Connection, (ushort)name.Length, CString.Of(name));
        return XReply.Take(xcb_query_extension_reply(Connection, asked, null)) is { present: not 0 } found ? found : null;
    }

    /// <summary>An XID that no other client of the server has.</summary>
    public uint NewId() => xcb_generate_id(Connection);

    /// <summary>Sends all requests so far, and one whose reply shows that the server has carried them out.</summary>
    public uint SendMarker()
    {
        uint marker = xcb_get_input_focus(Connection).sequence;
        _ = xcb_flush(Connection);
        return marker;
    }

    /// <summary>True once for each marker, and also when the connection has broken.</summary>
    public bool HasPassed(uint marker, bool wait)
    {
        void* reply = null;
        if (wait)
            reply = xcb_wait_for_reply(Connection, marker, null);
        else if (xcb_poll_for_reply(Connection, marker, &reply, null) == 0)
            return false;
        NativeMemory.Free(reply);
        return true;
    }

    public void RoundTrip() => HasPassed(SendMarker(), wait: true);

    public XServer Retain()
    {
        Interlocked.Increment(ref references);
        return this;
    }

    public void Release()
    {
        if (Interlocked.Decrement(ref references) == 0)
            xcb_disconnect(Connection);
    }

    /// <summary>
    /// While the program holds XGrabServer the server would not hear this connection, and we would wait for ever. XTEST's
    /// GrabControl exempts it. The request is written out here, since XCB's library for XTEST is seldom installed.
    /// </summary>
    private void IgnoreGrabs()
    {
        if (FindExtension("XTEST"u8) is not { major_opcode: byte opcode })
            return;
        var request = new xXTestGrabControlReq { xtReqType = X_XTestGrabControl, impervious = 1 };
        var kind = new xcb_protocol_request_t { count = 1, opcode = opcode, isvoid = 1 };

        // XCB needs two spare parts before the first.
        iovec* parts = stackalloc iovec[3];
        parts[2] = new iovec { iov_base = &request, iov_len = (nuint)sizeof(xXTestGrabControlReq) };
        _ = xcb_send_request(Connection, 0, parts + 2, &kind);
        RoundTrip();
    }
}
