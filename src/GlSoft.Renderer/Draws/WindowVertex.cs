using System.Numerics;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Draws;

/// <summary>A vertex after lighting, clipping and the viewport: what feedback reports, and what a raster position holds.</summary>
public struct WindowVertex
{
    /// <summary>Window x, y and z, and clip w.</summary>
    public Vector4 Position;
    public Vector4 Color, SecondaryColor;
    public float FogDistance;
    public Eight<Vector4> TexCoords;
}

/// <summary>Gets primitives in place of the rasteriser, in order, during the draw call and on its thread.</summary>
public interface IPrimitiveSink
{
    /// <summary>False where only positions are wanted, which is much cheaper.</summary>
    bool WantsAttributes { get; }

    void Point(in WindowVertex vertex);

    void Line(in WindowVertex from, in WindowVertex to, bool resetsStipple);

    void Polygon(ReadOnlySpan<WindowVertex> vertices);
}
