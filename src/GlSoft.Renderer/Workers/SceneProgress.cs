using GlSoft.Pixels.Images;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Workers;

/// <summary>Which of a scene's jobs have been handed out. All but its tiles are read and written under its queue's lock.</summary>
internal sealed class SceneProgress(Scene scene, int threads)
{
    /// <summary>The chunks that are left to whichever thread is free, in order.</summary>
    private readonly int[] published = new int[scene.MostChunks];

    private int publishedCount, taken, built, drawers;
    private bool isSubmitted, hasTiles;

    public TileShares Tiles { get; } = new(threads);

    /// <summary>How many chunks wait for a thread.</summary>
    public int Backlog => publishedCount - taken;

    public void Publish(int chunk) => published[publishedCount++] = chunk;

    public void Submit()
    {
        isSubmitted = true;
        TryOpenTiles();
    }

    /// <summary>There must be a backlog.</summary>
    public int TakeChunk() => published[taken++];

    /// <summary>Returns whether the tiles can be drawn from now on.</summary>
    public bool EndChunk()
    {
        built++;
        return TryOpenTiles();
    }

    public bool TryJoinDrawing()
    {
        drawers += hasTiles ? 1 : 0;
        return hasTiles;
    }

    /// <summary>For a thread that has found no tile left. Returns whether it is the last, and so the scene is drawn.</summary>
    public bool LeaveDrawing()
    {
        hasTiles = false;
        return --drawers == 0;
    }

    public void Reset() => (publishedCount, taken, built, isSubmitted) = (0, 0, 0, false);

    private bool TryOpenTiles()
    {
        if (!isSubmitted || built < publishedCount)
            return false;
        PixelBox touched = default;
        foreach (ref Chunk chunk in scene.Chunks)
            touched = touched.Union(chunk.Bins.Tiles);
        Tiles.Deal(touched.IsEmpty ? default : touched);
        return hasTiles = true;
    }
}
