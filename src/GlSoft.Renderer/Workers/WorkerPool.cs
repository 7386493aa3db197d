using System.Numerics;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Memory;
using GlSoft.Pixels.Threading;

namespace GlSoft.Renderer.Workers;

/// <summary>
/// The threads that serve every device of the process. They start when there is work, and sleep while there is none. They end once no
/// device is left or they have long been idle, because a process lives for as long as any of its threads does.
/// </summary>
internal static class WorkerPool
{
    private const int StackBytes = 256 << 10;
    private const string ThreadName = "GlSoft worker";

    private static readonly TimeSpan IdleLimit = TimeSpan.FromSeconds(1);

    /// <summary>
    /// On Windows the threads never end, because starting one again from a call in the host's DllMain would wait for the loader's lock
    /// for ever.
    /// </summary>
    private static readonly bool MayRetire = !OperatingSystem.IsWindows();

    /// <summary>Guards changes to the fields below.</summary>
    private static readonly Lock Gate = new();
    private static SceneQueue[] queues = [];

    /// <summary>Bit n is set where some queue can use the thread of number n.</summary>
    private static long wanted;

    /// <summary>Bit n is set while the thread of number n runs.</summary>
    private static long running;

    /// <summary>Idle threads wait on this signal. It is raised when there is new work, and when a queue goes.</summary>
    public static Signal Changes { get; } = new();

    public static void Add(SceneQueue queue)
    {
        lock (Gate)
            SetQueues([.. queues, queue]);
        Bands.WakeHelpers = static () => Wake(wakesAll: true);
    }

    public static void Remove(SceneQueue queue)
    {
        lock (Gate)
            SetQueues(Array.FindAll(queues, other => other != queue));
        Changes.Raise();
    }

    /// <summary>Tells the threads of new work, and returns whether any thread runs: the system may refuse to start one.</summary>
    public static bool Wake(bool wakesAll)
    {
        Changes.Raise(wakesAll);
        if ((Volatile.Read(ref wanted) & ~Volatile.Read(ref running)) != 0)
            StartMissingThreads();

        // Every queue can use the first thread.
        return (Volatile.Read(ref running) & BitOf(0)) != 0;
    }

    private static long BitOf(int number) => 1L << number;

    private static long BitsBelow(int number) => BitOf(number) - 1;

    private static void SetQueues(SceneQueue[] changed)
    {
        int mostWorkers = 0;
        foreach (SceneQueue queue in changed)
            mostWorkers = Math.Max(mostWorkers, queue.Workers);
        Volatile.Write(ref queues, changed);
        Volatile.Write(ref wanted, BitsBelow(mostWorkers));
    }

    private static void StartMissingThreads()
    {
        lock (Gate)
        {
            try
            {
                while ((wanted & ~running) != 0)
                {
                    int number = BitOperations.TrailingZeroCount(wanted & ~running);
                    StartThread(number);
                    Interlocked.Or(ref running, BitOf(number));
                }
            }
            catch (OutOfMemoryException)
            {
                // Fewer threads draw the same picture. They are asked for again when a queue next comes or goes.
                Volatile.Write(ref wanted, wanted & running);
            }
        }
    }

    private static unsafe void StartThread(int number)
    {
        if (OperatingSystem.IsWindows())
            WindowsThread.Start(&ServeOnWindows, number, StackBytes);
        else
            new Thread(() => Serve(number), StackBytes) { IsBackground = true, Name = ThreadName }.UnsafeStart();
    }

    [UnmanagedCallersOnly]
    private static uint ServeOnWindows(nint number)
    {
        Thread.CurrentThread.Name = ThreadName;
        Serve((int)number);
        return 0;
    }

    private static void Serve(int number)
    {
        // Worker 0 is the thread that calls the device, so the pool's workers count from 1.
        using (var worker = new Worker(number + 1))
            WorkUntilRetired(worker, number);
        if (Volatile.Read(ref running) == 0)
            NativeHeap.FreeKeptBlocks();
    }

    private static void WorkUntilRetired(Worker worker, int number)
    {
        while (true)
        {
            int seen = Changes.Count;
            SceneQueue[] served = Volatile.Read(ref queues);
            bool hasWorked = Bands.TryHelp();
            foreach (SceneQueue queue in served)
                hasWorked |= number < queue.Workers && queue.TryWork(worker);
            if (hasWorked)
                continue;

            if (!MayRetire)
            {
                Changes.WaitPast(seen);
                continue;
            }
            bool isNeeded = served.Length > 0 && Changes.WaitPast(seen, IdleLimit);
            if (!isNeeded && TryRetire(number, seen))
                return;
        }
    }

    /// <summary>
    /// This clears the thread's bit and then reads the signal, while <see cref="Wake"/> raises the signal and then reads the bits.
    /// So work that comes at this very moment either keeps the thread or starts another.
    /// </summary>
    private static bool TryRetire(int number, int seen)
    {
        lock (Gate)
        {
            Interlocked.And(ref running, ~BitOf(number));
            if (Changes.Count == seen)
                return true;
            Interlocked.Or(ref running, BitOf(number));
            return false;
        }
    }
}
