using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Workers;

/// <summary>The memory that one thread needs to build chunks and to draw tiles. Each part is made when it is first used.</summary>
internal sealed class Worker(int number) : IDisposable
{
    private GeometryWorker? geometry;
    private TileRenderer? tiles;

    /// <summary>The thread that calls the device has number 0, and the pool's threads have the numbers from 1 on.</summary>
    public int Number => number;

    public GeometryWorker Geometry => geometry ??= new GeometryWorker();

    public TileRenderer Tiles => tiles ??= new TileRenderer();

    public void Dispose()
    {
        geometry?.Dispose();
        tiles?.Dispose();
    }
}
