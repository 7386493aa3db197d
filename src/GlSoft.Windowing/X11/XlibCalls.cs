using System.Runtime.InteropServices;
using GlSoft.OpenGL.Dispatch;
using static GlSoft.Windowing.X11.Xlib;

namespace GlSoft.Windowing.X11;

/// <summary>
/// The calls that make Xlib read from the program's connection. Xlib then runs the program's error handler for any error that has come,
/// and a handler may throw or longjmp. So these calls go through <see cref="HostCalls"/>, and are made when the command is over.
/// </summary>
internal static unsafe class XlibCalls
{
    private static readonly nint Library = NativeLibrary.Load("libX11.so.6");

    /// <summary>XGetXCBConnection, or null where its library is not installed.</summary>
    private static readonly delegate* unmanaged<nint, nint> ConnectionOf = NativeLibrary.TryLoad("libX11-xcb.so.1", out nint bridge)
        ? (delegate* unmanaged<nint, nint>)Find(bridge, "XGetXCBConnection")
        : null;

    private static readonly void* EventsQueued = Find(Library, "XEventsQueued");

    /// <summary>The variable in which XSetErrorHandler keeps the handler.</summary>
    private static readonly void** ErrorHandler = (void**)Find(Library, "_XErrorFunction");

    /// <summary>Returns when the server has carried out the program's requests. XCB leaves their errors and events queued.</summary>
    /// <returns>The low 32 bits of the serial number of the last request that is done.</returns>
    public static uint RoundTrip(nint display)
    {
        if (ConnectionOf == null)
        {
            _ = XSync(display, 0);
            return (uint)XLastKnownRequestProcessed(display);
        }

        // GetInputFocus is a cheap request that has a reply, and XSync uses it in the same way.
        nint connection = ConnectionOf(display);
        uint marker = Xcb.xcb_get_input_focus(connection).sequence;
        NativeMemory.Free(Xcb.xcb_wait_for_reply(connection, marker, null));

        // Xlib must take in the events that XCB has read meanwhile, or a program that next waits on its socket would miss them.
        HostCalls.Queue(EventsQueued, (nuint)display, QueuedAfterReading);
        return marker;
    }

    /// <summary>Tells Xlib of an extension, so that it can name the extension's errors. The name must last for ever.</summary>
    public static void InitExtension(nint display, byte* name) =>
        HostCalls.Queue(Find(Library, "XInitExtension"), (nuint)display, (nuint)name);

    /// <summary>
    /// Reports an error to the program's handler as if the server had sent it. An XSync first gives the error a request of its own,
    /// because GTK traps errors by the serial numbers of the requests that were made while the trap was set.
    /// </summary>
    public static void RaiseError(XErrorEvent error)
    {
        HostCalls.Queue(Find(Library, "XSync"), (nuint)error.display, 0);
        delegate* unmanaged<XErrorEvent*, void> raise = &RaiseForLastRequest;
        HostCalls.Queue(raise, [0], dataIndex: 0, MemoryMarshal.AsBytes(new ReadOnlySpan<XErrorEvent>(in error)));
    }

    /// <summary>
    /// Queues a direct call of the handler. Xlib's _XError is avoided because it links its own stack frame into the Display, where a
    /// handler that never returns would leave it dangling.
    /// </summary>
    [UnmanagedCallersOnly]
    private static void RaiseForLastRequest(XErrorEvent* error)
    {
        error->serial = XNextRequest((nint)error->display) - 1;
        HostCalls.Queue(*ErrorHandler, (nuint)error->display, (nuint)error);
    }

    private static void* Find(nint library, string name) => (void*)NativeLibrary.GetExport(library, name);
}
