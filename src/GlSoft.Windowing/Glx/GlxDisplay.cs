using GlSoft.Windowing.Contexts;
using GlSoft.Windowing.X11;

namespace GlSoft.Windowing.Glx;

/// <summary>GLX on one of the program's Displays, until that closes.</summary>
internal sealed unsafe class GlxDisplay
{
    private static readonly HandleTable<GlxDisplay> Open = new();
    private static readonly Lock Opening = new();

    private GlxDisplay(XDisplay x, GlxServer server)
    {
        (X, Server) = (x, server);
        x.Closing += Close;

        // A server's own numbers, where it has GLX, let Xlib name our errors. Servers hand theirs out from below, so the last are free.
        Codes = new Xlib.XExtCodes { major_opcode = 255, first_error = 240, first_event = 126 };
        if (x.Server.FindExtension("GLX"u8) is not { } glx)
            return;
        Codes = new Xlib.XExtCodes { major_opcode = glx.major_opcode, first_error = glx.first_error, first_event = glx.first_event };
        XlibCalls.InitExtension(x.Handle, CString.Of("GLX"u8));
    }

    public XDisplay X { get; }

    public GlxServer Server { get; }

    public Xlib.XExtCodes Codes { get; }

    public static GlxDisplay? Of(nint handle) => Open[handle] ?? Add(handle);

    private static GlxDisplay? Add(nint handle)
    {
        lock (Opening)
        {
            if (Open[handle] is { } known)
                return known;
            if (XDisplay.Of(handle) is not { } x)
                return null;
            var display = new GlxDisplay(x, Open.Find(other => other.X.Server == x.Server)?.Server ?? new GlxServer(x.Server));
            Open.Add(handle, display);
            return display;
        }
    }

    private void Close()
    {
        bool isLast;
        lock (Opening)
        {
            Open.Remove(X.Handle);
            isLast = Open.Find(other => other.Server == Server) == null;
        }
        if (GlxContext.Current?.Display == this)
            RenderContext.ReleaseCurrent();
        GlxContext.DestroyAllOf(this);
        Server.DestroyAll(drawable => isLast || drawable.Creator == this);
    }
}
