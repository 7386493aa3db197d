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

    /// <summary>Finds the texels for a coordinate that has been through <see cref="Wrapping"/> and scaled to texels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TexelAxis Locate(Vector<float> texel, Vector<float> size, Wrap wrap, Filter filter, int border)
    {
        Vector<float> one = Vector<float>.One, last = size - one;
        bool crossesSeam = wrap == Wrap.Repeat && filter == Filter.Linear;
        Vector<float> low = crossesSeam || wrap.ReachesNearBorder(filter) ? -one : Vector<float>.Zero;
        Vector<float> high = crossesSeam || wrap.ReachesBorder(filter) ? size : last;
        texel = Lane.Clamp(filter == Filter.Linear ? texel - Lane.All(0.5f) : texel, low, high);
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
