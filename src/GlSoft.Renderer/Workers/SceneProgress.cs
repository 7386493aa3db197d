using GlSoft.Pixels.Images;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Workers;

/// <summary>Which of a scene's jobs have been handed out. It is read and written under its queue's lock.</summary>
internal struct SceneProgress
{
    public int ChunksPublished, ChunksTaken, ChunksBuilt;
    public bool IsSubmitted;

    /// <summary>The tiles to draw, as columns and rows, once every chunk is built.</summary>
    public PixelBox Tiles;
    public int TileCount, TilesTaken;

    /// <summary>Counted down without the lock.</summary>
    public int TilesLeft;

    /// <summary>Returns whether the tiles can be drawn from now on. An empty scene has one, so that some job ends it.</summary>
    public bool TryOpenTiles(Scene scene)
    {
        if (!IsSubmitted || ChunksBuilt < ChunksPublished)
            return false;
        foreach (ref Chunk chunk in scene.Chunks)
            Tiles = Tiles.Union(chunk.Bins.Tiles);
        if (Tiles.IsEmpty)
            Tiles = new PixelBox(0, 0, 1, 1);
        TileCount = TilesLeft = Tiles.Width * Tiles.Height;
        return true;
    }
}
