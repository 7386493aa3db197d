using GlSoft.Pixels.Threading;

namespace GlSoft.Renderer.Workers;

/// <summary>The threads that serve every device of the process. They start with the first work, and sleep while there is none.</summary>
internal static class WorkerPool
{
    private const int StackBytes = 256 << 10;

    private static readonly Lock Gate = new();
    private static SceneQueue[] queues = [];
    private static int threads;

    public static Signal Changes { get; } = new();

    /// <summary>Returns whether any thread serves the queue: the system may refuse to start one.</summary>
    public static bool Add(SceneQueue queue)
    {
        lock (Gate)
        {
            try
            {
                for (; threads < queue.Workers; threads++)
                {
                    int number = threads;
                    new Thread(() => Serve(number), StackBytes) { IsBackground = true, Name = "GlSoft worker" }.UnsafeStart();
                }
            }
            catch (OutOfMemoryException)
            {
                // Fewer threads draw the same picture.
            }
            Volatile.Write(ref queues, [.. queues, queue]);
            if (threads > 0)
                Bands.WakeHelpers = static () => Changes.Raise();
            return threads > 0;
        }
    }

    public static void Remove(SceneQueue queue)
    {
        lock (Gate)
            Volatile.Write(ref queues, Array.FindAll(queues, other => other != queue));
    }

    private static void Serve(int number)
    {
        using var worker = new Worker(number + 1);
        while (true)
        {
            int seen = Changes.Count;
            bool worked = Bands.TryHelp();
            foreach (SceneQueue queue in Volatile.Read(ref queues))
                worked |= number < queue.Workers && queue.TryWork(worker);
            if (!worked)
                Changes.WaitPast(seen);
        }
    }
}
