using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.Exports;

/// <summary>What each export does first and last, so that the host's floating-point mode and its forks do no harm.</summary>
internal static unsafe class HostGuard
{
    /// <summary>No such library exists: the linker binds these functions to the C files beside this one.</summary>
    private const string Glue = "glue";

    /// <summary>Returns what <see cref="Leave"/> needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Enter()
    {
        uint saved = use_default_float_mode();
        if ((saved | Host.State.Alerts) != 0)
            TakeNote(saved);
        return saved;
    }

    /// <summary>Reading the mode can cost as much as a vertex does, so a vertex's commands rely on Begin having looked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint EnterIfAlerted() => Host.State.Alerts == 0 ? 0 : EnterSlowly();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Leave(uint saved)
    {
        if (saved != 0)
            LeaveSlowly(saved);
    }

#if LINUX
#pragma warning disable CA2255 // This assembly is the library's outermost, so nobody else's start is slowed.
    [ModuleInitializer]
    internal static void WatchForks() => watch_forks(Unsafe.AsPointer(ref Host.State));
#pragma warning restore CA2255

    [DllImport(Glue)]
    private static extern void watch_forks(void* state);
#endif

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static uint EnterSlowly() => Enter();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void LeaveSlowly(uint saved) => restore_float_mode(saved);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void TakeNote(uint saved)
    {
        if (saved != 0 && Host.State.Alerts == 0)
            Host.State.Alerts = Host.AltersFloatMode;
        if (Host.IsForkedChild && Context.Current != null)
            Context.Current = null;
    }

    [DllImport(Glue, CallingConvention = CallingConvention.Cdecl)]
    [SuppressGCTransition]
    private static extern uint use_default_float_mode();

    [DllImport(Glue, CallingConvention = CallingConvention.Cdecl)]
    [SuppressGCTransition]
    private static extern void restore_float_mode(uint saved);
}
