using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Sampling;

/// <summary>The part of a <see cref="Batch"/> that the sampler works in. Each texture unit uses it in turn.</summary>
internal readonly unsafe struct SamplerScratch(byte* start)
{
    public const int Arrays = 23;

    /// <summary>As interpolated, after the division by q.</summary>
    public Coordinates Interpolated
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(start);
    }

    /// <summary>Moved along the axis of anisotropy.</summary>
    public Coordinates Probe
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(start + (3 * Batch.ArrayBytes));
    }

    /// <summary>Brought into the texture: onto a cube's face, or through a wrap mode.</summary>
    public Coordinates Wrapped
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(start + (6 * Batch.ArrayBytes));
    }

    /// <summary>For each fragment of a cube map, the index of its face's first level.</summary>
    public NativeSpan<Vector<int>> Faces
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerBlock(9);
    }

    /// <summary>The offset, in texels, of each footprint's first texel.</summary>
    public NativeSpan<Vector<int>> Offsets
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerBlock(10);
    }

    /// <summary>Each footprint's fractions, of 32768: across in the low word and up in the high one.</summary>
    public NativeSpan<Vector<int>> Fractions
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerBlock(11);
    }

    /// <summary>For each quad, the finer of its levels.</summary>
    public NativeSpan<int> Levels
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerQuad<int>(12);
    }

    public NativeSpan<int> CoarserLevels
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerQuad<int>(13);
    }

    /// <summary>For each quad, the weight of the coarser level.</summary>
    public NativeSpan<float> LevelWeights
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerQuad<float>(14);
    }

    /// <summary>For each quad, all ones where the texture is minified.</summary>
    public NativeSpan<float> Minified
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerQuad<float>(15);
    }

    /// <summary>For each quad, how many samples lie along its axis of anisotropy.</summary>
    public NativeSpan<float> ProbeCounts
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerQuad<float>(16);
    }

    /// <summary>For each quad, one coordinate's change along that axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NativeSpan<float> Axis(int coordinate) => PerQuad<float>(17 + coordinate);

    /// <summary>The offsets of the two slices that a volume is sampled between.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NativeSpan<Vector<int>> SliceOffsets(int slice) => PerBlock(20 + slice);

    /// <summary>The weight of the second of those slices.</summary>
    public NativeSpan<Vector<float>> SliceWeights
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerBlock(22).As<Vector<float>>();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NativeSpan<Vector<int>> PerBlock(int array) => new(start + (array * Batch.ArrayBytes), Batch.Capacity);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NativeSpan<T> PerQuad<T>(int array)
        where T : unmanaged => new(start + (array * Batch.ArrayBytes), Batch.Capacity * PixelBlock.Quads);
}

/// <summary>Arrays of s, t and r.</summary>
internal readonly unsafe struct Coordinates(byte* start)
{
    public NativeSpan<Vector<float>> S
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => this[0];
    }

    public NativeSpan<Vector<float>> T
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => this[1];
    }

    public NativeSpan<Vector<float>> R
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => this[2];
    }

    public NativeSpan<Vector<float>> this[int coordinate]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(start + (coordinate * Batch.ArrayBytes), Batch.Capacity);
    }
}
