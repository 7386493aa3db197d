using GlSoft.Pixels.Memory;

namespace GlSoft.Shaders.Execution;

/// <summary>
/// A counted reference to one compiled shader stage, all in native memory. It never changes, and any number of threads may run it
/// at once. The default value refers to nothing.
/// </summary>
public readonly unsafe record struct Kernel(SharedBlock Block)
{
    public bool Exists => Block.Exists;

    /// <summary>What the kernel reads, ordered by slot and component. It may overwrite these arrays.</summary>
    public ReadOnlySpan<Port> Inputs => throw new NotImplementedException();

    /// <summary>What the kernel writes, in the same order. Ports may share an array, with each other and with inputs.</summary>
    public ReadOnlySpan<Port> Outputs => throw new NotImplementedException();

    public int ArrayCount => throw new NotImplementedException();

    /// <summary>How many floats <see cref="Prepare"/> writes.</summary>
    public int ConstantCount => throw new NotImplementedException();

    /// <summary>Does the work that depends only on uniforms, once for each change of them.</summary>
    public void Prepare(float* uniforms, float* constants) => throw new NotImplementedException();

    public void Run(Invocation* invocation) => throw new NotImplementedException();
}
