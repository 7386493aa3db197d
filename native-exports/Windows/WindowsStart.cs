#if WINDOWS
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.Exports.Windows;

/// <summary>Connects the driver to its C glue as the runtime starts.</summary>
internal static unsafe class WindowsStart
{
#pragma warning disable CA2255 // This assembly is the library's outermost, so nobody else's start is slowed.
    [ModuleInitializer]
    internal static void Start() => HostCalls.Reserve = &ReserveHostCall;
#pragma warning restore CA2255

    private static void* ReserveHostCall(nuint bytes) => reserve_host_call(bytes);

    [DllImport("glue", CallingConvention = CallingConvention.Cdecl)]
    private static extern void* reserve_host_call(nuint bytes);
}
#endif
