using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Feedback;

/// <summary>Turns the primitives that survive clipping into hit records (section 5.2).</summary>
public sealed class Selection : IPrimitiveSink
{
    public const int MaxNameDepth = 128;

    public ResultArray<uint> Buffer;

    private float nearest, farthest;
    private bool isHit;
    private int records;

    /// <summary>The name stack, from the bottom.</summary>
    public List<uint> Names { get; } = [];

    public bool WantsAttributes => false;

    public void Point(in WindowVertex vertex)
    {
        float depth = vertex.Position.Z;
        (nearest, farthest) = isHit ? (Math.Min(nearest, depth), Math.Max(farthest, depth)) : (depth, depth);
        isHit = true;
    }

    public void Line(in WindowVertex from, in WindowVertex to, bool resetsStipple)
    {
        Point(from);
        Point(to);
    }

    public void Polygon(ReadOnlySpan<WindowVertex> vertices)
    {
        foreach (ref readonly WindowVertex vertex in vertices)
            Point(vertex);
    }

    /// <summary>Records the hits since the name stack last changed, if there are any.</summary>
    public void WriteRecord()
    {
        if (!isHit)
            return;
        Buffer.Append((uint)Names.Count);
        Buffer.Append(Scale(nearest));
        Buffer.Append(Scale(farthest));
        foreach (uint name in Names)
            Buffer.Append(name);
        isHit = false;
        records++;
    }

    /// <summary>Ends a pass, and returns what RenderMode does.</summary>
    public int Finish()
    {
        WriteRecord();
        int result = Buffer.HasOverflowed ? -1 : records;
        Buffer.Rewind();
        Names.Clear();
        records = 0;
        return result;
    }

    /// <summary>The cast saturates, which takes care of rounding in the clipper.</summary>
    private static uint Scale(float depth) => (uint)Math.Round(depth * (double)uint.MaxValue, MidpointRounding.AwayFromZero);
}
