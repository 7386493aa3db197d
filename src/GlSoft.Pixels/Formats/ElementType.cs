namespace GlSoft.Pixels.Formats;

/// <summary>How elements are stored (table 3.5). A packed type's name gives its fields' widths from the highest bit down.</summary>
public enum ElementType : byte
{
    Bit,
    UnsignedByte,
    SignedByte,
    UnsignedShort,
    SignedShort,
    UnsignedInt,
    SignedInt,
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
    Packed248,
}

/// <summary>Where a packed type keeps one element.</summary>
internal readonly record struct BitField(int Shift, int Width)
{
    public uint Largest => (1u << Width) - 1;

    public uint Mask => Largest << Shift;
}

public static class ElementTypes
{
    private static ReadOnlySpan<byte> Sizes => [1, 1, 1, 2, 2, 4, 4, 4, 1, 1, 2, 2, 2, 2, 2, 2, 4, 4, 4, 4, 4];

    /// <summary>The widths of the first to fourth element, for each packed type and its reversed twin.</summary>
    private static ReadOnlySpan<byte> FieldWidths =>
    [
        3, 3, 2, 0,
        5, 6, 5, 0,
        4, 4, 4, 4,
        5, 5, 5, 1,
        8, 8, 8, 8,
        10, 10, 10, 2,
        24, 8, 0, 0,
    ];

    /// <summary>Bytes in an element, or in a whole pixel of a packed type.</summary>
    public static int Size(this ElementType type) => Sizes[(int)type];

    public static bool IsPacked(this ElementType type) => type >= ElementType.Packed332;

    /// <summary>How many elements a packed type holds.</summary>
    public static int FieldCount(this ElementType type) => 4 - WidthsOf(type).Count((byte)0);

    /// <summary>Elements past the type's last have no width.</summary>
    internal static BitField Field(this ElementType type, int element)
    {
        ReadOnlySpan<byte> widths = WidthsOf(type);
        int before = 0;
        foreach (byte width in widths[..element])
            before += width;
        bool reversed = (type - ElementType.Packed332) % 2 == 1;
        return new BitField(reversed ? before : (8 * type.Size()) - before - widths[element], widths[element]);
    }

    private static ReadOnlySpan<byte> WidthsOf(ElementType type) => FieldWidths.Slice((type - ElementType.Packed332) / 2 * 4, 4);
}
