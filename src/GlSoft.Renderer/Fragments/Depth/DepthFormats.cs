using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Fragments.Depth;

/// <summary>A 16-bit fraction.</summary>
internal struct Depth16 : IDepthFormat
{
    private const float One = ushort.MaxValue;

    public static int BytesPerTexel => sizeof(ushort);

    public static uint DepthMask => ushort.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Quantize(Vector<float> z) => Lane.Round(z * One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Compare(Vector<int> words, Vector<int> depth) => words - depth;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ReplaceWhere(Vector<int> mask, Vector<int> words, Vector<int> depth) => Lane.Select(mask, depth, words);

    /// <summary>Two steps, because two values of z that are one step apart can round to the same depth.</summary>
    public static float ResolvableDifference(float largestZ) => 2 / One;
}

/// <summary>A 24-bit fraction in the upper bits of a word, above 8 bits of stencil.</summary>
internal struct Depth24 : IDepthFormat
{
    private const int StencilBits = 8;
    private const float One = (1 << 24) - 1;

    public static int BytesPerTexel => sizeof(uint);

    public static uint DepthMask => uint.MaxValue << StencilBits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Quantize(Vector<float> z) => Lane.Round(z * One);

    /// <summary>The window z of stored depths. <see cref="Quantize"/> gives each depth back exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> ToWindowZ(Vector<int> words) => Lane.ToFloat(words >>> StencilBits) / One;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Compare(Vector<int> words, Vector<int> depth) => (words >>> StencilBits) - depth;

    /// <summary>
    /// Subtracting the difference, which the depth test has already worked out, turns the old depth into the new one and leaves
    /// the stencil bits alone. That takes fewer instructions than masking and merging.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ReplaceWhere(Vector<int> mask, Vector<int> words, Vector<int> depth)
    {
        Vector<int> decrease = Compare(words, depth) & mask;
        return words - (decrease << StencilBits);
    }

    /// <summary>Two steps, because two values of z that are one step apart can round to the same depth.</summary>
    public static float ResolvableDifference(float largestZ) => 2 / One;
}

/// <summary>
/// A 32-bit fraction, of which drawing resolves the upper 30 bits, so that a difference fits a <see cref="RangeTest"/>. That loses
/// nothing for a z of 1/128 or more, because the float that holds it has only 24 significant bits.
/// </summary>
internal struct Depth32 : IDepthFormat
{
    private const int UnresolvedBits = 2;
    private const int One = 1 << (32 - UnresolvedBits);

    public static int BytesPerTexel => sizeof(uint);

    public static uint DepthMask => uint.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Quantize(Vector<float> z) => Lane.Round(z * One);

    /// <summary>The stored depth is rounded to 30 bits. Dropping one bit before adding the half keeps the sum from overflowing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Compare(Vector<int> words, Vector<int> depth)
    {
        Vector<int> rounded = ((words >>> 1) + Vector<int>.One) >>> 1;
        return rounded - depth;
    }

    /// <summary>The word for z is z (2^32 - 1), which is z 2^32 - z. The last term rounds to 1 above a half, and else to 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ReplaceWhere(Vector<int> mask, Vector<int> words, Vector<int> depth)
    {
        Vector<int> minusOneAboveHalf = Vector.GreaterThan(depth, Lane.All(One / 2));
        return Lane.Select(mask, (depth << UnresolvedBits) + minusOneAboveHalf, words);
    }

    /// <summary>The float that holds window z is the limit: near 1 it resolves no more than 24 bits.</summary>
    public static float ResolvableDifference(float largestZ) => Depth24.ResolvableDifference(largestZ);
}

/// <summary>A float in [0, 1]. The bits of such floats, read as integers, are below 2^30 and in the floats' own order.</summary>
internal struct Depth32Float : IDepthFormat
{
    private const int MantissaBits = 23;
    private const int ExponentMask = 0xFF << MantissaBits;
    private const int AllButSign = int.MaxValue;

    public static int BytesPerTexel => sizeof(float);

    public static uint DepthMask => uint.MaxValue;

    /// <summary>Negative zero must compare as zero, here and among the stored depths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Quantize(Vector<float> z) => Vector.AsVectorInt32(z) & Lane.All(AllButSign);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Compare(Vector<int> words, Vector<int> depth) => (words & Lane.All(AllButSign)) - depth;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ReplaceWhere(Vector<int> mask, Vector<int> words, Vector<int> depth) => Lane.Select(mask, depth, words);

    /// <summary>2^(e - 23), where e is the exponent of the largest z (ARB_depth_buffer_float, equation 3.11).</summary>
    public static float ResolvableDifference(float largestZ)
    {
        float powerOfTwo = BitConverter.Int32BitsToSingle(BitConverter.SingleToInt32Bits(largestZ) & ExponentMask);
        return powerOfTwo / (1 << MantissaBits);
    }
}

/// <summary>A <see cref="Depth32Float"/>, and then a word for the stencil index.</summary>
internal struct Depth32FloatStencil8 : IDepthFormat
{
    public static int BytesPerTexel => sizeof(float) + sizeof(uint);

    public static uint DepthMask => Depth32Float.DepthMask;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Quantize(Vector<float> z) => Depth32Float.Quantize(z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Compare(Vector<int> words, Vector<int> depth) => Depth32Float.Compare(words, depth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ReplaceWhere(Vector<int> mask, Vector<int> words, Vector<int> depth) =>
        Depth32Float.ReplaceWhere(mask, words, depth);

    public static float ResolvableDifference(float largestZ) => Depth32Float.ResolvableDifference(largestZ);
}
