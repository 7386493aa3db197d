using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// The two texels that a coordinate falls between along one axis, as indices into the image with its border. A nearest filter
/// uses only the first.
/// </summary>
internal struct TexelAxis
{
    public Vector<int> First, Second;

    /// <summary>These are set where the border colour stands in for the texel. The index is then that of the nearest edge.</summary>
    public Vector<int> FirstIsOutside, SecondIsOutside;
    public Vector<float> SecondWeight;
}

/// <summary>How a wrap mode and a filter choose texels along one axis (OpenGL 1.5, section 3.8.8), worked out once for a pass.</summary>
internal readonly struct AxisRule
{
    private readonly int border;

    /// <summary>Whether a footprint can have the last texel and the first as its two.</summary>
    private readonly bool crossesSeam;

    /// <summary>Whether the border colour can stand in for a texel. An image with a border has texels there instead.</summary>
    private readonly bool reachesBorderColor;

    /// <summary>A linear footprint starts half a texel before its coordinate.</summary>
    private readonly float startOffset;

    /// <summary>How far the first texel may lie before the image's first, and the second beyond its last.</summary>
    private readonly float reachBefore, reachBeyond;

    public AxisRule(Wrap wrap, Filter filter, int border)
    {
        this.border = border;
        crossesSeam = wrap == Wrap.Repeat && filter == Filter.Linear;
        reachesBorderColor = border == 0 && wrap.ReachesBorder(filter);
        startOffset = filter == Filter.Linear ? 0.5f : 0;
        reachBefore = crossesSeam || wrap.ReachesNearBorder(filter) ? 1 : 0;
        reachBeyond = crossesSeam || wrap.ReachesBorder(filter) ? 1 : 0;
    }

    /// <summary>Finds the texels for a coordinate that has been through <see cref="Wrapping"/> and has been scaled to texels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TexelAxis Locate(Vector<float> coordinate, Vector<float> size)
    {
        Vector<float> last = size - Vector<float>.One, farthest = last + Lane.All(reachBeyond);
        Vector<float> start = Lane.Clamp(coordinate - Lane.All(startOffset), Lane.All(-reachBefore), farthest);
        Vector<float> first = Lane.Floor(start), second = Lane.Min(first + Vector<float>.One, farthest);
        TexelAxis axis = default;
        axis.SecondWeight = start - first;
        if (crossesSeam)
        {
            first = Lane.Select(Vector.LessThan(first, Vector<float>.Zero), last, Lane.Min(first, last));
            second = Lane.Where(Vector.LessThan(second, size), second);
        }
        else if (reachesBorderColor)
        {
            Vector<float> firstInside = Lane.Clamp(first, Vector<float>.Zero, last), secondInside = Lane.Min(second, last);
            axis.FirstIsOutside = ~Vector.Equals(first, firstInside);
            axis.SecondIsOutside = ~Vector.Equals(second, secondInside);
            first = firstInside;
            second = secondInside;
        }
        axis.First = Lane.Truncate(first) + Lane.All(border);
        axis.Second = Lane.Truncate(second) + Lane.All(border);
        return axis;
    }
}
