#if WINDOWS
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Windowing.Wgl;

namespace GlSoft.Exports.Windows;

/// <summary>
/// What a call does first and last on Windows alone. It keeps the host's last error, and lets a thread go on calling while it ends.
/// calls.c is the native half, and explains late calls.
/// </summary>
internal static class CallFrame
{
    /// <summary>No such library exists: the linker binds these functions to the C files beside this one.</summary>
    private const string Glue = "glue";

    /// <summary>Marks the saved value of a call that has begun here. A saved floating-point mode leaves this bit clear.</summary>
    private const uint Begun = 1u << 31;

    private enum CallKind
    {
        Ordinary,
        Late,
        AsProcessEnds,
    }

    /// <summary>
    /// Fails as the process ends. Windows kills the driver's threads before it lets other dlls clean up, so a wait for them there
    /// would never return.
    /// </summary>
    /// <param name="saved">What <see cref="End"/> needs. It is 0 for a call that did not begin here.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryBegin(out uint saved)
    {
        saved = 0;
        CallKind kind = begin_call();
        if (kind == CallKind.AsProcessEnds)
            return false;
        saved = use_default_float_mode() | Begun;
        if (kind == CallKind.Late)
            BeginLateCall();
        return true;
    }

    /// <summary>
    /// Returns the floating-point mode to restore, or 0. The thread may have been detached from the runtime by then, so the caller
    /// must touch no object and no thread-static field afterwards.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint End(uint saved)
    {
        if (saved != 0 && end_call(LastError.Take()) == CallKind.Late)
            EndLateCall();
        return saved & ~Begun;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void BeginLateCall() => ParkedContexts.Resume(get_context_ticket());

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void EndLateCall() => end_late_call(ParkedContexts.ParkCurrent());

    [DllImport(Glue, CallingConvention = CallingConvention.Cdecl)]
    [SuppressGCTransition]
    private static extern uint use_default_float_mode();

    [DllImport(Glue, CallingConvention = CallingConvention.Cdecl)]
    [SuppressGCTransition]
    private static extern CallKind begin_call();

    [DllImport(Glue, CallingConvention = CallingConvention.Cdecl)]
    [SuppressGCTransition]
    private static extern CallKind end_call(int error);

    [DllImport(Glue, CallingConvention = CallingConvention.Cdecl)]
    private static extern int get_context_ticket();

    [DllImport(Glue, CallingConvention = CallingConvention.Cdecl)]
    private static extern void end_late_call(int contextTicket);
}
#endif
