using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GlSoft.Shaders.Glsl.Diagnostics;

/// <summary>Tells whether the stack has room for one more level of the compiler's recursion, and for an exception thrown from it.</summary>
internal static unsafe partial class StackSpace
{
    /// <summary>What the runtime's own test asks for.</summary>
    private static nuint LeastBytes => Environment.Is64BitProcess ? 128u << 10 : 64u << 10;

    /// <summary>The runtime knows only the stack of a thread's first call, so on Windows, where hosts use fibers, we ask anew.</summary>
    public static bool IsSufficient() =>
        OperatingSystem.IsWindows() ? IsSufficientOnWindows() : RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>The JIT binds this import when it compiles the caller, so the caller must be a method that only Windows runs.</summary>
    private static bool IsSufficientOnWindows()
    {
        nuint lowest, highest;
        GetCurrentThreadStackLimits(&lowest, &highest);
        var here = (nuint)(&lowest);
        return here > lowest + LeastBytes;
    }

    [LibraryImport("kernel32.dll")]
    [SuppressGCTransition]
    private static partial void GetCurrentThreadStackLimits(nuint* lowest, nuint* highest);
}
