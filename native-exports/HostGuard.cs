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

    /// <summary>From then on every command gets the default mode: any may collect garbage, and the collector computes.</summary>
    private static bool hasSeenOtherMode;

    /// <summary>Fails where no command may run any more.</summary>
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

    /// <summary>For a command whose only arithmetic is that of the vertices which it may have to draw or compile first.</summary>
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
