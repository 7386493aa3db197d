using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// Where a pixel's samples lie, and the arithmetic of coverage. A block's coverage is 64 bits: byte s belongs to sample s, and its
/// bit n to the pixel in lane n.
/// </summary>
internal unsafe struct SamplePattern
{
    public const int BitsPerSample = 8;

    private const int MostSamples = RendererLimits.Samples;
    private const int SubpixelsPerSixteenth = Subpixels.One / 16;

    /// <summary>For each sample count, the pattern and then its twin that has every sample at the centre.</summary>
    private static readonly SamplePattern* Patterns = MakePatterns();

    /// <summary>Each sample's distance from its pixel's centre, in subpixels.</summary>
    public fixed int OffsetX[MostSamples], OffsetY[MostSamples];
    public int Count;

    /// <summary>Whether all samples are taken to lie at the centre, as they are while MULTISAMPLE is disabled.</summary>
    public bool IsAtCenters;

    /// <summary>The coverage of a block whose every sample is covered.</summary>
    public ulong FullCoverage;

    /// <summary>The coverage of all samples of lane 0. Multiplying by it copies one sample's byte to all the others.</summary>
    private ulong firstPixel;

    /// <summary>For each sample, its distance in each lane from the centre of the block, in pixels.</summary>
    private NativeSpan<Vector<float>> laneX, laneY;

    /// <summary>The standard positions of Direct3D and Vulkan, in sixteenths of a pixel from its centre: x, then y.</summary>
    private static ReadOnlySpan<sbyte> PositionsFor(int samples) => samples switch
    {
        2 => [4, 4, -4, -4],
        4 => [-2, -6, 6, -2, -6, 2, 2, 6],
        _ => [1, -3, -1, 3, 5, 1, -3, -5, -5, 5, -7, -1, 3, 7, 7, -7],
    };

    /// <summary>There are patterns of 2, 4 and 8 samples.</summary>
    public static SamplePattern* For(int samples, bool isAtCenters = false) =>
        Patterns + (2 * (BitOperations.Log2((uint)samples) - 1)) + (isAtCenters ? 1 : 0);

    /// <summary>Returns a bit for each pixel in which the sample is covered.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PixelsOfSample(ulong coverage, int sample) => (byte)(coverage >> (sample * BitsPerSample));

    /// <summary>Returns the coverage of one sample in the pixels whose bits are set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong CoverageOfSample(int pixels, int sample) => (ulong)(uint)pixels << (sample * BitsPerSample);

    /// <summary>Returns a bit for each pixel in which any sample is covered, by folding the eight bytes onto each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TouchedPixels(ulong coverage)
    {
        coverage |= coverage >> 32;
        coverage |= coverage >> 16;
        return (byte)(coverage | (coverage >> 8));
    }

    /// <summary>Returns the coverage of all samples of the pixels whose bits are set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ulong CoverageOfPixels(int pixels) => (uint)pixels * firstPixel;

    /// <summary>Tells whether each pixel has either all of its samples covered, or none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool CoversWholePixels(ulong coverage) => coverage == CoverageOfPixels(PixelsOfSample(coverage, 0));

    /// <summary>Returns the coverage, in every pixel, of the samples whose bits are set.</summary>
    public readonly ulong CoverageOfSamples(uint samples)
    {
        ulong coverage = 0;
        foreach (int sample in SetBits.In(samples & ((1u << Count) - 1)))
            coverage |= CoverageOfSample(PixelsOfSample(FullCoverage, 0), sample);
        return coverage;
    }

    /// <summary>Returns a sample's distance from the centre of its pixel, in pixels.</summary>
    public readonly Vector2 OffsetOf(int sample) => new Vector2(OffsetX[sample], OffsetY[sample]) / Subpixels.One;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float> XInBlock(int sample) => laneX[sample];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float> YInBlock(int sample) => laneY[sample];

    private static SamplePattern* MakePatterns()
    {
        int count = 2 * BitOperations.Log2(MostSamples);
        var patterns = (SamplePattern*)NativeHeap.Allocate((nuint)(count * sizeof(SamplePattern)), zeroed: true);
        for (int i = 0; i < count; i++)
            patterns[i].Fill(samples: 2 << (i / 2), isAtCenters: i % 2 == 1);
        return patterns;
    }

    private void Fill(int samples, bool isAtCenters)
    {
        Count = samples;
        IsAtCenters = isAtCenters;
        laneX = new(NativeHeap.Allocate((nuint)(2 * samples * sizeof(Vector<float>))), samples);
        laneY = new(laneX.Start + samples, samples);
        ReadOnlySpan<sbyte> positions = PositionsFor(samples);
        for (int sample = 0; sample < samples; sample++)
        {
            OffsetX[sample] = isAtCenters ? 0 : positions[2 * sample] * SubpixelsPerSixteenth;
            OffsetY[sample] = isAtCenters ? 0 : positions[(2 * sample) + 1] * SubpixelsPerSixteenth;
            Vector2 ofFirstLane = OffsetOf(sample) - TileBlocks.CenterOffset;
            laneX[sample] = Lane.ToFloat(PixelBlock.Columns) + Lane.All(ofFirstLane.X);
            laneY[sample] = Lane.ToFloat(PixelBlock.Rows) + Lane.All(ofFirstLane.Y);
            firstPixel |= CoverageOfSample(pixels: 1, sample);
        }
        FullCoverage = CoverageOfPixels((1 << Lane.Count) - 1);
    }
}
