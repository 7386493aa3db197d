using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders;

/// <summary>The back end, from a built shader to a kernel.</summary>
public static class KernelCompiler
{
    /// <summary>The caller owns one reference to the kernel. Machine code is made only where it is allowed and can run.</summary>
    /// <exception cref="ShaderLimitException">The shader is too large.</exception>
    public static Kernel Compile(ShaderBuilder shader, bool allowJit) => throw new NotImplementedException();
}
