using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Sampling;

/// <summary>How far a cube map's texels move from a quad's first pixel to its neighbours. A lane is a quad.</summary>
internal static class CubeSteps
{
    /// <summary>
    /// All three pixels are put on one face. A quad that lies across an edge of the cube takes the face on which it is smallest, so
    /// that pixels beyond the edge, which may not even be drawn, do not blur it.
    /// </summary>
    public static (Wide3 Across, Wide3 Up) Measure(in Wide3 origin, in Wide3 right, in Wide3 above, float side)
    {
        CubeFaces first = new(origin), second = new(right), third = new(above), fourth = new(right + above - origin);
        var (across, up) = OnFace(first, origin, right, above);
        if (((first.Index ^ second.Index) | (first.Index ^ third.Index) | (first.Index ^ fourth.Index)) != Vector<int>.Zero)
        {
            foreach (CubeFaces face in (ReadOnlySpan<CubeFaces>)[second, third, fourth])
            {
                var (otherAcross, otherUp) = OnFace(face, origin, right, above);
                Vector<int> isSmaller = Vector.LessThan(Square(otherAcross, otherUp), Square(across, up));
                (across, up) = (Wide3.Select(isSmaller, otherAcross, across), Wide3.Select(isSmaller, otherUp, up));
            }
        }
        return (across * Lane.All(side), up * Lane.All(side));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Wide3 Across, Wide3 Up) OnFace(in CubeFaces face, in Wide3 origin, in Wide3 right, in Wide3 above)
    {
        var ((s, t), (rightS, rightT), (aboveS, aboveT)) = (face.Project(origin), face.Project(right), face.Project(above));
        return (new Wide3(rightS - s, rightT - t, default), new Wide3(aboveS - s, aboveT - t, default));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Square(in Wide3 across, in Wide3 up) => Lane.Max(Wide3.Dot(across, across), Wide3.Dot(up, up));
}
