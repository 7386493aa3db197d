using System.Numerics;
using System.Runtime.CompilerServices;

namespace GlSoft.Renderer.State;

/// <summary>What turns transformed vertices into fragments.</summary>
public struct RasterState
{
    public Viewport Viewport;

    /// <summary>Clamps depth to the viewport's range instead of clipping at the near and far planes.</summary>
    public bool ClampsDepth;
    public bool FlatShaded;

    /// <summary>While flat shading: a line or a triangle has its first vertex's colour. Quadrilaterals keep their last.</summary>
    public bool FirstVertexProvokes;

    /// <summary>Only for points that go to a sink: the four sides of the view do not clip them.</summary>
    public bool KeepsPointsBeyondSides;

    /// <summary>A bit for each of <see cref="ClipPlanes"/>, which are in eye space.</summary>
    public byte EnabledClipPlanes;
    public Eight<Vector4> ClipPlanes;
    public PointState Points;
    public LineState Lines;
    public PolygonState Polygons;
}

public record struct Viewport(int X, int Y, int Width, int Height, float Near, float Far);

public struct PointState
{
    public float Size, MinSize, MaxSize;

    /// <summary>The constant, linear and quadratic terms; (1, 0, 0) for none.</summary>
    public Vector3 Attenuation;
    public bool Smooth, Sprite, SpriteOriginIsBottom;

    /// <summary>A bit for each unit whose coordinates a sprite replaces.</summary>
    public byte SpriteUnits;
}

public struct LineState
{
    public float Width;
    public bool Smooth, Stippled;
    public ushort StipplePattern, StippleFactor;
}

public struct PolygonState
{
    public bool FrontIsClockwise, CullsFront, CullsBack, Smooth, Stippled;
    public PolygonMode FrontMode, BackMode;
    public bool OffsetsFill, OffsetsLines, OffsetsPoints;
    public float OffsetFactor, OffsetUnits;
    public PolygonStipple Stipple;
}

public enum PolygonMode : byte
{
    Fill,
    Line,
    Point,
}

/// <summary>Rows from the bottom. Bit x of a row (1 &lt;&lt; x) is its column x.</summary>
[InlineArray(32)]
public struct PolygonStipple
{
    private uint bottomRow;
}
