using System.Diagnostics;
using System.Runtime.InteropServices;

namespace GlSoft.OpenGL.Contexts;

/// <summary>
/// Refuses new objects well before the runtime's heap is full. In a full heap every allocation first collects all garbage, which takes
/// up to a second, and then fails. With room to spare the refusal is quick, and drawing and deleting go on as usual.
/// </summary>
internal static class ObjectHeap
{
    /// <summary>In a 32-bit process the runtime's heap has no set limit, and shares two gigabytes of addresses with the host.</summary>
    private const long BudgetIn32BitProcess = 256 << 20;

    /// <summary>
    /// A 32-bit heap grows by segments of 16 MB. Objects may take more than two segments only while the process has free addresses for
    /// four more.
    /// </summary>
    private const int SpareAddresses = 64 << 20, BudgetWithoutSpareAddresses = 32 << 20;

    /// <summary>
    /// Measuring the heap takes a full collection. While objects are refused, the next one waits this many times as long as the last one
    /// took.
    /// </summary>
    private const int PauseFactor = 20;

    private static readonly Lock Gate = new();
    private static int collectionsSeen;
    private static volatile bool isFull;

    /// <summary>How many objects may still be made while the heap is full: one for each that has been freed.</summary>
    private static int allowance;
    private static bool hasFreedSinceMeasuring;
    private static long earliestNextMeasuring;

    /// <summary>
    /// The bytes that objects may take: five eighths of the heap. The rest is for garbage, and for a table of object names that doubles
    /// its size.
    /// </summary>
    private static long Budget
    {
        get
        {
            if (field == 0)
                field = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 8 * 5;
            return Environment.Is64BitProcess ? field : Math.Min(field, BudgetIn32BitProcess);
        }
    }

    /// <summary>Must be called before an object is made or grows. It looks at the heap only once after each collection.</summary>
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

    /// <summary>
    /// Collects all garbage, and returns whether there is room for more objects. An eighth of the budget must be free, so that the next
    /// full collection is not due at once.
    /// </summary>
    private static bool CollectAndMeasure()
    {
        long start = Stopwatch.GetTimestamp();
        GC.Collect();
        long end = Stopwatch.GetTimestamp();
        earliestNextMeasuring = end + ((end - start) * PauseFactor);
        hasFreedSinceMeasuring = false;
        long liveBytes = GC.GetTotalMemory(forceFullCollection: false);
        long bytesWithHeadroom = liveBytes / 7 * 8;
        isFull = !MayGrowTo(bytesWithHeadroom);
        return !isFull;
    }
}
