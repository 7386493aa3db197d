using GlSoft.Pixels.Images;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Workers;

/// <summary>
/// Tracks which of a scene's jobs have been handed out and finished. Everything but <see cref="Tiles"/> is guarded by the lock of the
/// scene's queue.
/// </summary>
internal sealed class SceneProgress(Scene scene, int threads)
{
    /// <summary>The chunks that are left to whichever thread is free, in order. The recording thread has built the others itself.</summary>
    private readonly int[] publishedChunks = new int[scene.MostChunks];

    private int publishedCount, takenCount, builtCount;
    private int threadsDrawing;
    private bool isSubmitted, areTilesOpen;

    public TileScheduler Tiles { get; } = new(threads);

    /// <summary>How many chunks wait for a thread.</summary>
    public int Backlog => publishedCount - takenCount;

    public void Publish(int chunk) => publishedChunks[publishedCount++] = chunk;

    /// <summary>Notes that no more chunks will come.</summary>
    public void Submit()
    {
        isSubmitted = true;
        TryOpenTiles();
    }

    /// <summary>Returns the next chunk to build. There must be a backlog.</summary>
    public int TakeChunk() => publishedChunks[takenCount++];

    /// <summary>Notes that a chunk is built, and returns whether that has opened the tiles for drawing.</summary>
    public bool FinishChunk()
    {
        builtCount++;
        return TryOpenTiles();
    }

    public bool TryJoinDrawing()
    {
        if (areTilesOpen)
            threadsDrawing++;
        return areTilesOpen;
    }

    /// <summary>
    /// Is called by a thread that has found no tile left. Returns whether it is the last one, so that the scene is drawn.
    /// </summary>
    public bool LeaveDrawing()
    {
        areTilesOpen = false;
        threadsDrawing--;
        return threadsDrawing == 0;
    }

    public void Reset()
    {
        publishedCount = takenCount = builtCount = 0;
        isSubmitted = false;
    }

    private bool TryOpenTiles()
    {
        if (!isSubmitted || builtCount < publishedCount)
            return false;
        PixelBox touched = default;
        foreach (ref Chunk chunk in scene.Chunks)
            touched = touched.Union(chunk.Bins.Tiles);
        Tiles.Distribute(touched.IsEmpty ? default : touched);
        areTilesOpen = true;
        return true;
    }
}
