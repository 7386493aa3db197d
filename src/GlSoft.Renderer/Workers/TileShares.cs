using GlSoft.Pixels.Images;

namespace GlSoft.Renderer.Workers;

/// <summary>
/// Hands out a scene's tiles without a lock. Each thread has a band of the target, which it draws from the front, and then takes from
/// the back of the others'. So threads seldom draw side by side, where each one's prefetcher would take the other's cache lines, and
/// a tile tends to stay in one core's cache from frame to frame.
/// </summary>
internal sealed class TileShares(int threads)
{
    /// <summary>Words from one band to the next, which gives each cache lines of its own.</summary>
    private const int Apart = 16;

    /// <summary>A band's first tile that is left in the low half, and its end in the high half.</summary>
    private readonly long[] bands = new long[(threads + 1) * Apart];

    private PixelBox tiles;

    /// <summary>No thread may be taking tiles meanwhile.</summary>
    public void Deal(PixelBox columnsAndRows)
    {
        tiles = columnsAndRows;
        long count = tiles.Width * tiles.Height;
        for (int thread = 0; thread < threads; thread++)
            BandOf(thread) = (count * thread / threads) | ((count * (thread + 1) / threads) << 32);
    }

    public bool TryTake(int thread, out int column, out int row)
    {
        for (int other = 0; other < threads; other++)
        {
            ref long band = ref BandOf((thread + other) % threads);
            for (long seen = Volatile.Read(ref band); (int)seen < (int)(seen >> 32); seen = Volatile.Read(ref band))
            {
                if (Interlocked.CompareExchange(ref band, other == 0 ? seen + 1 : seen - (1L << 32), seen) != seen)
                    continue;
                (row, column) = Math.DivRem(other == 0 ? (int)seen : (int)(seen >> 32) - 1, tiles.Width);
                (column, row) = (tiles.Left + column, tiles.Bottom + row);
                return true;
            }
        }
        (column, row) = (0, 0);
        return false;
    }

    private ref long BandOf(int thread) => ref bands[((thread + 1) * Apart) - 1];
}
