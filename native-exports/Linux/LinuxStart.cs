#if LINUX
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing;

namespace GlSoft.Exports;

/// <summary>Connects the driver to its C glue as the runtime starts, which happens again in a forked child.</summary>
internal static unsafe class LinuxStart
{
#pragma warning disable CA2255 // This assembly is the library's outermost, so nobody else's start is slowed.
    [ModuleInitializer]
    internal static void Start()
    {
        Inheritance.Adopt(inheritance_slot());
        HostCalls.Reserve = &ReserveHostCall;
    }
#pragma warning restore CA2255

    private static void* ReserveHostCall(nuint bytes) => reserve_host_call(bytes);

    [DllImport("glue")]
    private static extern void** inheritance_slot();

    [DllImport("glue")]
    private static extern void* reserve_host_call(nuint bytes);
}
#endif
