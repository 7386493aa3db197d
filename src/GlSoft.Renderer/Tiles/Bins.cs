using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Tiles;

/// <summary>A chunk's primitives, with a bin for each tile that lists the primitives whose boxes touch it, in drawing order.</summary>
internal unsafe struct Bins
{
    /// <summary>
    /// A primitive that touches more tiles is not binned, but put on one list that every tile reads. That keeps the size of the bins
    /// in proportion to the number of primitives.
    /// </summary>
    private const int MostTilesBinned = 48;

    /// <summary>The columns and rows of the tiles that any of the primitives touches. Only these have bins.</summary>
    public PixelBox Tiles;

    private Primitive* primitives;

    /// <summary>All bins lie in this array one after another, row by row. An entry is the index of a primitive.</summary>
    private NativeSpan<int> entries;

    /// <summary>Bin n reaches from entry binStarts[n] up to binStarts[n + 1].</summary>
    private NativeSpan<int> binStarts;
    private NativeSpan<int> largePrimitives;
    private int largeCount;

    /// <summary>Copies the primitives into the scene's memory, and bins them with a counting sort.</summary>
    public static Bins Sort(ReadOnlySpan<Primitive> built, ref Arena memory)
    {
        if (built.IsEmpty)
            return default;
        var bins = new Bins { primitives = memory.Copy(built), Tiles = Tile.TouchedBy(UnionOfBoxes(built)) };
        int binCount = bins.Tiles.Width * bins.Tiles.Height;
        bins.binStarts = Allocate(ref memory, binCount + 1);
        new Span<int>(bins.binStarts.Start, binCount + 1).Clear();

        // A bin's cursor first counts its entries, and then moves from its start to its end, which is the next bin's start.
        var cursors = new NativeSpan<int>(bins.binStarts.At(1, binCount), binCount);
        int largeCount = bins.CountEntries(built.Length, cursors);
        int entryCount = 0;
        for (int bin = 0; bin < binCount; bin++)
        {
            int entriesInBin = cursors[bin];
            cursors[bin] = entryCount;
            entryCount += entriesInBin;
        }
        bins.entries = Allocate(ref memory, entryCount);
        bins.largePrimitives = Allocate(ref memory, largeCount);
        bins.WriteEntries(built.Length, cursors);
        return bins;
    }

    /// <summary>
    /// Appends the addresses of the primitives that can touch a tile, merging its bin with the large ones to keep the order.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AppendTo(ref NativeList<nint> list, int column, int row)
    {
        if (column < Tiles.Left || column >= Tiles.Right || row < Tiles.Bottom || row >= Tiles.Top)
            return;
        int bin = BinOf(Tiles, column, row);
        int* entry = entries.Start + binStarts[bin];
        int* end = entries.Start + binStarts[bin + 1];
        for (int i = 0; i < largeCount; i++)
        {
            int large = largePrimitives[i];
            for (; entry < end && *entry < large; entry++)
                *list.Append() = (nint)(primitives + *entry);
            *list.Append() = (nint)(primitives + large);
        }
        for (; entry < end; entry++)
            *list.Append() = (nint)(primitives + *entry);
    }

    private static NativeSpan<int> Allocate(ref Arena memory, int count) => new(memory.Allocate<int>(count), count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BinOf(PixelBox tiles, int column, int row) => ((row - tiles.Bottom) * tiles.Width) + column - tiles.Left;

    private static PixelBox UnionOfBoxes(ReadOnlySpan<Primitive> primitives)
    {
        Vector128<short> least = Vector128.Create(short.MaxValue), greatest = Vector128<short>.Zero;
        foreach (ref readonly Primitive primitive in primitives)
        {
            Vector128<short> box = primitive.BoxInLanes;
            least = Vector128.Min(least, box);
            greatest = Vector128.Max(greatest, box);
        }
        return new PixelBox(least[0], least[1], greatest[2], greatest[3]);
    }

    /// <summary>Counts the entries that each bin will get, and returns the number of large primitives.</summary>
    private readonly int CountEntries(int primitiveCount, NativeSpan<int> counts)
    {
        PixelBox tiles = Tiles;
        int large = 0;
        for (Primitive* primitive = primitives, end = primitive + primitiveCount; primitive < end; primitive++)
        {
            PixelBox touched = Tile.TouchedBy(primitive->Box);
            int tileCount = touched.Width * touched.Height;
            int firstBin = BinOf(tiles, touched.Left, touched.Bottom);
            if (tileCount == 1)
            {
                counts[firstBin]++;
            }
            else if (tileCount > MostTilesBinned)
            {
                large++;
            }
            else
            {
                for (int rowsLeft = touched.Height; rowsLeft > 0; rowsLeft--, firstBin += tiles.Width)
                {
                    for (int bin = firstBin; bin < firstBin + touched.Width; bin++)
                        counts[bin]++;
                }
            }
        }
        return large;
    }

    private void WriteEntries(int primitiveCount, NativeSpan<int> cursors)
    {
        PixelBox tiles = Tiles;
        NativeSpan<int> allEntries = entries;
        Primitive* primitive = primitives;
        for (int index = 0; index < primitiveCount; index++, primitive++)
        {
            PixelBox touched = Tile.TouchedBy(primitive->Box);
            int tileCount = touched.Width * touched.Height;
            int firstBin = BinOf(tiles, touched.Left, touched.Bottom);
            if (tileCount == 1)
            {
                allEntries[cursors[firstBin]++] = index;
            }
            else if (tileCount > MostTilesBinned)
            {
                largePrimitives[largeCount++] = index;
            }
            else
            {
                for (int rowsLeft = touched.Height; rowsLeft > 0; rowsLeft--, firstBin += tiles.Width)
                {
                    for (int bin = firstBin; bin < firstBin + touched.Width; bin++)
                        allEntries[cursors[bin]++] = index;
                }
            }
        }
    }
}
