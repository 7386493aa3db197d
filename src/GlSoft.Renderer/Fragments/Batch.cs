using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Sampling;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments;

/// <summary>
/// Blocks of fragments that share a program, on their way through its stages. The header is followed by arrays with a vector
/// for each block, which together stay in the first-level cache. Blocks are in drawing order and may overlap, so a stage that
/// changes the target must read and write each block before it goes on to the next.
/// </summary>
internal unsafe struct Batch
{
    public const int MostBlocks = 32;

    /// <summary>With room for stages that work on four blocks at a time, which also keeps the arrays from sharing cache sets.</summary>
    public const int Capacity = MostBlocks + 4;

    private const int HeaderBytes = 128;
    private const int OwnArrays = 6;
    private const int ArraysPerColor = 4;

    public FragmentProgram* Program;
    public nint Count;
    public KernelHost Kernels;

    /// <summary>False while every primitive in the batch has one colour all over.</summary>
    public bool HasColorGradients;

    /// <summary>False while every primitive in the batch is white at its vertex A.</summary>
    public bool HasTints;

    /// <summary>False while every texture coordinate in the batch has a q of one.</summary>
    public bool HasProjectiveCoordinates;

    public static int Bytes => HeaderBytes + ((OwnArrays + SamplerScratch.Arrays + ((int)ColorSlot.Count * ArraysPerColor)) * ArrayBytes);

    public static int ArrayBytes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Capacity * sizeof(Vector<float>);
    }

    public NativeSpan<BlockOrigin> Blocks
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Array<BlockOrigin>(0);
    }

    /// <summary>All ones in the lanes whose fragments are alive.</summary>
    public NativeSpan<Vector<int>> Masks
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Array<Vector<int>>(1);
    }

    /// <summary>The weight of each fragment's vertex B.</summary>
    public NativeSpan<Vector<float>> WeightsB
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Array<Vector<float>>(2);
    }

    public NativeSpan<Vector<float>> WeightsC
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Array<Vector<float>>(3);
    }

    /// <summary>24-bit depths, where a stage needs them.</summary>
    public NativeSpan<Vector<int>> Depths
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Array<Vector<int>>(4);
    }

    public NativeSpan<Vector<float>> Coverage
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Array<Vector<float>>(5);
    }

    public SamplerScratch Sampler
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Array<byte>(OwnArrays).Start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NativeSpan<T> Colors<T>(ColorSlot slot)
        where T : unmanaged => Array<T>(OwnArrays + SamplerScratch.Arrays + ((int)slot * ArraysPerColor));

    /// <summary>Takes the blocks through the program's stages, and leaves the batch empty.</summary>
    public static void Run(Batch* batch)
    {
        for (Stage* stage = batch->Program->Stages; stage->Run != null && batch->Count != 0; stage++)
            stage->Run(batch, stage);
        batch->Count = 0;
        batch->HasColorGradients = batch->HasTints = batch->HasProjectiveCoordinates = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NativeSpan<T> Array<T>(int index)
        where T : unmanaged => new((byte*)Unsafe.AsPointer(ref this) + HeaderBytes + (index * ArrayBytes), Capacity);
}

/// <summary>Which primitive a block belongs to, and its first pixel in the target.</summary>
internal unsafe struct BlockOrigin
{
    public Interpolants* Source;
    public int X, Y;

    /// <summary>Each pixel's offset from the reference of the primitive's planes.</summary>
    public readonly (Vector<float> X, Vector<float> Y) Offsets
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Lane.ToFloat(Lane.All(X - Source->ReferenceX) + PixelBlock.Columns),
            Lane.ToFloat(Lane.All(Y - Source->ReferenceY) + PixelBlock.Rows));
    }
}

/// <summary>A batch's arrays of colours.</summary>
internal enum ColorSlot : byte
{
    Primary,
    Result,

    /// <summary>Operand n of a combiner is Operand0 + n.</summary>
    Operand0,
    CombinedAlpha = Operand0 + 4,
    Secondary,

    // The sampler's own.
    Unconverted,
    OtherLevel,
    OtherSample,
    OtherSlice,

    /// <summary>Unit n's texture is Texture0 + n.</summary>
    Texture0,
    Count = Texture0 + RendererLimits.TextureUnits,
}
