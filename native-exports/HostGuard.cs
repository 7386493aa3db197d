using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.Exports;

/// <summary>What each export does first and last, so that the host's floating-point mode and its forks do no harm.</summary>
internal static unsafe class HostGuard
{
    /// <summary>No such library exists: the linker binds these functions to the C files beside this one.</summary>
    private const string Glue = "glue";

    /// <summary>Fails in a forked child, whose heap may be half collected: not even a thread's statics may be read there.</summary>
    /// <param name="saved">What <see cref="Leave"/> needs.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryEnter(out uint saved)
    {
        saved = Host.IsForkedChild ? 0 : use_default_float_mode();
        return !Host.IsForkedChild;
    }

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
    private static void LeaveSlowly(uint saved) => restore_float_mode(saved);

    [DllImport(Glue, CallingConvention = CallingConvention.Cdecl)]
    [SuppressGCTransition]
    private static extern uint use_default_float_mode();

    [DllImport(Glue, CallingConvention = CallingConvention.Cdecl)]
    [SuppressGCTransition]
    private static extern void restore_float_mode(uint saved);
}
