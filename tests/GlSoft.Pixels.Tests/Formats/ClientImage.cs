using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Tests.Formats;

/// <summary>
/// Random pixels in a program's memory, which ends at a guard page. It finds and decodes them as section 3.6.4 does, one
/// element at a time, and shares no arithmetic with the code under test.
/// </summary>
internal sealed unsafe class ClientImage : IDisposable
{
    /// <summary>The highest and the lowest bit of each element, from tables 3.9 to 3.11.</summary>
    private static readonly Dictionary<ElementType, (int Bytes, (int High, int Low)[] Fields)> Packed = new()
    {
        [ElementType.Packed332] = (1, [(7, 5), (4, 2), (1, 0)]),
        [ElementType.Packed233Reversed] = (1, [(2, 0), (5, 3), (7, 6)]),
        [ElementType.Packed565] = (2, [(15, 11), (10, 5), (4, 0)]),
        [ElementType.Packed565Reversed] = (2, [(4, 0), (10, 5), (15, 11)]),
        [ElementType.Packed4444] = (2, [(15, 12), (11, 8), (7, 4), (3, 0)]),
        [ElementType.Packed4444Reversed] = (2, [(3, 0), (7, 4), (11, 8), (15, 12)]),
        [ElementType.Packed5551] = (2, [(15, 11), (10, 6), (5, 1), (0, 0)]),
        [ElementType.Packed1555Reversed] = (2, [(4, 0), (9, 5), (14, 10), (15, 15)]),
        [ElementType.Packed8888] = (4, [(31, 24), (23, 16), (15, 8), (7, 0)]),
        [ElementType.Packed8888Reversed] = (4, [(7, 0), (15, 8), (23, 16), (31, 24)]),
        [ElementType.Packed1010102] = (4, [(31, 22), (21, 12), (11, 2), (1, 0)]),
        [ElementType.Packed2101010Reversed] = (4, [(9, 0), (19, 10), (29, 20), (31, 30)]),
        [ElementType.Packed248] = (4, [(31, 8), (7, 0)]),
    };

    private static readonly string[] ElementNames =
        ["R", "G", "B", "A", "L", "LA", "RG", "RGB", "BGR", "RGBA", "BGRA", "ABGR", "I", "D", "S", "DS"];

    private readonly PixelStore store;
    private readonly GuardedMemory memory;
    private readonly byte[] original;

    public ClientImage(Random random, PixelFormat format, (int Width, int Height, int Depth) size, PixelStore store)
    {
        (Format, (Width, Height, Depth), this.store) = (format, size, store);
        long lastBit = Positions.Max(at => FirstBitOf(at.X, at.Y, at.Z)) + PixelBits;
        memory = new GuardedMemory((int)((lastBit + 7) / 8));
        random.NextBytes(memory.Span);
        if (format.Type == ElementType.Float)
        {
            for (int i = 0; i < memory.Length; i += 4)
            {
                BitConverter.TryWriteBytes(memory.Span[i..], random.NextSingle());
                if (store.SwapsBytes)
                    memory.Span.Slice(i, 4).Reverse();
            }
        }
        original = memory.Span.ToArray();

        Assert.True(store.TryLocate(format, Width, Height, Depth, isVolume: true, out PixelView view, out long extent));
        Assert.Equal(memory.Length, extent);
        View = view.OffsetBy(memory.Data);
    }

    /// <summary>The small floats are left to <c>FloatTransferTests</c>.</summary>
    public static IEnumerable<PixelFormat> ColorFormats =>
        from layout in Enum.GetValues<PixelLayout>()
        from type in Enum.GetValues<ElementType>()
        where layout < PixelLayout.ColorIndex && type is not (ElementType.Bit or ElementType.Packed248)
        where type == ElementType.Float || !type.IsFloat()
        where !Packed.ContainsKey(type) || (Packed[type].Fields.Length == ElementNames[(int)layout].Length && layout != PixelLayout.Bgr)
        select new PixelFormat(layout, type);

    public PixelFormat Format { get; }

    public int Width { get; }

    public int Height { get; }

    public int Depth { get; }

    public PixelView View { get; }

    public Span<byte> Bytes => memory.Span;

    /// <summary>A letter for each element of a pixel.</summary>
    public string Elements => ElementNames[(int)Format.Layout];

    public IEnumerable<(int X, int Y, int Z)> Positions =>
        from z in Enumerable.Range(0, Depth) from y in Enumerable.Range(0, Height) from x in Enumerable.Range(0, Width) select (x, y, z);

