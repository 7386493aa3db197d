using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Sampling;

/// <summary>Measures how many of a cube map's texels lie between a quad's first pixel and its neighbours. A lane is a quad.</summary>
internal static class CubeSteps
{
    /// <summary>
    /// All three directions are projected onto one face. A quad that lies across an edge of the cube takes the face on which it is
    /// smallest, so that pixels beyond the edge, which may not even be drawn, do not blur it.
    /// </summary>
    public static (Wide3 Across, Wide3 Up) Measure(in Wide3 origin, in Wide3 right, in Wide3 above, float side)
    {
        Wide3 opposite = right + above - origin;
        CubeFaces first = new(origin), second = new(right), third = new(above), fourth = new(opposite);
        (Wide3 across, Wide3 up) = StepsOn(first, origin, right, above);
        Vector<int> facesDiffer = (first.Index ^ second.Index) | (first.Index ^ third.Index) | (first.Index ^ fourth.Index);
        if (facesDiffer != Vector<int>.Zero)
        {
            foreach (CubeFaces face in (ReadOnlySpan<CubeFaces>)[second, third, fourth])
            {
                (Wide3 otherAcross, Wide3 otherUp) = StepsOn(face, origin, right, above);
                Vector<int> isSmaller = Vector.LessThan(LongerSquare(otherAcross, otherUp), LongerSquare(across, up));
                across = Wide3.Select(isSmaller, otherAcross, across);
                up = Wide3.Select(isSmaller, otherUp, up);
            }
        }
        return (across * Lane.All(side), up * Lane.All(side));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Wide3 Across, Wide3 Up) StepsOn(in CubeFaces face, in Wide3 origin, in Wide3 right, in Wide3 above)
    {
        var atOrigin = face.Project(origin);
        var atRight = face.Project(right);
        var atAbove = face.Project(above);
        var across = new Wide3(atRight.S - atOrigin.S, atRight.T - atOrigin.T, default);
        var up = new Wide3(atAbove.S - atOrigin.S, atAbove.T - atOrigin.T, default);
        return (across, up);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> LongerSquare(in Wide3 across, in Wide3 up) => Lane.Max(Wide3.Dot(across, across), Wide3.Dot(up, up));
}
