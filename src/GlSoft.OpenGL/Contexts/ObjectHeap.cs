using System.Diagnostics;
using System.Runtime.InteropServices;

namespace GlSoft.OpenGL.Contexts;

/// <summary>
/// Refuses new objects well before the runtime's heap is full. In a full heap every allocation first collects all garbage, which takes
/// up to a second, and then fails. With room to spare the refusal is quick, and drawing and deleting go on as usual.
/// </summary>
internal static class ObjectHeap
{
    /// <summary>A 32-bit process has no limit of the runtime's to go by, and shares two gigabytes of addresses with the host.</summary>
    private const long BudgetOf32Bits = 256 << 20;

    /// <summary>A 32-bit heap grows by segments of 16 MB. Where there is no room for four more, it may fill only two.</summary>
    private const int SpareAddresses = 64 << 20, BudgetWithoutSpareAddresses = 32 << 20;

    /// <summary>While objects are refused, measuring again may take no more than one part in this many of the time.</summary>
    private const int MeasuringShare = 20;

    private static readonly Lock Gate = new();
    private static int collectionsSeen;
    private static volatile bool isFull;

    /// <summary>How many objects may still be made while the heap is full: one for each that has been freed.</summary>
    private static int allowance;
    private static bool hasFreedSinceMeasuring;
    private static long earliestNextMeasuring;

    /// <summary>The rest of the heap is for garbage, and for a table of names that doubles.</summary>
    private static long Budget
    {
        get
        {
            if (field == 0)
                field = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 8 * 5;
            return Environment.Is64BitProcess ? field : Math.Min(field, BudgetOf32Bits);
        }
    }

    /// <summary>Comes before an object is made or grows. It looks at the heap only once after each collection.</summary>
    /// <exception cref="OutOfMemoryException">The objects have used up their share of the heap.</exception>
    public static void Admit()
    {
        if (!isFull && GC.CollectionCount(0) == collectionsSeen)
            return;
        lock (Gate)
        {
            if (isFull ? TryAdmitWhileFull() : IsWithinBudget())
                return;
        }
        throw new InsufficientMemoryException();
    }

    public static void NoteFreed()
    {
        if (!isFull)
            return;
        lock (Gate)
        {
            allowance++;
            hasFreedSinceMeasuring = true;
        }
    }

    private static bool IsWithinBudget()
    {
        collectionsSeen = GC.CollectionCount(0);
        return MayGrowTo(GC.GetTotalMemory(forceFullCollection: false)) || CollectAndMeasure();
    }

    private static bool MayGrowTo(long bytes) =>
        bytes <= Budget && (Environment.Is64BitProcess || bytes <= BudgetWithoutSpareAddresses || HasSpareAddresses());

    private static unsafe bool HasSpareAddresses()
    {
        try
        {
            NativeMemory.Free(NativeMemory.Alloc(SpareAddresses));
            return true;
        }
        catch (OutOfMemoryException)
        {
            return false;
        }
    }

    private static bool TryAdmitWhileFull()
    {
        if (allowance > 0)
        {
            allowance--;
            return true;
        }
        return hasFreedSinceMeasuring && Stopwatch.GetTimestamp() >= earliestNextMeasuring && CollectAndMeasure();
    }

    /// <summary>It demands some room below the budget, so that the next full collection is not due at once.</summary>
    private static bool CollectAndMeasure()
    {
        long start = Stopwatch.GetTimestamp();
        GC.Collect();
        long end = Stopwatch.GetTimestamp();
        earliestNextMeasuring = end + ((end - start) * MeasuringShare);
        hasFreedSinceMeasuring = false;
        isFull = !MayGrowTo(GC.GetTotalMemory(forceFullCollection: false) / 7 * 8);
        return !isFull;
    }
}
