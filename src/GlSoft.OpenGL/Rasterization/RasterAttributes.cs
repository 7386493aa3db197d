using System.Numerics;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Rasterization;

/// <summary>POINT_BIT.</summary>
public struct PointAttributes()
{
    public float Size = 1, MinSize, MaxSize = RendererLimits.PointSize, FadeThreshold = 1;
    public Vector3 Attenuation = Vector3.UnitX;
    public bool Smooth, Sprite, SpriteOriginIsBottom;

    /// <summary>A bit for each unit whose COORD_REPLACE is set.</summary>
    public byte SpriteUnits;
}

/// <summary>LINE_BIT.</summary>
public struct LineAttributes()
{
    public float Width = 1;
    public bool Smooth, Stippled;
    public ushort StipplePattern = ushort.MaxValue, StippleFactor = 1;
}

/// <summary>POLYGON_BIT.</summary>
public struct PolygonAttributes()
{
    public bool Culls, FrontIsClockwise, Smooth, Stippled;
    public GLenum CulledFace = GL_BACK;
    public PolygonMode FrontMode, BackMode;
    public bool OffsetsFill, OffsetsLines, OffsetsPoints;
    public float OffsetFactor, OffsetUnits;
}
