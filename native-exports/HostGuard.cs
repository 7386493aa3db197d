using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.Exports;

/// <summary>What each export does first and last, so that the host's floating-point mode does no harm.</summary>
internal static class HostGuard
{
    /// <summary>No such library exists: the linker binds these functions to the C files beside this one.</summary>
    private const string Glue = "glue";

    /// <summary>
    /// Whether the host has ever called in a floating-point mode other than the default. From then on every command switches modes,
    /// because any command may start a garbage collection, and the collector does floating-point arithmetic.
    /// </summary>
    private static bool hasSeenOtherMode;

    /// <summary>
    /// Switches to the default floating-point mode. It fails only on Windows, while the process ends and no command may run.
    /// </summary>
    /// <param name="saved">What <see cref="Leave"/> needs.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryEnter(out uint saved)
    {
#if WINDOWS
        return Windows.CallFrame.TryBegin(out saved);
#else
        saved = use_default_float_mode();
        return true;
#endif
    }

    /// <summary>
    /// A cheaper <see cref="TryEnter"/> for a command that does no floating-point arithmetic of its own. Such a command may still have to
    /// draw or compile batched vertices first, so the switch of modes is skipped only where the context has none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryEnterIfVerticesWait(out uint saved)
    {
        saved = 0;
        return (!hasSeenOtherMode && Context.Current is { Gate: Gate.None or Gate.Restricted }) || TryEnter(out saved);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Leave(uint saved)
    {
#if WINDOWS
        saved = Windows.CallFrame.End(saved);
#endif
        if (saved != 0)
            LeaveSlowly(saved);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void LeaveSlowly(uint saved)
    {
        hasSeenOtherMode = true;
        restore_float_mode(saved);
    }

    [DllImport(Glue, CallingConvention = CallingConvention.Cdecl)]
    [SuppressGCTransition]
    private static extern uint use_default_float_mode();

    [DllImport(Glue, CallingConvention = CallingConvention.Cdecl)]
    [SuppressGCTransition]
    private static extern void restore_float_mode(uint saved);
}
