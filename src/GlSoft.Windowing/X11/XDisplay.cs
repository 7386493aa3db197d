using System.Runtime.InteropServices;
using GlSoft.OpenGL.Dispatch;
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
        if (IsClosed || XNextRequest(Handle) - 1 == XLastKnownRequestProcessed(Handle))
            return false;
        _ = XSync(Handle, 0);
        return true;
    }

    /// <summary>Calls the program's error handler, as an error from the server would. Hold no lock.</summary>
    public void Raise(int errorCode, int majorOpcode, int minorOpcode, nuint resource)
    {
        // The error needs a request of its own: GTK traps errors by the serial numbers of the requests since it set the trap.
        _ = XSync(Handle, 0);
        var error = new xError
        {
            type = X_Error,
            errorCode = (byte)errorCode,
            sequenceNumber = (ushort)(XNextRequest(Handle) - 1),
            resourceID = (uint)resource,
            majorCode = (byte)majorOpcode,
            minorCode = (ushort)minorOpcode,
        };
        _XLockPtrs* locks = ((_XDisplay*)Handle)->lock_fns;
        if (locks != null)
            locks->lock_display(Handle);
        _ = _XError(Handle, &error);
        if (locks != null)
            locks->unlock_display(Handle);
    }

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
        if (Host.IsForkedChild)
            return 0;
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
