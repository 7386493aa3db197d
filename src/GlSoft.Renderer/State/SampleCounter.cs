using GlSoft.Pixels.Memory;

namespace GlSoft.Renderer.State;

/// <summary>A counted reference to a count of fragments. Its value is final once the draws that used it are done.</summary>
public readonly unsafe record struct SampleCounter(SharedBlock Block)
{
    public long Value => Interlocked.Read(ref *(long*)Block.Data);

    public static SampleCounter Create() => new(SharedBlock.Allocate(sizeof(long), zeroed: true));

    internal void Add(long samples) => Interlocked.Add(ref *(long*)Block.Data, samples);
}
