using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>
/// Converts floats and 16-bit elements to and from a byte for each in one pass, rounding exactly as the general path does.
/// </summary>
[SkipLocalsInit]
internal static class WideElements
{
    public static bool Handles(in PixelView view) => view.Format.Type is ElementType.Float or ElementType.UnsignedShort && !view.SwapsBytes;

    /// <summary>The bytes are a buffer of whole vectors.</summary>
    public static void FromBytes(ElementType type, ReadOnlySpan<byte> bytes, Span<byte> elements)
    {
        ReadOnlySpan<Vector<byte>> source = MemoryMarshal.Cast<byte, Vector<byte>>(bytes);
        Span<Vector<byte>> whole = MemoryMarshal.Cast<byte, Vector<byte>>(elements), last = stackalloc Vector<byte>[sizeof(float)];
        int size = type.Size(), count = whole.Length / size;
        for (int i = 0; i < count; i++)
            Widen(source[i], whole.Slice(i * size, size));
        if (elements[(count * size * Vector<byte>.Count)..] is { IsEmpty: false } rest)
        {
            Widen(source[count], last[..size]);
            MemoryMarshal.AsBytes(last)[..rest.Length].CopyTo(rest);
        }
    }

    public static void ToBytes(ElementType type, ReadOnlySpan<byte> elements, Span<byte> bytes)
    {
        ReadOnlySpan<Vector<byte>> whole = MemoryMarshal.Cast<byte, Vector<byte>>(elements);
        Span<Vector<byte>> destination = MemoryMarshal.Cast<byte, Vector<byte>>(bytes), last = stackalloc Vector<byte>[sizeof(float)];
        int size = type.Size(), count = whole.Length / size;
        for (int i = 0; i < count; i++)
            destination[i] = Narrow(whole.Slice(i * size, size));
        if (elements[(count * size * Vector<byte>.Count)..] is { IsEmpty: false } rest)
        {
            rest.CopyTo(MemoryMarshal.AsBytes(last));
            destination[count] = Narrow(last[..size]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Widen(Vector<byte> bytes, Span<Vector<byte>> wide)
    {
        Vector.Widen(bytes, out Vector<ushort> low, out Vector<ushort> high);
        if (wide.Length == sizeof(ushort))
        {
            (wide[0], wide[1]) = ((low | (low << 8)).As<ushort, byte>(), (high | (high << 8)).As<ushort, byte>());
            return;
        }
        wide[0] = ToFloats(Vector.WidenLower(low));
        wide[1] = ToFloats(Vector.WidenUpper(low));
        wide[2] = ToFloats(Vector.WidenLower(high));
        wide[3] = ToFloats(Vector.WidenUpper(high));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> Narrow(ReadOnlySpan<Vector<byte>> wide) => wide.Length == sizeof(ushort)
        ? Vector.Narrow(FromShorts(wide[0]), FromShorts(wide[1]))
        : Vector.Narrow(Vector.Narrow(FromFloats(wide[0]), FromFloats(wide[1])), Vector.Narrow(FromFloats(wide[2]), FromFloats(wide[3])));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> ToFloats(Vector<uint> values) =>
        (Vector.ConvertToSingle(values.As<uint, int>()) / byte.MaxValue).As<float, byte>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> FromFloats(Vector<byte> floats) =>
        Vector.ConvertToInt32Native((Numbers.Saturate(floats.As<byte, float>()) * byte.MaxValue) + new Vector<float>(0.5f)).As<int, uint>();

    /// <summary>The nearest multiple of 257: the high byte, or its neighbour where the low byte is more than 128 away from it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ushort> FromShorts(Vector<byte> shorts)
    {
        Vector<short> high = shorts.As<byte, short>() >>> 8, distance = (shorts.As<byte, short>() & new Vector<short>(0xFF)) - high;
        var half = new Vector<short>(128);
        return (high - Vector.GreaterThan(distance, half) + Vector.LessThan(distance, -half)).As<short, ushort>();
    }
}
