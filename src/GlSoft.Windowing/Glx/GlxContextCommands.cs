using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.Contexts;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Glx.GlxError;
using static GlSoft.Windowing.Glx.GlxTokens;

namespace GlSoft.Windowing.Glx;

/// <summary>Making and ending contexts (GLX 1.4, sections 3.3.7 and 3.5, and GLX_ARB_create_context). Every context is direct.</summary>
public static unsafe class GlxContextCommands
{
    public static nint CreateContext(nint display, void* visual, nint shareWith, bool direct) =>
        GlxCall.Begin(display, X_GLXCreateContext, out GlxCall call) && call.Config((Xlib.XVisualInfo*)visual) is { } config
            ? Create(call, config, config.RenderType, shareWith, new ContextRequest())
            : 0;

    [Alias("glXCreateContextWithConfigSGIX")]
    public static nint CreateNewContext(nint display, nint config, int renderType, nint shareWith, bool direct) =>
        GlxCall.Begin(display, X_GLXCreateNewContext, out GlxCall call) && call.Config(config) is { } found
            ? Create(call, found, renderType, shareWith, new ContextRequest())
            : 0;

    public static nint CreateContextAttribsARB(nint display, nint config, nint shareWith, bool direct, int* attributes)
    {
        if (!GlxCall.Begin(display, X_GLXCreateContextAttribsARB, out GlxCall call) || call.Config(config) is not { } found)
            return 0;
        var request = new ContextRequest();
        int renderType = GLX_RGBA_TYPE;
        for (; attributes != null && *attributes != 0; attributes += 2)
        {
            if (attributes[0] == GLX_RENDER_TYPE)
                renderType = attributes[1];
            else if (!request.TrySet(attributes[0], attributes[1]))
                return call.Fail<nint>(BadValue, $"a context cannot have {attributes[0]:GLX} = {attributes[1]:X}", (uint)attributes[0]);
        }
        return Create(call, found, renderType, shareWith, request);
    }

    /// <summary>Null is let through, as by other drivers: programs destroy what they failed to create.</summary>
    public static void DestroyContext(nint display, nint context)
    {
        if (context != 0 && GlxCall.Begin(display, X_GLXDestroyContext, out GlxCall call))
            call.Context(context)?.Destroy();
    }

    public static bool IsDirect(nint display, nint context) =>
        GlxCall.Begin(display, X_GLXIsDirect, out GlxCall call) && call.Context(context) != null;

    [OnFailure(GlxTokens.GLX_BAD_CONTEXT)]
    public static int QueryContext(nint display, nint context, int attribute, int* value)
    {
        if (GlxContext.Find(context)?.Config is not { } config)
            return ErrorLog.Fail(GLX_BAD_CONTEXT, $"there is no context {context:X}");
        if (attribute is not (GLX_FBCONFIG_ID or GLX_RENDER_TYPE or GLX_SCREEN or GLX_VISUAL_ID))
            return ErrorLog.Fail(GLX_BAD_ATTRIBUTE, $"a context has no attribute {attribute:GLX}");
        Out.Set(value, attribute == GLX_RENDER_TYPE ? config.RenderType : config[attribute] ?? 0);
        return Xlib.Success;
    }

    public static void CopyContext(nint display, nint source, nint destination, nuint mask)
    {
        if (!GlxCall.Begin(display, X_GLXCopyContext, out GlxCall call)
            || call.Context(source) is not { } from || call.Context(destination) is not { } to)
        {
            return;
        }
        if (from.Config.Screen != to.Config.Screen)
        {
            call.Refuse(BadMatch, $"the contexts {source:X} and {destination:X} are of different screens");
        }
        else if (to.IsInUse)
        {
            call.Refuse(BadAccess, $"the destination, {destination:X}, is current to a thread");
        }
        else if (from != GlxContext.Current || call.HasCurrentDrawable())
        {
            to.CopyAttributes(from, (uint)mask);
        }
    }

    private static nint Create(GlxCall call, GlxConfig config, int renderType, nint shareWith, ContextRequest request)
    {
        GlxContext? other = null;
        if (shareWith != 0 && (other = call.Context(shareWith)) == null)
            return 0;
        request.ColorIndexed = renderType == GLX_COLOR_INDEX_TYPE;
        if (renderType is not (GLX_RGBA_TYPE or GLX_COLOR_INDEX_TYPE))
            return call.Fail<nint>(BadValue, $"{renderType:GLX} is not a render type", (uint)renderType);
        if (!request.IsDefined)
            return call.Fail<nint>(BadMatch, $"there is no such thing as {request}");
        if (!request.NamesOneProfile)
            return call.Fail<nint>(
                GlxBadProfile, $"the mask {request.Profiles:X} does not name one offered profile", (uint)request.Profiles);
        if (!request.IsOffered)
            return call.Fail<nint>(
                GlxBadFBConfig, $"{request} is not offered: the highest version is {request.Nearest.ReportedVersion}");
        if (renderType != config.RenderType)
            return call.Fail<nint>(BadMatch, $"the config does not support the render type {renderType:GLX}");
        if (other != null && other.Config.Screen.Number != config.Screen.Number)
            return call.Fail<nint>(BadMatch, $"the context to share with, {shareWith:X}, is of another screen");
        try
        {
            return new GlxContext(call.Display, config, other, request).Handle;
        }
        catch (OutOfMemoryException)
        {
            return call.Fail<nint>(BadAlloc, "there is no memory for a context");
        }
    }
}
