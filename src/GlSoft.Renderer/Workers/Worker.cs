using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Workers;

/// <summary>What one thread needs to do either kind of job. Each part is made when it is first used.</summary>
internal sealed class Worker : IDisposable
{
    private GeometryWorker? geometry;
    private TileRenderer? tiles;

    public GeometryWorker Geometry => geometry ??= new GeometryWorker();

    public TileRenderer Tiles => tiles ??= new TileRenderer();

    public void Dispose()
    {
        geometry?.Dispose();
        tiles?.Dispose();
    }
}
