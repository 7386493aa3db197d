using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Glx.GlxTokens;

namespace GlSoft.Windowing.Glx;

/// <summary>The errors of the core protocol, and those of GLX, which count from the extension's first.</summary>
internal enum GlxError
{
    BadValue = Xlib.BadValue,
    BadWindow = Xlib.BadWindow,
    BadPixmap = Xlib.BadPixmap,
    BadFont = Xlib.BadFont,
    BadMatch = Xlib.BadMatch,
    BadAccess = Xlib.BadAccess,
    BadAlloc = Xlib.BadAlloc,
    GlxBadContext = 0x100 + GLXBadContext,
    GlxBadContextState = GlxBadContext + GLXBadContextState,
    GlxBadDrawable = GlxBadContext + GLXBadDrawable,
    GlxBadPixmap = GlxBadContext + GLXBadPixmap,
    GlxBadFBConfig = GlxBadContext + GLXBadFBConfig,
    GlxBadPbuffer = GlxBadContext + GLXBadPbuffer,
    GlxBadCurrentDrawable = GlxBadContext + GLXBadCurrentDrawable,
    GlxBadWindow = GlxBadContext + GLXBadWindow,
    GlxBadProfile = GlxBadContext + GLXBadProfileARB,
}

/// <summary>One running GLX command. Its lookups raise the specification's X error for a bad argument, and then give null.</summary>
internal readonly unsafe struct GlxCall(GlxDisplay display, int opcode)
{
    public GlxDisplay Display => display;

    public GlxServer Server => display.Server;

    /// <summary>Fails, with no error, where there is no Display to raise one on.</summary>
    public static bool Begin(nint display, int opcode, out GlxCall call)
    {
        GlxDisplay? found = GlxDisplay.Of(display);
        call = new GlxCall(found!, opcode);
        return found != null;
    }

    /// <summary>Raises an error, and returns false.</summary>
    public bool Refuse(GlxError error, in Explanation reason, nuint resource = 0)
    {
        ErrorLog.Write(reason);
        int code = error < GlxError.GlxBadContext ? (int)error : display.Codes.first_error + (error - GlxError.GlxBadContext);
        display.X.Raise(code, display.Codes.major_opcode, opcode, resource);
        return false;
    }

    /// <summary>Raises an error, and returns null or None.</summary>
    public T? Fail<T>(GlxError error, in Explanation reason, nuint resource = 0)
    {
        Refuse(error, reason, resource);
        return default;
    }

    public GlxConfig? Config(nint handle) =>
        Server.Configs[handle] ?? Fail<GlxConfig>(GlxError.GlxBadFBConfig, $"config {handle:X} is not a GLXFBConfig of this server");

    public GlxConfig? Config(Xlib.XVisualInfo* visual) => (visual == null ? null : Server.Screen(visual->screen)?.ConfigOf(visual))
        ?? Fail<GlxConfig>(GlxError.BadValue, $"visual {(visual == null ? 0 : visual->visualid):X} does not support OpenGL");

    public GlxContext? Context(nint handle) =>
        GlxContext.Find(handle) ?? Fail<GlxContext>(GlxError.GlxBadContext, $"there is no context {handle:X}");

    /// <summary>A GLX drawable, or any X window that can be drawn to, after the program's requests so far.</summary>
    public GlxDrawable? Drawable(nuint id, GlxError otherwise = GlxError.GlxBadDrawable)
    {
        display.X.Sync();
        bool isMismatch = false;
        if ((Server.Find(id) ?? Server.OpenWindow(id, out isMismatch)) is { } drawable)
            return drawable;
        return isMismatch
            ? Fail<GlxDrawable>(GlxError.BadMatch, $"the visual of window {id:X} does not support OpenGL", id)
            : Fail<GlxDrawable>(otherwise, $"drawable {id:X} is neither a window nor one of GLX", id);
    }

    /// <summary>A drawable that GLX made, by the XID that it gave.</summary>
    public GlxDrawable? Drawable(nuint id, DrawableKind kind, GlxError otherwise) =>
        Server.Find(id) is { } drawable && drawable.Kind == kind && drawable.Id == id
            ? drawable
            : Fail<GlxDrawable>(otherwise, $"GLX has made no such drawable as {id:X}", id);

    /// <summary>Refuses where the window of the calling thread's context is known to be gone.</summary>
    public bool HasCurrentDrawable() => GlxContext.Current is not { Draw: (nuint id, { IsGone: true }) }
        || Refuse(GlxError.GlxBadCurrentDrawable, $"the current window, {id:X}, has been destroyed", id);
}
