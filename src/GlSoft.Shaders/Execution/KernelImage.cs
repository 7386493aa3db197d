using GlSoft.Shaders.Jit;

namespace GlSoft.Shaders.Execution;

/// <summary>
/// The start of a kernel's memory, which its tables follow. An invocation's arrays are, in order: those of the values, those of local
/// memory, and those in which machine code spills registers.
/// </summary>
internal struct KernelImage
{
    public NativeTable<Port> Inputs, Outputs, EmittedPorts;
    public NativeTable<Operation> Prologue, Operations;
    public NativeTable<Step> Steps;
    public NativeTable<TextureRequest> TextureRequests;
    public UniformRange IndexedUniforms;
    public int FirstLocalArray, FirstSpillArray, ArrayCount;
    public bool NeedsHelpersInLoops;

    /// <summary>Where it exists, it takes the place of the operations.</summary>
    public ExecutableMemory Code;
}

/// <summary>A run of uniform words.</summary>
public readonly record struct UniformRange(int First, int Count);

internal readonly unsafe struct NativeTable<T>(T* start, int count)
    where T : unmanaged
{
    public Span<T> Items => new(start, count);
}
