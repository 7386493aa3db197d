using System.Diagnostics;

namespace GlSoft.OpenGL.Contexts;

/// <summary>
/// Refuses new objects well before the runtime's heap is full. In a full heap every allocation first collects all garbage, which takes
/// up to a second, and then fails. With room to spare the refusal is quick, and drawing and deleting go on as usual.
/// </summary>
internal static class ObjectHeap
{
    /// <summary>A 32-bit process has no limit of the runtime's to go by, and shares two gigabytes of addresses with the host.</summary>
    private const long BudgetOf32Bits = 256 << 20;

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
        return GC.GetTotalMemory(forceFullCollection: false) <= Budget || CollectAndMeasure();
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
        isFull = GC.GetTotalMemory(forceFullCollection: false) > Budget / 8 * 7;
        return !isFull;
    }
}
