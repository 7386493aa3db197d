using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.Sampling;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments;

/// <summary>
/// Blocks of fragments that share a program, on their way through its stages. This header is followed in memory by arrays with an
/// element for each block, which together stay in the first-level cache. Blocks are in drawing order, and those of different
/// primitives may overlap. So a stage that changes the target must write one primitive's blocks before it reads the next one's.
/// </summary>
internal unsafe struct Batch
{
    public const int MostBlocks = 32;

    /// <summary>
    /// The length of each array. The extra elements are for stages that work on four blocks at a time. They also keep the arrays
    /// from lying a power of two apart, where they would compete for the same cache sets.
    /// </summary>
    public const int Capacity = MostBlocks + 4;

    private const int HeaderBytes = 128;
    private const int OwnArrays = 6;
    private const int MultisampleArrays = 3;
    private const int ArraysPerColor = 4;

    public FragmentProgram* Program;
    public nint Count;
    public KernelHost Kernels;

    /// <summary>A second batch, in which the stages for samples make a block of each sample. It is null until one needs it.</summary>
    public Batch* Spare;

    /// <summary>False while every primitive in the batch has one colour all over.</summary>
    public bool HasColorGradients;

    /// <summary>False while every primitive in the batch is white at its vertex A.</summary>
    public bool HasTints;

    /// <summary>False while every texture coordinate in the batch has a q of one.</summary>
    public bool HasProjectiveCoordinates;

    public static int Bytes => HeaderBytes + ((FirstMultisampleArray + MultisampleArrays) * ArrayBytes);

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

    /// <summary>Each fragment's barycentric weight of vertex B, corrected for perspective.</summary>
    public NativeSpan<Vector<float>> WeightsB
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Array<Vector<float>>(2);
    }

    /// <summary>The same for vertex C.</summary>
    public NativeSpan<Vector<float>> WeightsC
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Array<Vector<float>>(3);
    }

    /// <summary>Window z, clamped to the program's range. It is filled in only where a stage needs it.</summary>
    public NativeSpan<Vector<float>> Depths
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Array<Vector<float>>(4);
    }

    /// <summary>The part of each pixel that an antialiased primitive covers.</summary>
    public NativeSpan<Vector<float>> Coverage
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Array<Vector<float>>(5);
    }

    /// <summary>Each block's coverage, where the target is multisampled. Only the pixels in <see cref="Masks"/> count.</summary>
    public NativeSpan<ulong> SampleCoverage
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Array<ulong>(FirstMultisampleArray);
    }

    /// <summary>The weight of vertex B at each fragment's centroid. It is filled in only where a shader needs it.</summary>
    public NativeSpan<Vector<float>> CentroidWeightsB => Array<Vector<float>>(FirstMultisampleArray + 1);

    /// <summary>The same for vertex C.</summary>
    public NativeSpan<Vector<float>> CentroidWeightsC => Array<Vector<float>>(FirstMultisampleArray + 2);

    public SamplerScratch Sampler
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Array<byte>(OwnArrays).Start);
    }

    private static int FirstMultisampleArray
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => OwnArrays + SamplerScratch.Arrays + ((int)ColorSlot.Count * ArraysPerColor);
    }

    /// <summary>Returns the covered samples of a block's fragments that are still alive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong LiveCoverage(SamplePattern* pattern, nint block) =>
        SampleCoverage[block] & pattern->CoverageOfPixels(Lane.Signs(Masks[block]));

    /// <summary>Replaces a block's coverage. A fragment that has no sample left dies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetCoverage(nint block, ulong coverage)
    {
        SampleCoverage[block] = coverage;
        Masks[block] = Lane.FromSigns(SamplePattern.TouchedPixels(coverage));
    }

    /// <summary>Returns the first block after the given one that belongs to another primitive, or else the count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nint EndOfPrimitiveAt(nint block)
    {
        nint end = block + 1;
        while (end < Count && Blocks[end].Source == Blocks[block].Source)
            end++;
        return end;
    }

    /// <summary>A slot has room for up to four vectors for each block, whatever they hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NativeSpan<T> Colors<T>(ColorSlot slot)
        where T : unmanaged => Array<T>(OwnArrays + SamplerScratch.Arrays + ((int)slot * ArraysPerColor));

    /// <summary>Takes the blocks through the program's stages, and leaves the batch empty.</summary>
    public static void Run(Batch* batch)
    {
        for (Stage* stage = batch->Program->Stages; stage->Run != null && batch->Count != 0; stage++)
            stage->Run(batch, stage);
        batch->Count = 0;
        batch->HasColorGradients = false;
        batch->HasTints = false;
        batch->HasProjectiveCoordinates = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NativeSpan<T> Array<T>(int index)
        where T : unmanaged => new((byte*)Unsafe.AsPointer(ref this) + HeaderBytes + (index * ArrayBytes), Capacity);
}

/// <summary>Which primitive a block belongs to, and where its lower left pixel is in the target.</summary>
internal unsafe struct BlockOrigin
{
    public Interpolants* Source;
    public int X, Y;

    /// <summary>Each pixel's offset from the primitive's reference pixel, which is what its planes are functions of.</summary>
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

    // A combiner's operands, and the result of an alpha combiner that differs from the colour's.
    Operand0,
    Operand1,
    Operand2,
    Operand3,
    CombinedAlpha,
    Secondary,

    // The sampler's own.
    Unconverted,
    OtherLevel,
    OtherSample,
    OtherSlice,

    /// <summary>Unit n's texture is Texture0 + n.</summary>
    Texture0,
    Count = Texture0 + RendererLimits.TextureUnits,

    // The stages after texturing use the operands' arrays again, since those are still in the cache.
    FogFactors = Operand0,
    Texels = Operand0,
    Blended = Operand1,
}
