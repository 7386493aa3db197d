using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Rows;

/// <summary>
/// Converts pixels that are packed in 16 bits to and from a byte for each of their four elements, rounding exactly as the
/// general path does. Both work in whole vectors.
/// </summary>
/// <param name="type">How they are packed.</param>
/// <param name="order">Which element each byte holds.</param>
internal readonly struct ShortPixels(ElementType type, Swizzle order)
{
    private readonly Field first = new(type, order[0]), second = new(type, order[1]);
    private readonly Field third = new(type, order[2]), fourth = new(type, order[3]);

    public static bool Handles(in PixelView view) => view.Format.Type.IsPacked() && view.PixelStride == 2 && !view.SwapsBytes;

    public void Expand(ReadOnlySpan<byte> packed, Span<byte> bytes, int count)
    {
        ReadOnlySpan<Vector<ushort>> source = MemoryMarshal.Cast<byte, Vector<ushort>>(packed);
        Span<Vector<uint>> destination = MemoryMarshal.Cast<byte, Vector<uint>>(bytes);
        for (int i = 0; i * Vector<ushort>.Count < count; i++)
        {
            Vector<ushort> pixels = source[i];
            Vector.Widen(first.Expand(pixels) | (second.Expand(pixels) << 8), out Vector<uint> low0, out Vector<uint> low1);
            Vector.Widen(third.Expand(pixels) | (fourth.Expand(pixels) << 8), out Vector<uint> high0, out Vector<uint> high1);
            destination[2 * i] = low0 | (high0 << 16);
            destination[(2 * i) + 1] = low1 | (high1 << 16);
        }
    }

    public void Pack(ReadOnlySpan<byte> bytes, Span<byte> packed, int count)
    {
        ReadOnlySpan<Vector<uint>> source = MemoryMarshal.Cast<byte, Vector<uint>>(bytes);
        Span<Vector<ushort>> destination = MemoryMarshal.Cast<byte, Vector<ushort>>(packed);
        var lowByte = new Vector<ushort>(0xFF);
        for (int i = 0; i * Vector<ushort>.Count < count; i++)
        {
            (Vector<uint> left, Vector<uint> right) = (source[2 * i], source[(2 * i) + 1]);
            Vector<ushort> low = Vector.Narrow(left, right), high = Vector.Narrow(left >> 16, right >> 16);
            destination[i] = first.Pack(low & lowByte) | second.Pack(low >> 8) | third.Pack(high & lowByte) | fourth.Pack(high >> 8);
        }
    }

    /// <summary>One element of a packed pixel, or a constant.</summary>
    private readonly struct Field
    {
        /// <summary>Products with these shift a value into its field, and the field to the top of its word.</summary>
        private readonly Vector<ushort> place, toTop;
        private readonly Vector<ushort> largest, topBits, factor, bias;

        public Field(ElementType type, int element)
        {
            BitField field = element < Swizzle.Zero ? type.Field(element) : default;
            (place, toTop) = (All(1 << field.Shift), All(1 << (16 - field.Shift - field.Width)));
            (largest, topBits) = (All((int)field.Largest), All((int)field.Largest << (16 - field.Width)));

            // For each value of 1, 4, 5 or 6 bits, (value * times + bias) / 64 is value * 255 / largest, rounded to the nearest.
            int times = field.Width switch { 5 => 527, 6 => 259, 4 => 17 * 64, _ => 255 * 64 };
            (factor, bias) = (All(times << field.Width), All(element == Swizzle.One ? 255 * 64 : field.Width == 5 ? 23 : 33));

            static Vector<ushort> All(int value) => new((ushort)value);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<ushort> Expand(Vector<ushort> pixels) => (Words.MultiplyHigh((pixels * toTop) & topBits, factor) + bias) >> 6;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<ushort> Pack(Vector<ushort> values)
        {
            Vector<ushort> scaled = (values * largest) + new Vector<ushort>(128);
            return ((scaled + (scaled >> 8)) >> 8) * place;
        }
    }
}
