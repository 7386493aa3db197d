using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;

namespace GlSoft.Renderer.Workers;

/// <summary>
/// Hands out a scene's tiles by work stealing, without a lock. Each thread has a band of the target, which it draws from the front.
/// When that is done, it steals from the back of the others' bands. So threads seldom draw side by side, where each one's prefetcher
/// would take the other's cache lines, and a tile tends to stay in one core's cache from frame to frame.
/// </summary>
internal sealed class TileScheduler(int threads)
{
    /// <summary>The bands lie 128 bytes apart, so that they share neither a cache line nor a pair that is fetched together.</summary>
    private const int BandSpacing = 16;

    /// <summary>Each <see cref="Band"/> is stored as a long, so that both of its ends can be changed atomically.</summary>
    private readonly long[] bands = new long[(threads + 1) * BandSpacing];

    private PixelBox tiles;

    /// <summary>Divides a box of columns and rows of tiles among the threads. No thread may be taking tiles meanwhile.</summary>
    public void Distribute(PixelBox columnsAndRows)
    {
        tiles = columnsAndRows;
        long count = tiles.Width * tiles.Height;
        for (int thread = 0; thread < threads; thread++)
            BandOf(thread) = new Band(First: (int)(count * thread / threads), End: (int)(count * (thread + 1) / threads)).Bits;
    }

    /// <summary>Returns false where no tile is left.</summary>
    public bool TryTake(int thread, out int column, out int row)
    {
        for (int step = 0; step < threads; step++)
        {
            if (!TryTakeFrom(ref BandOf((thread + step) % threads), isOwn: step == 0, out int tile))
                continue;
            column = tiles.Left + (tile % tiles.Width);
            row = tiles.Bottom + (tile / tiles.Width);
            return true;
        }
        (column, row) = (0, 0);
        return false;
    }

    private static bool TryTakeFrom(ref long stored, bool isOwn, out int tile)
    {
        while (true)
        {
            Band band = Unsafe.BitCast<long, Band>(Volatile.Read(ref stored));
            tile = isOwn ? band.First : band.End - 1;
            if (band.First >= band.End)
                return false;
            Band rest = isOwn ? band with { First = tile + 1 } : band with { End = tile };
            if (Interlocked.CompareExchange(ref stored, rest.Bits, band.Bits) == band.Bits)
                return true;
        }
    }

    /// <summary>The first band is also kept away from the array's length, which every thread reads.</summary>
    private ref long BandOf(int thread) => ref bands[((thread + 1) * BandSpacing) - 1];

    /// <summary>The tiles of a band that are left, numbered row by row.</summary>
    private readonly record struct Band(int First, int End)
    {
        public long Bits => Unsafe.BitCast<Band, long>(this);
    }
}
