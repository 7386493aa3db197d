using System.Numerics;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Draws;

/// <summary>A vertex after lighting, clipping and the viewport. Feedback reports these, and the raster position is one.</summary>
public struct WindowVertex
{
    /// <summary>The x, y and z are window coordinates, and w is that of the clip position.</summary>
    public Vector4 Position;
    public Vector4 Color, SecondaryColor;
    public float FogDistance;
    public Eight<Vector4> TexCoords;
}

/// <summary>Receives primitives in place of the rasteriser. It gets them in order, during the draw call and on its thread.</summary>
public interface IPrimitiveSink
{
    /// <summary>Is false where only positions are wanted, which is much cheaper.</summary>
    bool WantsAttributes { get; }

    void Point(in WindowVertex vertex);

    void Line(in WindowVertex from, in WindowVertex to, bool resetsStipple);

    void Polygon(ReadOnlySpan<WindowVertex> vertices);
}
