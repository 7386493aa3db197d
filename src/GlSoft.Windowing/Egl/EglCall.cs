using System.Diagnostics.CodeAnalysis;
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

    private EglCall(EglDisplay? display)
    {
        Display = display!;
        error = EGL_BAD_ALLOC - EGL_SUCCESS;
    }

    public EglDisplay Display { get; }

    public static int TakeError() => Interlocked.Exchange(ref error, 0) + EGL_SUCCESS;

    /// <summary>For a command that takes no display.</summary>
    public static EglCall Begin() => new(null);

    /// <summary>Fails unless the display is valid, and initialized if need be.</summary>
    public static bool Begin(nint display, out EglCall call, bool needsInitialized = true)
    {
        EglDisplay? found = EglDisplay.Find(display);
        call = new EglCall(found);
        if (found == null)
            return call.Refuse(EGL_BAD_DISPLAY, $"there is no display {display:X}");
        return found.IsInitialized || !needsInitialized || call.Refuse(EGL_NOT_INITIALIZED, $"display {display:X} is not initialized");
    }

    public static bool Succeed() => Succeed(true);

    public static T Succeed<T>(T result)
    {
        error = 0;
        return result;
    }

    /// <summary>Sets the error, and returns false.</summary>
    [SuppressMessage("Performance", "CA1822", Justification = "Only a command that has begun may set the error.")]
    public bool Refuse(int code, in Explanation reason)
    {
        ErrorLog.Write(reason);
        error = code - EGL_SUCCESS;
        return false;
    }

    /// <summary>Sets the error, and returns null.</summary>
    public T? Fail<T>(int code, in Explanation reason)
    {
        Refuse(code, reason);
        return default;
    }

    /// <summary>Ends a query, to which null is the answer for an attribute that the object lacks.</summary>
    public bool Answer(int attribute, int? answer, int* value)
    {
        if (answer == null)
            return Refuse(EGL_BAD_ATTRIBUTE, $"the object has no attribute {attribute:EGL}");
        if (value == null)
            return Refuse(EGL_BAD_PARAMETER, "value is null");
        *value = answer.Value;
        return Succeed();
    }

    public EglConfig? Config(nint handle) =>
        Display.Configs.Find(handle) ?? Fail<EglConfig>(EGL_BAD_CONFIG, $"there is no config {handle:X}");

    public EglContext? Context(nint handle) =>
        Display.Contexts[handle] ?? Fail<EglContext>(EGL_BAD_CONTEXT, $"there is no context {handle:X}");

    public EglSurface? Surface(nint handle) =>
        Display.Surfaces[handle] ?? Fail<EglSurface>(EGL_BAD_SURFACE, $"there is no surface {handle:X}");

    public Fence? Sync(nint handle) => Display.Syncs[handle] ?? Fail<Fence>(EGL_BAD_PARAMETER, $"there is no sync object {handle:X}");
}
