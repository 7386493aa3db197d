namespace GlSoft.Pixels.Formats;

/// <summary>
/// How elements are stored (OpenGL 3.0, table 3.5). A packed type's name gives its fields' widths from the highest bit down.
/// </summary>
public enum ElementType : byte
{
    Bit,
    UnsignedByte,
    SignedByte,
    UnsignedShort,
    SignedShort,
    UnsignedInt,
    SignedInt,
    Half,
    Float,
    Packed332,
    Packed233Reversed,
    Packed565,
    Packed565Reversed,
    Packed4444,
    Packed4444Reversed,
    Packed5551,
    Packed1555Reversed,
    Packed8888,
    Packed8888Reversed,
    Packed1010102,
    Packed2101010Reversed,
    Packed10F11F11FReversed,
    Packed5999Reversed,
    Packed248,

    /// <summary>Two 32-bit words: a float, and then 24 unused bits above 8 of stencil.</summary>
    Packed32F248Reversed,
}

/// <summary>What the bits of a colour channel or of a depth mean.</summary>
public enum ChannelType : byte
{
    UnsignedNormalized,
    SignedNormalized,

    /// <summary>An IEEE 754 number of 16 or 32 bits.</summary>
    Float,

    /// <summary>A half float without its sign and with a shorter mantissa.</summary>
    UnsignedFloat,

    /// <summary>A mantissa, whose exponent all the channels share.</summary>
    SharedExponent,
}

/// <summary>Where a pixel keeps one element. The shift counts from the lowest bit of the pixel's first byte.</summary>
public readonly record struct BitField(int Shift, int Width)
{
    /// <summary>The largest unsigned number that the field holds.</summary>
    public uint Largest => (uint)((1ul << Width) - 1);

    /// <summary>The field's bits within the 32-bit word that holds it.</summary>
    public uint Mask => Largest << (Shift % 32);
}

public static class ElementTypes
{
    /// <summary>The rows are in the order of <see cref="ElementType"/>, and follow OpenGL 3.0, tables 3.9 to 3.12.</summary>
    private static readonly Row[] Table =
    [
        new(1, ChannelType.UnsignedNormalized),
        new(1, ChannelType.UnsignedNormalized),
        new(1, ChannelType.SignedNormalized),
        new(2, ChannelType.UnsignedNormalized),
        new(2, ChannelType.SignedNormalized),
        new(4, ChannelType.UnsignedNormalized),
        new(4, ChannelType.SignedNormalized),
        new(2, ChannelType.Float),
        new(4, ChannelType.Float),
        new(1, ChannelType.UnsignedNormalized, new(5, 3), new(2, 3), new(0, 2)),
        new(1, ChannelType.UnsignedNormalized, new(0, 3), new(3, 3), new(6, 2)),
        new(2, ChannelType.UnsignedNormalized, new(11, 5), new(5, 6), new(0, 5)),
        new(2, ChannelType.UnsignedNormalized, new(0, 5), new(5, 6), new(11, 5)),
        new(2, ChannelType.UnsignedNormalized, new(12, 4), new(8, 4), new(4, 4), new(0, 4)),
        new(2, ChannelType.UnsignedNormalized, new(0, 4), new(4, 4), new(8, 4), new(12, 4)),
        new(2, ChannelType.UnsignedNormalized, new(11, 5), new(6, 5), new(1, 5), new(0, 1)),
        new(2, ChannelType.UnsignedNormalized, new(0, 5), new(5, 5), new(10, 5), new(15, 1)),
        new(4, ChannelType.UnsignedNormalized, new(24, 8), new(16, 8), new(8, 8), new(0, 8)),
        new(4, ChannelType.UnsignedNormalized, new(0, 8), new(8, 8), new(16, 8), new(24, 8)),
        new(4, ChannelType.UnsignedNormalized, new(22, 10), new(12, 10), new(2, 10), new(0, 2)),
        new(4, ChannelType.UnsignedNormalized, new(0, 10), new(10, 10), new(20, 10), new(30, 2)),
        new(4, ChannelType.UnsignedFloat, new(0, 11), new(11, 11), new(22, 10)),
        new(4, ChannelType.SharedExponent, new(0, 9), new(9, 9), new(18, 9)),
        new(4, ChannelType.UnsignedNormalized, new(8, 24), new(0, 8)),
        new(8, ChannelType.Float, new(0, 32), new(32, 8)),
    ];

    /// <summary>Bytes in an element, or in a whole pixel of a packed type.</summary>
    public static int Size(this ElementType type) => Table[(int)type].Bytes;

    /// <summary>Bytes in the unit whose byte order can be swapped, and to which an offset into a pixel buffer is aligned.</summary>
    public static int WordSize(this ElementType type) => Math.Min(type.Size(), sizeof(uint));

    public static ChannelType Channels(this ElementType type) => Table[(int)type].Channels;

    public static bool IsNormalized(this ChannelType type) => type is ChannelType.UnsignedNormalized or ChannelType.SignedNormalized;

    public static bool IsFloat(this ElementType type) => !type.Channels().IsNormalized();

    public static bool IsPacked(this ElementType type) => type >= ElementType.Packed332;

    /// <summary>How many elements a packed type holds.</summary>
    public static int FieldCount(this ElementType type) => type.Field(3).Width > 0 ? 4 : type.Field(2).Width > 0 ? 3 : 2;

    /// <summary>Where a pixel keeps an element. Elements past a packed type's last have no width.</summary>
    public static BitField Field(this ElementType type, int element)
    {
        ref readonly Row row = ref Table[(int)type];
        if (!type.IsPacked())
            return new BitField(8 * row.Bytes * element, 8 * row.Bytes);
        return element switch { 0 => row.First, 1 => row.Second, 2 => row.Third, _ => row.Fourth };
    }

    private readonly record struct Row(
        int Bytes, ChannelType Channels, BitField First = default, BitField Second = default, BitField Third = default,
        BitField Fourth = default);
}
