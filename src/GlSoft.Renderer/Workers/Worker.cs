using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Workers;

/// <summary>What one thread needs to do either kind of job. Each part is made when it is first used.</summary>
internal sealed class Worker(int number) : IDisposable
{
    private GeometryWorker? geometry;
    private TileRenderer? tiles;

    /// <summary>Zero for the user's thread, and from one on for the pool's.</summary>
    public int Number => number;

    public GeometryWorker Geometry => geometry ??= new GeometryWorker();

    public TileRenderer Tiles => tiles ??= new TileRenderer();

    public void Dispose()
    {
        geometry?.Dispose();
        tiles?.Dispose();
    }
}
