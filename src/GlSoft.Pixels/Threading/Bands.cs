using System.Runtime.CompilerServices;

namespace GlSoft.Pixels.Threading;

/// <summary>Work on rows that do not depend on each other, so that any thread may do any of them.</summary>
public interface IRowWork
{
    void Run(int firstRow, int count);
}

/// <summary>
/// Cuts large work on an image into bands of rows, and lets idle threads take some. The caller does whatever they do not, so
/// nothing depends on there being any. One piece of work in the process is on offer at a time; any other is done by its caller.
/// </summary>
public static unsafe class Bands
{
    /// <summary>Costs count pixels that are only copied. Less than this is done before a sleeping thread has woken.</summary>
    public const long LeastSharedCost = 256 << 10;

    private const long BandCost = 32 << 10;

    private static Offer offer;
    private static int isOffering, unclaimed, unfinished;

    /// <summary>Makes threads call <see cref="TryHelp"/>. Null while there are none.</summary>
    public static Action? WakeHelpers { get; set; }

    /// <summary>Returns when all rows are done.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run<T>(T work, int rows, long costOfRow)
        where T : IRowWork, allows ref struct
    {
        if (rows * costOfRow < LeastSharedCost || !TryShare(&RunBand<T>, Unsafe.AsPointer(ref work), rows, costOfRow))
            work.Run(0, rows);
    }

    /// <summary>Does one band, if any is on offer.</summary>
    public static bool TryHelp()
    {
        int band;
        do
        {
            band = Volatile.Read(ref unclaimed) - 1;
            if (band < 0)
                return false;
        }
        while (Interlocked.CompareExchange(ref unclaimed, band, band + 1) != band + 1);

        // The offer cannot end, or be replaced, before this band is finished.
        int first = (offer.BandCount - 1 - band) * offer.RowsInBand;
        try
        {
            offer.Run(offer.Work, first, Math.Min(offer.RowsInBand, offer.Rows - first));
        }
        catch (Exception failure)
        {
            offer.Failure = failure;
        }
        Interlocked.Decrement(ref unfinished);
        return true;
    }

    private static void RunBand<T>(void* work, int firstRow, int count)
        where T : IRowWork, allows ref struct => Unsafe.AsRef<T>(work).Run(firstRow, count);

    private static bool TryShare(delegate*<void*, int, int, void> run, void* work, int rows, long costOfRow)
    {
        if (WakeHelpers is not { } wake || Interlocked.Exchange(ref isOffering, 1) != 0)
            return false;
        offer = new Offer { Run = run, Work = work, Rows = rows, RowsInBand = (int)Math.Max(1, BandCost / costOfRow) };
        unfinished = offer.BandCount;
        Volatile.Write(ref unclaimed, offer.BandCount);
        wake();
        for (SpinWait wait = default; Volatile.Read(ref unfinished) > 0;)
        {
            if (!TryHelp())
                wait.SpinOnce(sleep1Threshold: -1);
        }

        Exception? failure = offer.Failure;
        Volatile.Write(ref isOffering, 0);
        return failure == null ? true : throw failure;
    }

    private struct Offer
    {
        public delegate*<void*, int, int, void> Run;

        /// <summary>On the stack of the thread that offers it.</summary>
        public void* Work;
        public int Rows, RowsInBand;
        public Exception? Failure;

        public readonly int BandCount => ((Rows - 1) / RowsInBand) + 1;
    }
}
