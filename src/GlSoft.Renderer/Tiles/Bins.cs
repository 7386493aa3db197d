using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Tiles;

/// <summary>A chunk's primitives, with a list for each tile of those that can touch it.</summary>
internal unsafe struct Bins
{
    /// <summary>A primitive over more tiles is listed once for all, which keeps the lists' size in proportion to the primitives.</summary>
    private const int MostTilesListed = 48;

    public Primitive* Primitives;

    /// <summary>The tiles that any primitive can touch.</summary>
    public PixelBox Tiles;

    /// <summary>Where each tile's part of the entries ends, after a zero.</summary>
    private int* ends;
    private int* entries, everywhere;
    private int everywhereCount;

    /// <summary>Sorts primitives by tile, by counting, and keeps their order within each.</summary>
    public static Bins Sort(ReadOnlySpan<Primitive> built, ref Arena memory)
    {
        if (built.IsEmpty)
            return default;
        var bins = new Bins { Primitives = memory.Copy(built), Tiles = Extent(built) };
        PixelBox tiles = bins.Tiles;
        int columns = tiles.Width, tileCount = columns * tiles.Height, origin = (tiles.Bottom * columns) + tiles.Left;
        var starts = new NativeSpan<int>(bins.ends = memory.Allocate<int>(tileCount + 2), tileCount + 2);
        new Span<int>(starts.Start, tileCount + 2).Clear();
        int large = 0;
        for (Primitive* primitive = bins.Primitives, end = primitive + built.Length; primitive < end; primitive++)
        {
            PixelBox under = Tile.Under(primitive);
            int width = under.Width, height = under.Height, first = (under.Bottom * columns) + under.Left - origin;
            if (width * height == 1)
            {
                starts[first + 2]++;
                continue;
            }
            large += width * height > MostTilesListed ? 1 : 0;
            for (int row = 0; row < height && width * height <= MostTilesListed; row++, first += columns)
            {
                for (int tile = first; tile < first + width; tile++)
                    starts[tile + 2]++;
            }
        }
        for (int tile = 2, total = 0; tile < tileCount + 2; tile++)
            starts[tile] = total += starts[tile];

        var entries = new NativeSpan<int>(bins.entries = memory.Allocate<int>(starts[tileCount + 1]), starts[tileCount + 1]);
        bins.everywhere = memory.Allocate<int>(large);
        for (int i = 0; i < built.Length; i++)
        {
            PixelBox under = Tile.Under(bins.Primitives + i);
            int width = under.Width, height = under.Height, first = (under.Bottom * columns) + under.Left - origin;
            if (width * height == 1)
            {
                entries[starts[first + 1]++] = i;
                continue;
            }
            if (width * height > MostTilesListed)
                bins.everywhere[bins.everywhereCount++] = i;
            for (int row = 0; row < height && width * height <= MostTilesListed; row++, first += columns)
            {
                for (int tile = first; tile < first + width; tile++)
                    entries[starts[tile + 1]++] = i;
            }
        }
        return bins;
    }

    /// <summary>Appends the addresses of the primitives that can touch a tile, in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AppendTo(ref NativeList<nint> list, int column, int row)
    {
        if (column < Tiles.Left || column >= Tiles.Right || row < Tiles.Bottom || row >= Tiles.Top)
            return;
        int tile = ((row - Tiles.Bottom) * Tiles.Width) + column - Tiles.Left;
        int* listed = entries + ends[tile], end = entries + ends[tile + 1];
        for (int next = 0; next < everywhereCount; next++)
        {
            for (; listed < end && *listed < everywhere[next]; listed++)
                *list.Append() = (nint)(Primitives + *listed);
            *list.Append() = (nint)(Primitives + everywhere[next]);
        }
        for (; listed < end; listed++)
            *list.Append() = (nint)(Primitives + *listed);
    }

    private static PixelBox Extent(ReadOnlySpan<Primitive> primitives)
    {
        Vector128<short> low = Vector128.Create(short.MaxValue), high = Vector128<short>.Zero;
        foreach (ref readonly Primitive primitive in primitives)
        {
            Vector128<short> box = Vector128.CreateScalarUnsafe(Unsafe.As<short, double>(ref Unsafe.AsRef(in primitive.Left))).AsInt16();
            (low, high) = (Vector128.Min(low, box), Vector128.Max(high, box));
        }
        var all = new Primitive { Box = new PixelBox(low[0], low[1], high[2], high[3]) };
        return Tile.Under(&all);
    }
}
