using System.Runtime.CompilerServices;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Tiles;

/// <summary>The feature of computing barycentric weights, which a primitive whose attributes are all constant does without.</summary>
internal struct Weights;

/// <summary>A worker's <see cref="Fragments.Batch"/> while blocks are appended to it. Primitives of one program share it.</summary>
internal sealed unsafe class BatchBuilder : IDisposable
{
    /// <summary>The batch is followed by the interpolants of its primitives, of which there is at most one for each block.</summary>
    private static readonly nuint Bytes = (nuint)Fragments.Batch.Bytes + (Fragments.Batch.MostBlocks * Interpolants.MostBytes);

    private Interpolants* nextInterpolants;

    public Batch* Batch { get; } = (Batch*)NativeHeap.Allocate(Bytes, zeroed: true);

    private Interpolants* FirstInterpolants => (Interpolants*)((byte*)Batch + Fragments.Batch.Bytes);

    /// <summary>Empties the batch, in which a kernel that ran out of memory may have left blocks behind.</summary>
    public void Begin()
    {
        Batch->Count = 0;
        nextInterpolants = FirstInterpolants;
    }

    /// <summary>Gives the batch the spare one that the stages for samples need.</summary>
    public void AddSpareBatch()
    {
        if (Batch->Spare == null)
            Batch->Spare = (Batch*)NativeHeap.Allocate((nuint)Fragments.Batch.Bytes, zeroed: true);
    }

    /// <summary>Sets up a primitive's interpolants. They last until the batch is flushed.</summary>
    public Interpolants* BeginPrimitive(ScannedPrimitive* scanned)
    {
        if (scanned->Primitive->Program != Batch->Program)
        {
            Flush();
            Batch->Program = scanned->Primitive->Program;
        }
        Interpolants* source = nextInterpolants;
        nextInterpolants = AttributeSetup.Fill(Batch, source, scanned);
        return source;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flush()
    {
        if (Batch->Count == 0)
            return;
        Fragments.Batch.Run(Batch);
        nextInterpolants = FirstInterpolants;
    }

    public void Dispose()
    {
        Batch->Kernels.Dispose();
        NativeHeap.Free(Batch->Spare, (nuint)Fragments.Batch.Bytes);
        NativeHeap.Free(Batch, Bytes);
    }
}
