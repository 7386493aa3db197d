using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Workers;

/// <summary>
/// A device's scenes, in a ring, and the order of their jobs. Only the oldest scene's tiles are drawn, since a later one may read
/// what it draws; the chunks of any are built, which fills the gaps while its last tiles finish. A fence counts scenes.
/// </summary>
internal sealed class SceneQueue : IDisposable
{
    private const int Length = 3;

    /// <summary>Once each worker has this many chunks waiting, the user's thread builds the next itself.</summary>
    private const int BacklogPerWorker = 4;

    private readonly Scene[] scenes = new Scene[Length];
    private readonly SceneProgress[] progress = new SceneProgress[Length];
    private SpinLock gate = new(enableThreadOwnerTracking: false);
    private long submitted, done;
    private bool hasJoinedPool, isServed;
    private volatile bool ranOutOfMemory;

    public SceneQueue(int threads)
    {
        Workers = threads - 1;
        for (int i = 0; i < Length; i++)
        {
            scenes[i] = new Scene(mostChunks: Math.Max(80, 4 * threads));
            progress[i] = new SceneProgress(scenes[i], threads);
        }
        Recording = scenes[0];
    }

    /// <summary>How many of the pool's threads may take jobs.</summary>
    public int Workers { get; }

    /// <summary>What the user's thread works with while it waits.</summary>
    public Worker Helper { get; } = new(number: 0);

    public Scene Recording { get; private set; }

    /// <summary>Whether every submitted scene is done.</summary>
    public bool IsEmpty => IsDone(submitted);

    /// <summary>
    /// Closes the open chunk, and lets workers start on it. Where they are behind, it is built here and now, which is cheaper:
    /// its vertices are still in this core's cache, and their memory then serves the next chunk.
    /// </summary>
    public void PublishChunk()
    {
        SceneProgress jobs = progress[submitted % Length];
        int chunk = Recording.ChunkCount;
        if (jobs.Backlog >= BacklogPerWorker * Workers)
        {
            Build(Helper, Recording, chunk);
            Recording.CloseChunk(isBuilt: true);
            return;
        }

        Recording.CloseChunk(isBuilt: false);
        Enter();
        jobs.Publish(chunk);
        Exit();
        Announce(wakesAll: false);
    }

    public long Submit(ICompletion? then)
    {
        if (Recording.IsEmpty && then == null)
        {
            Recording.Reset();
            return submitted;
        }

        int chunk = Recording.ChunkCount;
        Recording.CloseChunk(isBuilt: false);
        Recording.Completion = then;
        Enter();
        SceneProgress jobs = progress[submitted % Length];
        if (chunk < Recording.ChunkCount)
            jobs.Publish(chunk);
        jobs.Submit();
        submitted++;
        Exit();
        Announce(wakesAll: true);
        Wait(isServed ? submitted - Length + 1 : submitted);
        Recording = scenes[submitted % Length];
        return submitted;
    }

    public bool IsDone(long fence) => Volatile.Read(ref done) >= fence;

    public void Wait(long fence)
    {
        while (true)
        {
            int seen = WorkerPool.Changes.Count;
            if (IsDone(fence))
                return;
            if (!TryWork(Helper))
                WorkerPool.Changes.WaitPast(seen);
        }
    }

    /// <summary>The fence of the last submitted scene that draws to the image, or 0 where none that is unfinished does.</summary>
    public long LastDrawingTo(Image image)
    {
        for (long scene = submitted - 1; scene >= Volatile.Read(ref done); scene--)
        {
            if (scenes[scene % Length].Target.Has(image))
                return scene + 1;
        }
        return 0;
    }

    /// <summary>Whether a worker has had to drop drawing since the last call.</summary>
    public bool TakeMemoryFailure()
    {
        if (!ranOutOfMemory)
            return false;
        ranOutOfMemory = false;
        return true;
    }

    /// <summary>Builds a chunk, or draws tiles until none is left, if either can start.</summary>
    public bool TryWork(Worker worker)
    {
        Enter();
        int slot = (int)(done % Length);
        if (progress[slot].TryJoinDrawing())
        {
            Exit();
            DrawTiles(worker, slot);
            return true;
        }
        for (int i = 0; i < Length; i++, slot = (slot + 1) % Length)
        {
            if (progress[slot].Backlog == 0)
                continue;
            int chunk = progress[slot].TakeChunk();
            Exit();
            BuildChunk(worker, slot, chunk);
            return true;
        }
        Exit();
        return false;
    }

    /// <summary>Everything must be submitted and done.</summary>
    public void Dispose()
    {
        if (hasJoinedPool)
            WorkerPool.Remove(this);
        foreach (Scene scene in scenes)
            scene.Dispose();
        Helper.Dispose();
    }

    private void Build(Worker worker, Scene scene, int chunk)
    {
        try
        {
            worker.Geometry.Build(scene, ref scene.ChunkAt(chunk));
        }
        catch (OutOfMemoryException)
        {
            ranOutOfMemory = true;
        }
    }

    private void BuildChunk(Worker worker, int slot, int chunk)
    {
        Build(worker, scenes[slot], chunk);
        Enter();
        bool opened = progress[slot].EndChunk();
        Exit();
        if (opened)
            WorkerPool.Changes.Raise();
    }

    private void DrawTiles(Worker worker, int slot)
    {
        Scene scene = scenes[slot];
        while (progress[slot].Tiles.TryTake(worker.Number, out int column, out int row))
        {
            try
            {
                worker.Tiles.Run(scene, column, row);
            }
            catch (OutOfMemoryException)
            {
                ranOutOfMemory = true;
            }
        }
        Enter();
        bool isLast = progress[slot].LeaveDrawing();
        Exit();
        if (!isLast)
            return;

        scene.Target.RefreshAprons();
        scene.Completion?.Complete();
        scene.Reset();
        Enter();
        progress[slot].Reset();
        Volatile.Write(ref done, done + 1);
        Exit();
        WorkerPool.Changes.Raise();
    }

    private void Announce(bool wakesAll)
    {
        if (Workers == 0)
            return;
        if (!hasJoinedPool)
            WorkerPool.Add(this);
        hasJoinedPool = true;
        isServed = WorkerPool.Wake(wakesAll);
    }

    private void Enter()
    {
        // It is held for a few instructions, so its holder is running unless the system has just stopped it.
        bool taken = false;
        for (int tries = 0; ; tries++)
        {
            gate.TryEnter(ref taken);
            if (taken)
                return;
            if (tries < 100)
                Cpu.Pause();
            else
                Thread.Yield();
        }
    }

    private void Exit() => gate.Exit(useMemoryBarrier: false);
}
