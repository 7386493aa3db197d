using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Renderer.Vertices;
using GlSoft.Shaders;

namespace GlSoft.Renderer.State;

/// <summary>The state of clipping, the viewport and rasterisation, which turn transformed vertices into fragments.</summary>
public struct RasterState
{
    public Viewport Viewport;

    /// <summary>Clamps depth to the viewport's range instead of clipping at the near and far planes.</summary>
    public bool ClampsDepth;
    public bool FlatShaded;

    /// <summary>Asks for multisample rasterisation. A snapshot has it only for a target with samples, and then nothing is smooth.</summary>
    public bool IsMultisampled;

    /// <summary>A flat-shaded line or triangle then has its first vertex's colour. A quadrilateral keeps that of its last.</summary>
    public bool FirstVertexProvokes;

    /// <summary>Keeps the four sides of the view volume from clipping points. It is only for points that go to a sink.</summary>
    public bool KeepsPointsBeyondSides;

    /// <summary>Has a bit for each of the <see cref="ClipPlanes"/> that is enabled. The planes are in eye space.</summary>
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

    /// <summary>Under multisampling, a point that is smaller than this is drawn at this size, and fades instead.</summary>
    public float FadeThreshold;

    /// <summary>The constant, linear and quadratic terms of distance attenuation. They are (1, 0, 0) where there is none.</summary>
    public Vector3 Attenuation;
    public bool Smooth, Sprite, SpriteOriginIsBottom;

    /// <summary>Has a bit for each texture unit whose coordinates a sprite replaces.</summary>
    public byte SpriteUnits;

    internal readonly bool Attenuates => Attenuation != Vector3.UnitX;

    /// <summary>Returns the radius that a point is drawn with under multisampling (OpenGL 2.1, equation 3.1), in subpixels.</summary>
    internal readonly int FadedRadius(int radius)
    {
        float threshold = FadeThreshold < RendererLimits.PointSize ? FadeThreshold : RendererLimits.PointSize;
        return Math.Max(radius, (int)((threshold * Subpixels.Half) + 0.5f));
    }

    internal readonly bool MayFade(in VertexLayout layout) =>
        Attenuates || layout.Has(Slot.PointSize) || Math.Min(Math.Max(Size, MinSize), MaxSize) < FadeThreshold;
}

public struct LineState
{
    public float Width;
    public bool Smooth, Stippled;
    public ushort StipplePattern, StippleFactor;

    /// <summary>The width of an antialiased line. One that is not a number becomes the limit.</summary>
    internal readonly float ClampedWidth
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Width < RendererLimits.LineWidth ? Width : RendererLimits.LineWidth;
    }

    /// <summary>The width in whole pixels of a line that is not antialiased (OpenGL 2.1, section 3.4.2).</summary>
    internal readonly int RoundedWidth
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Max(1, float.ConvertToIntegerNative<int>(ClampedWidth + 0.5f));
    }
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

/// <summary>The rows run from the bottom up, and bit x of a row is its column x.</summary>
[InlineArray(32)]
public struct PolygonStipple
{
    private uint bottomRow;
}
