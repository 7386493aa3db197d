using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Formats;

/// <summary>
/// Converts one element of pixels that are packed in 16 bits to and from a value from 0 to 255, with a pixel in each 16-bit lane.
/// It rounds exactly as a conversion through floats does.
/// </summary>
public readonly struct ShortField
{
    private const int FractionBits = 6;

    /// <summary>Products with these shift a value into its field, and the field to the top of its lane.</summary>
    private readonly int place, toTop;
    private readonly int largest, topBits, factor, bias;

    /// <param name="type">How pixels are packed.</param>
    /// <param name="element">Which element this is, or <see cref="Swizzle.Zero"/> or <see cref="Swizzle.One"/> for a constant.</param>
    public ShortField(ElementType type, int element)
    {
        BitField field = element < Swizzle.Zero ? type.Field(element) : default;
        place = InBothHalves(1 << field.Shift);
        toTop = InBothHalves(1 << (16 - field.Shift - field.Width));
        largest = InBothHalves((int)field.Largest);
        topBits = InBothHalves((int)field.Largest << (16 - field.Width));

        // For each value of these widths, (value * times + plus) / 64 is value * 255 / largest, rounded to the nearest.
        (int times, int plus) = field.Width switch
        {
            0 => (0, element == Swizzle.One ? byte.MaxValue << FractionBits : 0),
            1 => (byte.MaxValue << FractionBits, 0),
            4 => (17 << FractionBits, 0),
            5 => (527, 23),
            _ => (259, 33),
        };
        factor = InBothHalves(times << field.Width);
        bias = InBothHalves(plus);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<ushort> Expand(Vector<ushort> pixels)
    {
        Vector<ushort> atTop = (pixels * All(toTop)) & All(topBits);
        return (Shorts.MultiplyHigh(atTop, All(factor)) + All(bias)) >> FractionBits;
    }

    /// <summary>Returns the values in their field, with zeros in the other bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<ushort> Pack(Vector<ushort> values) =>
        Vector.AsVectorUInt16(Shorts.DivideBy255(Vector.AsVectorInt16(values * All(largest)))) * All(place);

    /// <summary>The constants are kept as 32 bits, because spreading those over a vector is only a load.</summary>
    private static int InBothHalves(int value) => (ushort)value * 0x10001;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ushort> All(int inBothHalves) => Vector.AsVectorUInt16(Lane.All(inBothHalves));
}
