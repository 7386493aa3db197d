using System.Runtime.InteropServices;
using static GlSoft.Windowing.X11.Xlib;

namespace GlSoft.Windowing.X11;

/// <summary>
/// A Display that the program opened, which is touched only within the program's own calls. All Displays of one server share our
/// connection to it, so that a window or a config from one is good on another.
/// </summary>
internal sealed unsafe class XDisplay
{
    private static readonly HandleTable<XDisplay> Open = new();
    private static readonly Lock Opening = new();

    private readonly string serverName;
    private uint lastSyncedRequest;

    private XDisplay(nint handle, string serverName, XServer server) => (Handle, this.serverName, Server) = (handle, serverName, server);

    /// <summary>Raised within XCloseDisplay.</summary>
    public event Action? Closing;

    public nint Handle { get; }

    public XServer Server { get; }

    public bool IsClosed { get; private set; }

    /// <summary>Null for no Display, and where the server takes no second connection.</summary>
    public static XDisplay? Of(nint handle)
    {
        if (handle == 0)
            return null;
        lock (Opening)
            return Open[handle] ?? Add(handle);
    }

    /// <summary>
    /// Returns when the server has carried out the program's requests, which ours would otherwise overtake. It costs a round trip
    /// only where some are outstanding, and says whether they were.
    /// </summary>
    public bool Sync()
    {
        if (IsClosed)
            return false;
        nuint lastRequest = XNextRequest(Handle) - 1;
        if ((uint)lastRequest == lastSyncedRequest || lastRequest == XLastKnownRequestProcessed(Handle))
            return false;
        lastSyncedRequest = XlibCalls.RoundTrip(Handle);
        return true;
    }

    /// <summary>Has the program's error handler called when the command is over, as an error from the server would.</summary>
    public void Raise(int errorCode, int majorOpcode, int minorOpcode, nuint resource) => XlibCalls.RaiseError(new XErrorEvent
    {
        type = X_Error,
        display = Handle,
        resourceid = resource,
        error_code = (byte)errorCode,
        request_code = (byte)majorOpcode,
        minor_code = (byte)minorOpcode,
    });

    private static XDisplay? Add(nint handle)
    {
        byte* fullName = XDisplayString(handle);
        string name = Marshal.PtrToStringUTF8((nint)fullName) ?? "";
        name = name.LastIndexOf('.') is var screenAt && screenAt > name.LastIndexOf(':') ? name[..screenAt] : name;
        XDisplay? sibling = Open.Find(other => other.serverName == name && !other.Server.IsBroken);
        XServer? server = sibling?.Server.Retain() ?? XServer.Connect(fullName);
        if (server == null)
            return null;
        var display = new XDisplay(handle, name, server);
        Open.Add(handle, display);
        if (XAddExtension(handle) is var hook && hook != null)
            XESetCloseDisplay(handle, hook->extension, &OnClose);
        return display;
    }

    [UnmanagedCallersOnly]
    private static int OnClose(nint handle, XExtCodes* hook)
    {
        try
        {
            XDisplay? display;
            lock (Opening)
                display = Open.Remove(handle);
            display?.Close();
        }
        catch (Exception)
        {
            // No exception may reach Xlib; at worst some memory stays behind.
        }
        return 0;
    }

    private void Close()
    {
        IsClosed = true;
        Closing?.Invoke();
        Server.Release();
    }
}
