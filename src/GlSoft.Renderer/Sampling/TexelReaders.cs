using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>Turns the texels of one storage format into floats, in whatever unit is cheapest to filter in.</summary>
internal unsafe interface ITexelReader
{
    /// <param name="images">The texels of each lane's image; only the first is read where all are the same.</param>
    /// <param name="offsets">In texels.</param>
    /// <param name="isOutside">Set where the border colour stands in.</param>
    /// <param name="r">The third coordinate, for a depth comparison.</param>
    FloatColor Read<TOneImage>(int** images, Vector<int> offsets, Vector<int> isOutside, Vector<float> r)
        where TOneImage : struct, IFlag;

    /// <summary>Makes a colour of filtered texels.</summary>
    FloatColor Finish(FloatColor filtered);
}

internal readonly unsafe struct ByteTexels<TSrgb>(SamplerState* sampler) : ITexelReader
    where TSrgb : struct, IFlag
{
    private readonly int* lights = TSrgb.IsSet ? (int*)Srgb.ToLinearTable : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FloatColor Read<TOneImage>(int** images, Vector<int> offsets, Vector<int> isOutside, Vector<float> r)
        where TOneImage : struct, IFlag
    {
        Vector<int> bits = TexelLoads.Words<TOneImage>(images, offsets);
        var color = FloatColor.FromBgra8(bits);
        if (TSrgb.IsSet)
            color = new(Linearize(bits >>> 16), Linearize(bits >>> 8), Linearize(bits), color.Alpha);
        return Lane.Any(isOutside) ? FloatColor.Select(isOutside, FloatColor.All(sampler->BorderColor), color) : color;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FloatColor Finish(FloatColor filtered) => filtered;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> Linearize(Vector<int> bytes)
    {
        bytes &= Lane.All(255);
        return Vector.AsVectorSingle(Lane.Gather(lights, (int*)&bytes));
    }
}

/// <summary>Sixteen bits a channel, filtered as whole numbers.</summary>
internal readonly unsafe struct DeepTexels(SamplerState* sampler) : ITexelReader
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FloatColor Read<TOneImage>(int** images, Vector<int> offsets, Vector<int> isOutside, Vector<float> r)
        where TOneImage : struct, IFlag
    {
        (Vector<int> redGreen, Vector<int> blueAlpha) = TexelLoads.WordPairs<TOneImage>(images, offsets << 1);
        Vector<int> low = Lane.All(ushort.MaxValue);
        var color = new FloatColor(
            Lane.ToFloat(redGreen & low), Lane.ToFloat(redGreen >>> 16), Lane.ToFloat(blueAlpha & low), Lane.ToFloat(blueAlpha >>> 16));
        return Lane.Any(isOutside) ? FloatColor.Select(isOutside, FloatColor.All(sampler->BorderColor * ushort.MaxValue), color) : color;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FloatColor Finish(FloatColor filtered) => FloatColor.Scale(filtered, Lane.All(1f / ushort.MaxValue));
}

/// <summary>
/// Depths, or the results of comparing with them, filtered in the red channel alone. Comparisons are made in the texels' own
/// 24 bits, so that a reference equals the texel that was made from the same number.
/// </summary>
internal readonly unsafe struct DepthTexels<TCompares>(SamplerState* sampler) : ITexelReader
    where TCompares : struct, IFlag
{
    private readonly RangeTest comparison = new(sampler->DepthComparison);
    private readonly int border = (int)MathF.Round(sampler->BorderColor.X * Depth24.One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FloatColor Read<TOneImage>(int** images, Vector<int> offsets, Vector<int> isOutside, Vector<float> r)
        where TOneImage : struct, IFlag
    {
        Vector<int> depth = Lane.Select(isOutside, Lane.All(border), TexelLoads.Words<TOneImage>(images, offsets) >>> 8);
        Vector<float> value = TCompares.IsSet
            ? Lane.Where(comparison.Holds(Lane.Round(Lane.Saturate(r) * Depth24.One), depth), Vector<float>.One)
            : Lane.ToFloat(depth);
        return new(value, default, default, default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FloatColor Finish(FloatColor filtered)
    {
        Vector<float> value = TCompares.IsSet ? filtered.Red : filtered.Red / Depth24.One;
        Vector<float> gray = sampler->DepthAs == DepthChannels.Alpha ? default : value;
        return new(gray, gray, gray, sampler->DepthAs == DepthChannels.Luminance ? Vector<float>.One : value);
    }
}

/// <summary>Loads from each lane's image, at offsets in 32-bit words.</summary>
internal static unsafe class TexelLoads
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Words<TOneImage>(int** images, Vector<int> offsets)
        where TOneImage : struct, IFlag =>
        TOneImage.IsSet ? Lane.Gather(images[0], (int*)&offsets) : Lane.Gather(images, (int*)&offsets);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<int> First, Vector<int> Second) WordPairs<TOneImage>(int** images, Vector<int> offsets)
        where TOneImage : struct, IFlag
    {
        if (!TOneImage.IsSet)
            return (Words<No>(images, offsets), Words<No>(images, offsets + Vector<int>.One));
        var at = (uint*)&offsets;
        bool isWide = Lane.Count > 4;
        Vector<int> firstQuad =
            PixelBlock.LoadPairs(images[0], (nint)at[0], (nint)at[1], isWide ? (nint)at[4] : 0, isWide ? (nint)at[5] : 0);
        Vector<int> lastQuad =
            PixelBlock.LoadPairs(images[0], (nint)at[2], (nint)at[3], isWide ? (nint)at[6] : 0, isWide ? (nint)at[7] : 0);
        return (Lane.Evens(firstQuad, lastQuad), Lane.Odds(firstQuad, lastQuad));
    }
}
