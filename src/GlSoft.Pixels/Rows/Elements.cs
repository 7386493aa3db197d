using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>Loads and stores single elements at any alignment, and converts them to and from numbers (tables 2.9 and 4.7).</summary>
internal readonly struct Elements
{
    private readonly ElementType type;
    private readonly bool swapsBytes;

    /// <summary>A component is its element times the scale plus the bias.</summary>
    private readonly double scale, bias, inverseScale;

    public Elements(in PixelView view)
    {
        type = view.Format.Type;
        swapsBytes = view.SwapsBytes;
        Size = type.Size();
        bool signed = type is ElementType.SignedByte or ElementType.SignedShort or ElementType.SignedInt;
        double steps = type == ElementType.Float ? 1 : (1L << (8 * Size)) - 1;
        inverseScale = signed ? steps / 2 : steps;
        scale = 1 / inverseScale;
        bias = signed ? 1 / steps : 0;
        Largest = uint.MaxValue >> (32 - (8 * Size) + (signed ? 1 : 0));
    }

    public int Size { get; }

    /// <summary>The largest integer of the type, which is also its index mask (table 4.6).</summary>
    public uint Largest { get; }

    public bool AreFloats => type == ElementType.Float;

    /// <summary>Clamps to [0, 1], and makes 0 of what is not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Saturate(double value) => value > 0 ? (value < 1 ? value : 1) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint LoadBits(ReadOnlySpan<byte> bytes)
    {
        if (Size == 1)
            return bytes[0];
        uint bits = Size == 2 ? MemoryMarshal.Read<ushort>(bytes) : MemoryMarshal.Read<uint>(bytes);
        return swapsBytes ? Swap(bits) : bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreBits(Span<byte> bytes, uint bits)
    {
        if (swapsBytes)
            bits = Swap(bits);
        if (Size == 1)
            bytes[0] = (byte)bits;
        else if (Size == 2)
            MemoryMarshal.Write(bytes, (ushort)bits);
        else
            MemoryMarshal.Write(bytes, bits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LoadNumber(ReadOnlySpan<byte> bytes)
    {
        uint bits = LoadBits(bytes);
        return type switch
        {
            ElementType.SignedByte => (sbyte)bits,
            ElementType.SignedShort => (short)bits,
            ElementType.SignedInt => (int)bits,
            ElementType.Float => BitConverter.UInt32BitsToSingle(bits),
            _ => (double)bits,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LoadComponent(ReadOnlySpan<byte> bytes) => (LoadNumber(bytes) * scale) + bias;

    /// <summary>Floats are stored as they are, and integers are clamped and rounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreComponent(Span<byte> bytes, double value)
    {
        // For signed types, (steps * f - 1) / 2 rounded to the nearest is just steps * f / 2 rounded down.
        double rounding = bias == 0 ? 0.5 : 0;
        StoreBits(bytes, AreFloats
            ? BitConverter.SingleToUInt32Bits((float)value)
            : (uint)double.ConvertToIntegerNative<long>((Saturate(value) * inverseScale) + rounding));
    }

    private uint Swap(uint bits) => BinaryPrimitives.ReverseEndianness(bits) >> (32 - (8 * Size));
}
