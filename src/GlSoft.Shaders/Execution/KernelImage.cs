using GlSoft.Shaders.Jit;

namespace GlSoft.Shaders.Execution;

/// <summary>The start of a kernel's memory. Its tables follow it.</summary>
internal struct KernelImage
{
    public Table<Port> Inputs, Outputs;
    public Table<Operation> Prologue, Operations;
    public Table<Step> Steps;
    public Table<SampleRequest> Requests;
    public int FirstGathered, GatheredCount, ArrayCount;

    /// <summary>Where it exists, it takes the place of the operations.</summary>
    public ExecutableMemory Code;

    /// <summary>The first of the arrays in which machine code keeps what does not fit its registers.</summary>
    public int SpillArray;
}

internal readonly unsafe struct Table<T>(T* start, int count)
    where T : unmanaged
{
    public Span<T> Items => new(start, count);
}
