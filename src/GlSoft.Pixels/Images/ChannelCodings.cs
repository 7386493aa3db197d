using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Images;

/// <summary>Where a texel keeps one element, with the constants that converting it needs.</summary>
internal readonly struct ChannelField
{
    /// <summary>Which of a texel's 32-bit words holds the element, its lowest bit in that word, and its number of bits.</summary>
    public readonly int Word, Shift, Width;

    /// <summary>A mask of the lowest <see cref="Width"/> bits.</summary>
    public readonly int Mask;

    /// <summary>The normalized integer that stands for one, and its inverse.</summary>
    public readonly float One, InverseOfOne;

    public ChannelField(BitField field, ChannelType type)
    {
        (Word, Shift) = Math.DivRem(field.Shift, 32);
        Width = field.Width;
        Mask = (int)field.Largest;
        One = type == ChannelType.SignedNormalized ? field.Largest / 2 : field.Largest;
        InverseOfOne = 1 / One;
    }

    /// <summary>The element's bits, moved to the low end of each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Extract(Vector<int> word) => (word >>> Shift) & Lane.All(Mask);
}

/// <summary>Converts one element of a <see cref="ChannelType"/> in each lane, for <see cref="TexelCodec"/>.</summary>
internal interface IChannelCoding
{
    /// <summary>Takes the whole word that holds the element.</summary>
    static abstract Vector<float> Decode(Vector<int> word, in ChannelField field);

    /// <summary>Returns the element in the low bits, with zeros above it.</summary>
    static abstract Vector<int> Encode(Vector<float> value, in ChannelField field);
}

/// <summary>OpenGL 3.1, equations 2.1 and 2.4.</summary>
internal readonly struct UnsignedNormalizedCoding : IChannelCoding
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Decode(Vector<int> word, in ChannelField field) => Lane.ToFloat(field.Extract(word)) * field.InverseOfOne;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Encode(Vector<float> value, in ChannelField field) => Lane.Round(Lane.Saturate(value) * field.One);
}

/// <summary>OpenGL 3.1, equations 2.3 and 2.6: zero is exact, and the two lowest integers both stand for -1.</summary>
internal readonly struct SignedNormalizedCoding : IChannelCoding
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Decode(Vector<int> word, in ChannelField field)
    {
        Vector<int> atTop = word << (32 - field.Width - field.Shift);
        Vector<int> signExtended = atTop >> (32 - field.Width);
        return Lane.Max(Lane.ToFloat(signExtended) * field.InverseOfOne, Lane.All(-1f));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Encode(Vector<float> value, in ChannelField field)
    {
        // NaN must become zero, and clamping alone would make it -1.
        Vector<float> number = Vector.AndNot(value, Vector.IsNaN(value));
        Vector<float> clamped = Lane.Clamp(number, Lane.All(-1f), Vector<float>.One);
        return Lane.Round(clamped * field.One) & Lane.All(field.Mask);
    }
}

internal readonly struct SrgbCoding : IChannelCoding
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Decode(Vector<int> word, in ChannelField field) => Srgb.ToLinear(field.Extract(word));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Encode(Vector<float> value, in ChannelField field) => Srgb.FromLinear(value);
}

internal readonly struct HalfCoding : IChannelCoding
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Decode(Vector<int> word, in ChannelField field) => SmallFloats.FromHalf(word >>> field.Shift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Encode(Vector<float> value, in ChannelField field) => SmallFloats.ToHalf(value);
}

internal readonly struct FloatCoding : IChannelCoding
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Decode(Vector<int> word, in ChannelField field) => Vector.AsVectorSingle(word);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Encode(Vector<float> value, in ChannelField field) => Vector.AsVectorInt32(value);
}

internal readonly struct UnsignedFloatCoding : IChannelCoding
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Decode(Vector<int> word, in ChannelField field) =>
        SmallFloats.FromUnsigned(field.Extract(word), field.Width - SmallFloats.ExponentBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Encode(Vector<float> value, in ChannelField field) =>
        SmallFloats.ToUnsigned(value, field.Width - SmallFloats.ExponentBits);
}
