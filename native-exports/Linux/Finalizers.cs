#if LINUX
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GlSoft.Exports;

/// <summary>The body of the thread that finalizers.c starts in place of the runtime's finalizer thread.</summary>
internal static class Finalizers
{
    [UnmanagedCallersOnly(EntryPoint = "run_finalizers")]
    public static void Run() => _ = DrainQueue(null);

    /// <summary>The runtime's own loop over the objects that wait to be finalized. It returns how many there were.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.StaticMethod)]
    private static extern uint DrainQueue([UnsafeAccessorType("System.Runtime.__Finalizer, System.Private.CoreLib")] object? type);
}
#endif
