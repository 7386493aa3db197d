namespace GlSoft.Pixels.Rectangles;

/// <summary>
/// How one axis of a rectangle is stretched: source pixel n covers the interval between <c>Origin + Zoom * n</c> and
/// <c>Origin + Zoom * (n + 1)</c>, and gives its value to the destination pixels whose centres lie in it or at its lower end
/// (OpenGL 1.5, section 3.6.4). Only source pixels from <c>First</c> up to, but without, <c>End</c> take part.
/// </summary>
public readonly record struct AxisMap(double Origin, double Zoom, int First, int End)
{
    public bool IsEmpty => End <= First;

    /// <summary>Maps the edges of a source interval to those of a destination interval. Either may run backwards.</summary>
    public static AxisMap Between(int source0, int source1, int destination0, int destination1, int sourceSize)
    {
        double zoom = source0 == source1 ? 0 : ((double)destination1 - destination0) / ((double)source1 - source0);
        int first = Math.Min(source0, source1);
        int end = Math.Max(source0, source1);
        return new AxisMap(destination0 - (zoom * source0), zoom, Math.Max(first, 0), Math.Min(end, sourceSize));
    }

    /// <summary>The destination pixels within the bounds that get a value. There are none where the map is not finite.</summary>
    public (int First, int End) Covered(int low, int high)
    {
        double from = Origin + (Zoom * First), to = Origin + (Zoom * End);
        if (IsEmpty || high <= low || !double.IsFinite(from + to))
            return (0, 0);
        return (FirstCentreFrom(Math.Min(from, to)), FirstCentreFrom(Math.Max(from, to)));

        int FirstCentreFrom(double edge) => (int)Math.Clamp(Math.Ceiling(edge - 0.5), low, high);
    }

    /// <summary>The same map with only the source pixels that reach between the bounds, even those that hold no pixel's centre.</summary>
    public AxisMap Touching(int low, int high)
    {
        double one = (low - Origin) / Zoom, other = (high - Origin) / Zoom;
        if (IsEmpty || high <= low || !double.IsFinite(one + other) || !double.IsFinite(Zoom))
            return this with { End = First };
        int first = (int)Math.Clamp(Math.Floor(Math.Min(one, other)), First, End);
        int end = (int)Math.Clamp(Math.Ceiling(Math.Max(one, other)), First, End);
        return this with { First = first, End = end };
    }

    /// <summary>The same map without the source pixels that fall outside the bounds.</summary>
    public AxisMap VisibleIn(int low, int high)
    {
        (int first, int end) = Covered(low, high);
        if (end <= first)
            return this with { End = First };
        int one = Nearest(first);
        int other = Nearest(end - 1);
        return this with { First = Math.Min(one, other), End = Math.Max(one, other) + 1 };
    }

    /// <summary>The map of an image that holds just the pixels that take part, or the first <paramref name="count"/> of them.</summary>
    public AxisMap Rebased(int count) => new(Origin + (Zoom * First), Zoom, 0, count);

    /// <summary>The source pixel that covers a destination pixel.</summary>
    public int Nearest(int destination)
    {
        double at = SourceOfCentre(destination);
        return double.ConvertToIntegerNative<int>(Math.Clamp(Zoom > 0 ? Math.Floor(at) : Math.Ceiling(at) - 1, First, End - 1));
    }

    /// <summary>The two source pixels around a destination pixel's centre, and the weight of the second.</summary>
    internal (int Low, int High, float Weight) Neighbours(int destination)
    {
        double at = Math.Clamp(SourceOfCentre(destination) - 0.5, First, End - 1);
        return ((int)at, Math.Min((int)at + 1, End - 1), (float)(at - (int)at));
    }

    private double SourceOfCentre(int destination) => (destination + 0.5 - Origin) / Zoom;
}
