using GlSoft.OpenGL.Dispatch;
using GlSoft.Renderer;
using static GlSoft.Windowing.Egl.EglTokens;

namespace GlSoft.Windowing.Egl;

/// <summary>Fences (EGL 1.5, section 3.8.1, EGL_KHR_fence_sync and EGL_KHR_wait_sync).</summary>
public static unsafe class EglSyncCommands
{
    public static nint CreateSync(nint display, uint type, nint* attributes) =>
        EglCall.Begin(display, out EglCall call) ? Create(call, type, attributes, EGL_BAD_PARAMETER) : 0;

    public static nint CreateSyncKHR(nint display, uint type, int* attributes) =>
        EglCall.Begin(display, out EglCall call) ? Create(call, type, attributes, EGL_BAD_ATTRIBUTE) : 0;

    [Alias("eglDestroySyncKHR")]
    public static bool DestroySync(nint display, nint sync)
    {
        if (!EglCall.Begin(display, out EglCall call) || call.Sync(sync) == null)
            return false;
        call.Display.Syncs.Remove(sync);
        return EglCall.Succeed();
    }

    /// <summary>A fence is flushed when it is made, so the flag has nothing left to do.</summary>
    [Alias("eglClientWaitSyncKHR")]
    public static int ClientWaitSync(nint display, nint sync, int flags, ulong nanoseconds) =>
        EglCall.Begin(display, out EglCall call) && call.Sync(sync) is { } found
            ? EglCall.Succeed(found.Wait(EglContext.Current?.Gl.Device, nanoseconds) ? EGL_CONDITION_SATISFIED : EGL_TIMEOUT_EXPIRED)
            : EGL_FALSE;

    /// <summary>The server that waits is the calling thread.</summary>
    [Alias("eglWaitSyncKHR")]
    public static bool WaitSync(nint display, nint sync, int flags)
    {
        if (!EglCall.Begin(display, out EglCall call) || call.Sync(sync) is not { } found)
            return false;
        if (EglContext.Current == null)
            return call.Refuse(EGL_BAD_MATCH, "no context is current");
        if (flags != 0)
            return call.Refuse(EGL_BAD_PARAMETER, $"flags {flags:X} is not 0");
        found.Wait(EglContext.Current.Gl.Device, ulong.MaxValue);
        return EglCall.Succeed();
    }

    public static bool GetSyncAttrib(nint display, nint sync, int attribute, nint* value)
    {
        int narrow = 0;
        if (!GetSyncAttribKHR(display, sync, attribute, value == null ? null : &narrow))
            return false;
        *value = narrow;
        return true;
    }

    public static bool GetSyncAttribKHR(nint display, nint sync, int attribute, int* value)
    {
        if (!EglCall.Begin(display, out EglCall call) || call.Sync(sync) is not { } found)
            return false;
        int? answer = attribute switch
        {
            EGL_SYNC_TYPE => EGL_SYNC_FENCE,
            EGL_SYNC_STATUS => found.IsPassed ? EGL_SIGNALED : EGL_UNSIGNALED,
            EGL_SYNC_CONDITION => EGL_SYNC_PRIOR_COMMANDS_COMPLETE,
            _ => null,
        };
        return call.Answer(attribute, answer, value);
    }

    private static nint Create(EglCall call, uint type, AttributeList attributes, int badType)
    {
        if (type != EGL_SYNC_FENCE)
            return call.Fail<nint>(badType, $"type {type:EGL} is not EGL_SYNC_FENCE");
        if (attributes.TryNext(out int name, out _))
            return call.Fail<nint>(EGL_BAD_ATTRIBUTE, $"a fence has no attribute {name:EGL} to set");
        if (EglContext.Current is not { } context || context.Display != call.Display)
            return call.Fail<nint>(EGL_BAD_MATCH, $"no context of display {call.Display.Handle:X} is current");
        context.Gl.FlushVertices();
        return EglCall.Succeed(call.Display.Syncs.Add(new Fence(context.Gl.Device)));
    }
}
