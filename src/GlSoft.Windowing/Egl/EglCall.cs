using System.Runtime.CompilerServices;
using GlSoft.Renderer;
using static GlSoft.Windowing.Egl.EglTokens;

namespace GlSoft.Windowing.Egl;

/// <summary>
/// One running EGL command, which ends in <see cref="Succeed()"/> or in an error. Its lookups set the error for a bad argument,
/// and then give null. A command that is cut short by an exception has run out of memory, and its error says so.
/// </summary>
internal readonly unsafe struct EglCall
{
    /// <summary>Counted from EGL_SUCCESS, so that a new thread has that.</summary>
    [ThreadStatic]
    private static int error;

    private readonly string command;

    private EglCall(string command, EglDisplay? display) =>
        (this.command, Display, error) = (command, display!, EGL_BAD_ALLOC - EGL_SUCCESS);

    public EglDisplay Display { get; }

    public static int TakeError() => Interlocked.Exchange(ref error, 0) + EGL_SUCCESS;

    /// <summary>For a command that takes no display.</summary>
    public static EglCall Begin([CallerMemberName] string command = "") => new(command, null);

    /// <summary>Fails unless the display is valid, and initialized if need be.</summary>
    public static bool Begin(nint display, out EglCall call, bool needsInitialized = true, [CallerMemberName] string command = "")
    {
        EglDisplay? found = EglDisplay.Find(display);
        call = new EglCall(command, found);
        if (found == null)
            return call.Refuse(EGL_BAD_DISPLAY, "no such display");
        return found.IsInitialized || !needsInitialized || call.Refuse(EGL_NOT_INITIALIZED, "the display is not initialized");
    }

    public static bool Succeed() => Succeed(true);

    public static T Succeed<T>(T result)
    {
        error = 0;
        return result;
    }

    /// <summary>Sets the error, and returns false.</summary>
    public bool Refuse(int code, string reason)
    {
        ErrorLog.Write("egl", command, reason);
        error = code - EGL_SUCCESS;
        return false;
    }

    /// <summary>Sets the error, and returns null.</summary>
    public T? Fail<T>(int code, string reason)
    {
        Refuse(code, reason);
        return default;
    }

    /// <summary>Ends a query, to which null is the answer for an attribute that the object lacks.</summary>
    public bool Answer(int? answer, int* value)
    {
        if (answer == null)
            return Refuse(EGL_BAD_ATTRIBUTE, "the object has no such attribute");
        if (value == null)
            return Refuse(EGL_BAD_PARAMETER, "value is null");
        *value = answer.Value;
        return Succeed();
    }

    public EglConfig? Config(nint handle) => Display.Configs.Find(handle) ?? Fail<EglConfig>(EGL_BAD_CONFIG, "no such config");

    public EglContext? Context(nint handle) => Display.Contexts[handle] ?? Fail<EglContext>(EGL_BAD_CONTEXT, "no such context");

    public EglSurface? Surface(nint handle) => Display.Surfaces[handle] ?? Fail<EglSurface>(EGL_BAD_SURFACE, "no such surface");

    public Fence? Sync(nint handle) => Display.Syncs[handle] ?? Fail<Fence>(EGL_BAD_PARAMETER, "no such sync object");
}
