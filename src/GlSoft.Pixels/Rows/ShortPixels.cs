using System.Numerics;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>
/// Converts pixels that are packed in 16 bits to and from a byte for each of their four elements, rounding exactly as the
/// general path does. Both work in whole vectors.
/// </summary>
/// <param name="type">How they are packed.</param>
/// <param name="order">Which element each byte holds.</param>
internal readonly struct ShortPixels(ElementType type, Swizzle order)
{
    private readonly ShortField first = new(type, order[0]), second = new(type, order[1]);
    private readonly ShortField third = new(type, order[2]), fourth = new(type, order[3]);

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
            Vector<uint> left = source[2 * i], right = source[(2 * i) + 1];
            Vector<ushort> low = Vector.Narrow(left, right), high = Vector.Narrow(left >> 16, right >> 16);
            destination[i] = first.Pack(low & lowByte) | second.Pack(low >> 8) | third.Pack(high & lowByte) | fourth.Pack(high >> 8);
        }
    }
}
