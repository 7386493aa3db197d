using GlSoft.Windowing.Contexts;
using static GlSoft.Windowing.Egl.EglTokens;

namespace GlSoft.Windowing.Egl;

/// <summary>Contexts, and the state of the calling thread (EGL 1.5, sections 3.7 and 3.12).</summary>
public static unsafe class EglContextCommands
{
    private const int KnownFlags = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR | EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR
        | EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;

    /// <summary>Only making a context needs it: on drivers that have OpenGL ES, threads that merely draw never bind an API.</summary>
    public static bool BindAPI(uint api) => api == EGL_OPENGL_API
        ? EglCall.Succeed(EglBoundApi.IsOpenGL = true)
        : EglCall.Begin().Refuse(EGL_BAD_PARAMETER, $"api {api:EGL} is not offered: the only one is EGL_OPENGL_API");

    public static uint QueryAPI() => EglCall.Succeed<uint>(EglBoundApi.IsOpenGL ? (uint)EGL_OPENGL_API : EGL_NONE);

    public static bool ReleaseThread()
    {
        EglBoundApi.IsOpenGL = false;
        return ReleaseContext();
    }

    public static nint CreateContext(nint display, nint config, nint shareWith, int* attributes)
    {
        EglConfig? found = null;
        EglContext? other = null;
        if (!EglCall.Begin(display, out EglCall call) || (config != 0 && (found = call.Config(config)) == null)
            || (shareWith != 0 && (other = call.Context(shareWith)) == null))
        {
            return 0;
        }
        if (!EglBoundApi.IsOpenGL)
            return call.Fail<nint>(EGL_BAD_MATCH, "eglBindAPI(EGL_OPENGL_API) has not been called on this thread");
        if (ReadRequest(call, attributes) is not { } request)
            return 0;
        if (!request.IsDefined || !request.IsOffered)
            return call.Fail<nint>(
                EGL_BAD_MATCH, $"{request} is not offered: the highest version is {request.Nearest.ReportedVersion}");
        var context = new EglContext(call.Display, found, other, request);
        return EglCall.Succeed(context.Handle = call.Display.Contexts.Add(context));
    }

    public static bool DestroyContext(nint display, nint context)
    {
        if (!EglCall.Begin(display, out EglCall call) || call.Context(context) == null)
            return false;
        call.Display.Contexts.Remove(context)?.Destroy();
        return EglCall.Succeed();
    }

    public static bool MakeCurrent(nint display, nint draw, nint read, nint context)
    {
        bool releases = context == 0 && draw == 0 && read == 0;
        if (!EglCall.Begin(display, out EglCall call, needsInitialized: !releases))
            return false;
        if (releases)
            return ReleaseContext();
        EglContext? found = null;
        EglSurface? drawTo = null, readFrom = null;
        if ((context != 0 && (found = call.Context(context)) == null) || (draw != 0 && (drawTo = call.Surface(draw)) == null)
            || (read != 0 && (readFrom = call.Surface(read)) == null))
        {
            return false;
        }
        if (found == null || (drawTo == null) != (readFrom == null))
            return call.Refuse(EGL_BAD_MATCH, $"context {context:X} cannot have the surfaces {draw:X} and {read:X}");
        found.AwaitProgram();
        if (drawTo?.IsGone == true || readFrom?.IsGone == true)
            return call.Refuse(EGL_BAD_NATIVE_WINDOW, $"the window of surface {(drawTo?.IsGone == true ? draw : read):X} is gone");
        if (IsAnotherThreads(drawTo, found) || IsAnotherThreads(readFrom, found) || !found.TryMakeCurrent(drawTo, readFrom))
            return call.Refuse(EGL_BAD_ACCESS, $"context {context:X}, or surface {draw:X} or {read:X}, is current to another thread");
        return EglCall.Succeed();
    }

    public static nint GetCurrentContext() => EglCall.Succeed(EglContext.Current?.Handle ?? 0);

    public static nint GetCurrentDisplay() => EglCall.Succeed(EglContext.Current?.Display.Handle ?? 0);

    public static nint GetCurrentSurface(int which) => which is EGL_DRAW or EGL_READ
        ? EglCall.Succeed((which == EGL_DRAW ? EglContext.Current?.Draw : EglContext.Current?.Read)?.Handle ?? 0)
        : EglCall.Begin().Fail<nint>(EGL_BAD_PARAMETER, $"readdraw {which:EGL} is neither EGL_DRAW nor EGL_READ");

    public static bool QueryContext(nint display, nint context, int attribute, int* value)
    {
        if (!EglCall.Begin(display, out EglCall call) || call.Context(context) is not { } found)
            return false;
        int? answer = attribute switch
        {
            EGL_CONFIG_ID => found.Config?.Id ?? 0,
            EGL_CONTEXT_CLIENT_TYPE => EGL_OPENGL_API,
            EGL_CONTEXT_CLIENT_VERSION => found.Gl.Capabilities.ReportedVersion.Major,
            EGL_RENDER_BUFFER => (found.IsInUse ? found.Draw?.Attributes.RenderBuffer : null) ?? EGL_NONE,
            _ => null,
        };
        return call.Answer(attribute, answer, value);
    }

    private static bool ReleaseContext()
    {
        if (EglContext.Current != null)
            RenderContext.ReleaseCurrent();
        return EglCall.Succeed();
    }

    private static bool IsAnotherThreads(EglSurface? surface, EglContext context) => surface is { Surface: { IsBound: true } bound }
        && RenderContext.Current?.BindingOf(bound) == null && context.BindingOf(bound) == null;

    /// <summary>The attributes of section 3.7.1, and the flags of EGL_KHR_create_context.</summary>
    private static ContextRequest? ReadRequest(EglCall call, AttributeList attributes)
    {
        var request = new ContextRequest();
        bool isRobust = false;
        while (attributes.TryNext(out int name, out int value))
        {
            switch (name, value)
            {
                case (EGL_CONTEXT_MAJOR_VERSION, _):
                    request.Major = value;
                    break;
                case (EGL_CONTEXT_MINOR_VERSION, _):
                    request.Minor = value;
                    break;
                case (EGL_CONTEXT_OPENGL_PROFILE_MASK, _):
                    request.Profiles = value;
                    break;
                case (EGL_CONTEXT_OPENGL_DEBUG, EGL_FALSE or EGL_TRUE):
                    request.Debug = value == EGL_TRUE;
                    break;
                case (EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, EGL_FALSE or EGL_TRUE):
                    request.ForwardCompatible = value == EGL_TRUE;
                    break;
                case (EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_FALSE or EGL_TRUE):
                    isRobust = value == EGL_TRUE;
                    break;
                case (EGL_CONTEXT_FLAGS_KHR, _) when (value & ~KnownFlags) == 0:
                    request.Debug = (value & EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR) != 0;
                    request.ForwardCompatible = (value & EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR) != 0;
                    isRobust = (value & EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR) != 0;
                    break;

                // This matters only with robust access.
                case (EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_NO_RESET_NOTIFICATION or EGL_LOSE_CONTEXT_ON_RESET):
                    break;
                default:
                    return call.Fail<ContextRequest?>(EGL_BAD_ATTRIBUTE, $"a context cannot have {name:EGL} = {value:EGL}");
            }
        }
        return isRobust ? call.Fail<ContextRequest?>(EGL_BAD_MATCH, $"{request} is not offered with robust access") : request;
    }
}
