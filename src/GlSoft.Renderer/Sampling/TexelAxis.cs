using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>The two texels that a coordinate falls between along one axis, as indices into the image, border included.</summary>
internal struct TexelAxis
{
    public Vector<int> First, Second;

    /// <summary>Set where the border colour stands in for the texel.</summary>
    public Vector<int> FirstIsOutside, SecondIsOutside;
    public Vector<float> SecondWeight;
}

/// <summary>How a wrap mode and a filter choose texels along one axis, worked out once for a batch.</summary>
internal readonly struct AxisRule(Wrap wrap, Filter filter, int border)
{
    private readonly bool crossesSeam = wrap == Wrap.Repeat && filter == Filter.Linear;
    private readonly float toCorner = filter == Filter.Linear ? 0.5f : 0;

    /// <summary>How far the first texel may lie before the image's first, and the second beyond its last.</summary>
    private readonly float before = (wrap == Wrap.Repeat && filter == Filter.Linear) || wrap.ReachesNearBorder(filter) ? -1 : 0;
    private readonly float beyond = (wrap == Wrap.Repeat && filter == Filter.Linear) || wrap.ReachesBorder(filter) ? 1 : 0;

    /// <summary>Finds the texels for a coordinate that has been through <see cref="Wrapping"/> and scaled to texels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TexelAxis Locate(Vector<float> texel, Vector<float> size)
    {
        Vector<float> one = Vector<float>.One, last = size - one, high = last + Lane.All(beyond);
        texel = Lane.Clamp(texel - Lane.All(toCorner), Lane.All(before), high);
        Vector<float> first = Lane.Floor(texel), second = Lane.Min(first + one, high);
        TexelAxis axis = default;
        axis.SecondWeight = texel - first;
        if (crossesSeam)
        {
            first = Lane.Select(Vector.LessThan(first, Vector<float>.Zero), last, Lane.Min(first, last));
            second = Lane.Where(Vector.LessThan(second, size), second);
        }
        else if (border == 0)
        {
            Vector<float> firstWithin = Lane.Clamp(first, Vector<float>.Zero, last), secondWithin = Lane.Min(second, last);
            (axis.FirstIsOutside, axis.SecondIsOutside) = (~Vector.Equals(first, firstWithin), ~Vector.Equals(second, secondWithin));
            (first, second) = (firstWithin, secondWithin);
        }
        axis.First = Lane.Truncate(first) + Lane.All(border);
        axis.Second = Lane.Truncate(second) + Lane.All(border);
        return axis;
    }
}