    private int ElementBytes => Format.Type switch
    {
        ElementType.Bit or ElementType.UnsignedByte or ElementType.SignedByte => 1,
        ElementType.UnsignedShort or ElementType.SignedShort => 2,
        ElementType.UnsignedInt or ElementType.SignedInt or ElementType.Float => 4,
        _ => Packed[Format.Type].Bytes,
    };

    private int PixelBits =>
        Format.Type == ElementType.Bit ? 1 : 8 * ElementBytes * (Packed.ContainsKey(Format.Type) ? 1 : Elements.Length);

    /// <summary>Storage modes under which no two pixels overlap.</summary>
    public static PixelStore RandomStore(Random random, int width, int height)
    {
        var store = new PixelStore
        {
            Alignment = 1 << random.Next(4),
            SwapsBytes = random.Next(3) == 0,
            LowBitFirst = random.Next(2) == 0,
            Inverted = random.Next(4) == 0,
            SkipRows = random.Next(3),
            SkipImages = random.Next(2),
            ImageHeight = random.Next(2) * (height + random.Next(3)),
        };
        if (random.Next(2) == 0)
            (store.SkipPixels, store.RowLength) = (random.Next(11), width + 10 + random.Next(5));
        return store;
    }

    /// <summary>An element's stored number.</summary>
    public double Number((int X, int Y, int Z) at, int element)
    {
        long bit = FirstBitOf(at.X, at.Y, at.Z);
        if (Format.Type == ElementType.Bit)
            return (memory.Span[(int)(bit / 8)] >> BitInByte(bit)) & 1;
        bool isPacked = Packed.TryGetValue(Format.Type, out var packed);
        byte[] bytes = new byte[4];
        memory.Span.Slice((int)(bit / 8) + (isPacked ? 0 : element * ElementBytes), ElementBytes).CopyTo(bytes);
        if (store.SwapsBytes)
            Array.Reverse(bytes, 0, ElementBytes);
        uint word = BitConverter.ToUInt32(bytes);
        return Format.Type switch
        {
            ElementType.SignedByte => (sbyte)word,
            ElementType.SignedShort => (short)word,
            ElementType.SignedInt => (int)word,
            ElementType.Float => BitConverter.ToSingle(bytes),
            _ => (double)(isPacked ? (word >> packed.Fields[element].Low) & (uint)Steps(element) : word),
        };
    }

    /// <summary>2^n - 1 for an element of n bits, and 1 for a float.</summary>
    public double Steps(int element) => Format.Type == ElementType.Float ? 1
        : Packed.TryGetValue(Format.Type, out var packed) ? Math.Pow(2, packed.Fields[element].High - packed.Fields[element].Low + 1) - 1
        : Math.Pow(2, 8 * ElementBytes) - 1;

    /// <summary>An element as a component (table 2.9).</summary>
    public double Component((int X, int Y, int Z) at, int element) =>
        (Format.Type is ElementType.SignedByte or ElementType.SignedShort or ElementType.SignedInt ? (2 * Number(at, element)) + 1
            : Number(at, element))
        / Steps(element);

    /// <summary>R, G, B or A after the final expansion.</summary>
    public double Channel((int X, int Y, int Z) at, char name) =>
        Elements.IndexOf(name != 'A' && Elements[0] == 'L' ? 'L' : name, StringComparison.Ordinal) is >= 0 and var element
            ? Component(at, element)
            : name == 'A' ? 1 : 0;

    public void AssertOnlyPixelsChanged()
    {
        byte[] changed = [.. original.Select((value, i) => (byte)(value ^ memory.Span[i]))];
        foreach ((int x, int y, int z) in Positions)
        {
            for (long first = FirstBitOf(x, y, z), bit = first; bit < first + PixelBits; bit++)
                changed[bit / 8] &= (byte)~(1 << BitInByte(bit));
        }
        Assert.Equal(-1, changed.AsSpan().IndexOfAnyExcept((byte)0));
    }

    public void Dispose() => memory.Dispose();

    private int BitInByte(long bit) => (int)(store.LowBitFirst ? bit % 8 : 7 - (bit % 8));

    private long FirstBitOf(int x, int y, int z)
    {
        long rowBits = (long)(store.RowLength > 0 ? store.RowLength : Width) * PixelBits;
        long rowBytes = store.Alignment * (long)Math.Ceiling(rowBits / (8.0 * store.Alignment));
        long row = ((long)(store.SkipImages + z) * (store.ImageHeight > 0 ? store.ImageHeight : Height)) + store.SkipRows
            + (store.Inverted ? Height - 1 - y : y);
        return (8 * row * rowBytes) + ((long)(store.SkipPixels + x) * PixelBits);
    }
}
