using GlSoft.Pixels.Images;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Workers;

/// <summary>
/// Holds a device's scenes in a ring, and decides the order of their jobs. Only the oldest scene's tiles are drawn, since a later scene
/// may read what it draws. The chunks of any scene may be built, which fills the gaps while the oldest one's last tiles finish.
/// <para>A fence is a number of scenes: fence n is passed once the first n scenes that were submitted have been drawn.</para>
/// </summary>
internal sealed class SceneQueue : IDisposable
{
    /// <summary>One scene is being recorded while up to two are queued.</summary>
    private const int RingLength = 3;

    /// <summary>Once each worker has this many chunks waiting, the caller's thread builds the next one itself.</summary>
    private const int BacklogPerWorker = 4;

    /// <summary>A scene has room for this many chunks, and for more where there are so many workers that they could use them.</summary>
    private const int UsualChunksPerScene = 80;

    private readonly Scene[] scenes = new Scene[RingLength];
    private readonly SceneProgress[] progress = new SceneProgress[RingLength];

    /// <summary>Guards <see cref="progress"/>, and changes to the two counts of scenes.</summary>
    private BriefLock gate = new();
    private long submittedScenes, finishedScenes;
    private bool hasJoinedPool, isServedByPool;
    private volatile bool ranOutOfMemory;

    public SceneQueue(int threads)
    {
        Workers = threads - 1;
        for (int slot = 0; slot < RingLength; slot++)
        {
            scenes[slot] = new Scene(mostChunks: Math.Max(UsualChunksPerScene, BacklogPerWorker * threads));
            progress[slot] = new SceneProgress(scenes[slot], threads);
        }
        Recording = scenes[0];
    }

    /// <summary>How many of the pool's threads may take jobs.</summary>
    public int Workers { get; }

    /// <summary>The caller's thread uses this to help with the work whenever it would otherwise wait.</summary>
    public Worker CallersWorker { get; } = new(number: 0);

    public Scene Recording { get; private set; }

    /// <summary>Tells whether every submitted scene has been drawn.</summary>
    public bool IsEmpty => IsDone(submittedScenes);

    /// <summary>
    /// Closes the open chunk, and lets workers start on it. If they are behind, it is built here and now, which is cheaper:
    /// its vertices are still in this core's cache, and their memory can then serve the next chunk.
    /// </summary>
    public void PublishChunk()
    {
        SceneProgress jobs = progress[SlotOf(submittedScenes)];
        int chunk = Recording.ClosedChunkCount;
        if (jobs.Backlog >= BacklogPerWorker * Workers)
        {
            BuildOrDrop(CallersWorker, Recording, chunk);
            Recording.CloseChunk(isBuilt: true);
            return;
        }

        Recording.CloseChunk(isBuilt: false);
        gate.Enter();
        jobs.Publish(chunk);
        gate.Exit();
        WakeWorkers(wakesAll: false);
    }

    /// <summary>Queues the scene that is being recorded, waits until the ring has room for the next, and returns the fence.</summary>
    public long Submit(ICompletion? then)
    {
        if (Recording.IsEmpty && then == null)
        {
            Recording.Reset();
            return submittedScenes;
        }

        SceneProgress jobs = progress[SlotOf(submittedScenes)];
        bool hadOpenChunk = Recording.HasOpenChunk;
        if (hadOpenChunk)
            Recording.CloseChunk(isBuilt: false);
        Recording.Completion = then;
        gate.Enter();
        if (hadOpenChunk)
            jobs.Publish(Recording.ClosedChunkCount - 1);
        jobs.Submit();
        submittedScenes++;
        gate.Exit();
        WakeWorkers(wakesAll: true);

        // Without workers nobody else would ever draw the scene, so it is drawn now.
        int scenesLeftQueued = isServedByPool ? RingLength - 1 : 0;
        Wait(submittedScenes - scenesLeftQueued);
        Recording = scenes[SlotOf(submittedScenes)];
        return submittedScenes;
    }

