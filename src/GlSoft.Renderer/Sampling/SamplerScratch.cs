using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Sampling;

/// <summary>The part of a <see cref="Batch"/> that the sampler works in. Each texture unit uses it in turn.</summary>
internal readonly unsafe struct SamplerScratch(byte* start)
{
    public const int Arrays = (int)Place.End;

    /// <summary>The first array of each member. Coordinates take three arrays, and the slices' offsets two.</summary>
    private enum Place
    {
        Interpolated = 0,
        Probe = Interpolated + 3,
        Wrapped = Probe + 3,
        Faces = Wrapped + 3,
        Offsets,
        Fractions,
        Levels,
        CoarserLevels,
        LevelWeights,
        SquaredScales,
        Minified,
        ProbeCounts,
        ProbeAxis,
        SliceOffsets = ProbeAxis + 3,
        SliceWeights = SliceOffsets + 2,
        End,
    }

    /// <summary>The coordinates as they were interpolated, after the division by q.</summary>
    public Coordinates Interpolated
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(StartOf(Place.Interpolated));
    }

    /// <summary>The coordinates of one probe of anisotropic filtering.</summary>
    public Coordinates Probe
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(StartOf(Place.Probe));
    }

    /// <summary>The coordinates once they are projected onto a cube's face and wrapped.</summary>
    public Coordinates Wrapped
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(StartOf(Place.Wrapped));
    }

    /// <summary>For each fragment of a cube map, the index of its face's first level.</summary>
    public NativeSpan<Vector<int>> Faces
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerBlock(Place.Faces);
    }

    /// <summary>The offset, in texels, of each footprint's first texel.</summary>
    public NativeSpan<Vector<int>> Offsets
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerBlock(Place.Offsets);
    }

    /// <summary>The weights, in 32768ths, of each footprint's right texels in the low 16 bits and of its upper ones above.</summary>
    public NativeSpan<Vector<int>> Fractions
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerBlock(Place.Fractions);
    }

    /// <summary>For each quad, the finer of its levels.</summary>
    public NativeSpan<int> Levels
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerQuad<int>(Place.Levels);
    }

    /// <summary>For each quad, the next level, or the same one where the next has no weight.</summary>
    public NativeSpan<int> CoarserLevels
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerQuad<int>(Place.CoarserLevels);
    }

    /// <summary>For each quad, the weight of the coarser level.</summary>
    public NativeSpan<float> LevelWeights
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerQuad<float>(Place.LevelWeights);
    }

    /// <summary>For each quad, the square of the texels that a step of one pixel covers in the base level.</summary>
    public NativeSpan<float> SquaredScales
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerQuad<float>(Place.SquaredScales);
    }

    /// <summary>For each quad, all ones where the texture is minified.</summary>
    public NativeSpan<float> Minified
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerQuad<float>(Place.Minified);
    }

    /// <summary>For each quad, how many probes lie along its footprint's long axis.</summary>
    public NativeSpan<float> ProbeCounts
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerQuad<float>(Place.ProbeCounts);
    }

    /// <summary>For each quad, one coordinate's change along that axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NativeSpan<float> ProbeAxis(int coordinate) => PerQuad<float>(Place.ProbeAxis + coordinate);

    /// <summary>The offsets of the two slices that a volume is sampled between.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NativeSpan<Vector<int>> SliceOffsets(int slice) => PerBlock(Place.SliceOffsets + slice);

    /// <summary>The weight of the second of those slices.</summary>
    public NativeSpan<Vector<float>> SliceWeights
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => PerBlock(Place.SliceWeights).As<Vector<float>>();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NativeSpan<Vector<int>> PerBlock(Place place) => new(StartOf(place), Batch.Capacity);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NativeSpan<T> PerQuad<T>(Place place)
        where T : unmanaged => new(StartOf(place), Batch.Capacity * PixelBlock.Quads);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte* StartOf(Place place) => start + ((int)place * Batch.ArrayBytes);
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
