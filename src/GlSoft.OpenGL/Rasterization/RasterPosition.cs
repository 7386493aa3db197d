using System.Numerics;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Rasterization;

/// <summary>The current raster position and its associated data (section 2.13).</summary>
public struct RasterPosition
{
    /// <summary>What bitmaps and images are drawn with. In colour-index mode its colour's X is the index over 255.</summary>
    public WindowVertex Vertex;
    public bool IsValid;

    /// <summary>CURRENT_RASTER_DISTANCE.</summary>
    public float Distance;

    public static RasterPosition Initial(bool colorIndexed)
    {
        var raster = new RasterPosition { IsValid = true };
        raster.Vertex.Position = Vector4.UnitW;
        raster.Vertex.Color = colorIndexed ? new Vector4(1 / 255f, 0, 0, 1) : Vector4.One;
        raster.Vertex.SecondaryColor = Vector4.UnitW;
        ((Span<Vector4>)raster.Vertex.TexCoords).Fill(Vector4.UnitW);
        return raster;
    }
}