    public bool IsDone(long fence) => Volatile.Read(ref finishedScenes) >= fence;

    /// <summary>Helps with the work until the fence is passed, and sleeps only while there is nothing to help with.</summary>
    public void Wait(long fence)
    {
        while (true)
        {
            int seenChanges = WorkerPool.Changes.Count;
            if (IsDone(fence))
                return;
            if (!TryWork(CallersWorker))
                WorkerPool.Changes.WaitPast(seenChanges);
        }
    }

    /// <summary>Returns the fence of the last unfinished scene that draws to the image, or 0 where there is none.</summary>
    public long LastFenceDrawingTo(Image image)
    {
        for (long scene = submittedScenes - 1; scene >= Volatile.Read(ref finishedScenes); scene--)
        {
            if (scenes[SlotOf(scene)].Target.Has(image))
                return scene + 1;
        }
        return 0;
    }

    /// <summary>Tells whether any drawing has been dropped for lack of memory since the last call.</summary>
    public bool TakeMemoryFailure()
    {
        if (!ranOutOfMemory)
            return false;
        ranOutOfMemory = false;
        return true;
    }

    /// <summary>
    /// Draws the oldest scene's tiles until none is left, or else builds one chunk. Returns false where it can do neither.
    /// </summary>
    public bool TryWork(Worker worker)
    {
        gate.Enter();
        int oldest = SlotOf(finishedScenes);
        if (progress[oldest].TryJoinDrawing())
        {
            gate.Exit();
            DrawTiles(worker, oldest);
            return true;
        }
        for (int age = 0; age < RingLength; age++)
        {
            int slot = SlotOf(oldest + age);
            if (progress[slot].Backlog == 0)
                continue;
            int chunk = progress[slot].TakeChunk();
            gate.Exit();
            BuildPublishedChunk(worker, slot, chunk);
            return true;
        }
        gate.Exit();
        return false;
    }

    /// <summary>Every scene must have been submitted and drawn.</summary>
    public void Dispose()
    {
        if (hasJoinedPool)
            WorkerPool.Remove(this);
        foreach (Scene scene in scenes)
            scene.Dispose();
        CallersWorker.Dispose();
    }

    private static int SlotOf(long scene) => (int)(scene % RingLength);

    private void BuildOrDrop(Worker worker, Scene scene, int chunk)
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

    private void BuildPublishedChunk(Worker worker, int slot, int chunk)
    {
        BuildOrDrop(worker, scenes[slot], chunk);
        gate.Enter();
        bool hasOpenedTiles = progress[slot].FinishChunk();
        gate.Exit();
        if (hasOpenedTiles)
            WorkerPool.Changes.Raise();
    }

    private void DrawTiles(Worker worker, int slot)
    {
        while (progress[slot].Tiles.TryTake(worker.Number, out int column, out int row))
        {
            try
            {
                worker.Tiles.Run(scenes[slot], column, row);
            }
            catch (OutOfMemoryException)
            {
                ranOutOfMemory = true;
            }
        }
        gate.Enter();
        bool isLast = progress[slot].LeaveDrawing();
        gate.Exit();
        if (isLast)
            FinishScene(slot);
    }

    /// <summary>The fence is passed last, so that whoever waits for it finds the scene's storage unpinned.</summary>
    private void FinishScene(int slot)
    {
        Scene scene = scenes[slot];
        scene.Target.RefreshAprons();
        scene.Completion?.Complete();
        scene.Reset();
        gate.Enter();
        progress[slot].Reset();
        Volatile.Write(ref finishedScenes, finishedScenes + 1);
        gate.Exit();
        WorkerPool.Changes.Raise();
    }

    private void WakeWorkers(bool wakesAll)
    {
        if (Workers == 0)
            return;
        if (!hasJoinedPool)
            WorkerPool.Add(this);
        hasJoinedPool = true;
        isServedByPool = WorkerPool.Wake(wakesAll);
    }
}
