using System.Numerics;
using System.Runtime.InteropServices;
using GlSoft.Windowing.Wgl;
using GlSoft.Windowing.Wgl.Fonts;

namespace GlSoft.Windowing.Tests;

public sealed class ContoursTests
{
    /// <summary>Both are the arch y = x (60 - x) / 15, closed along its base.</summary>
    [Theory]
    [InlineData(Win32.TT_PRIM_QSPLINE, new[] { 15, 60, 45, 60, 60, 0 })]
    [InlineData(Win32.TT_PRIM_CSPLINE, new[] { 20, 80, 40, 80, 60, 0 })]
    public void A_curve_becomes_counter_clockwise_chords_within_the_deviation(int kind, int[] coordinates)
    {
        const float Deviation = 0.25f;
        int[] header = [20 + (4 * coordinates.Length), 24, 0, 0];
        int[] outline = [.. header, kind | ((coordinates.Length / 2) << 16), .. coordinates.Select(whole => whole << 16)];
        List<Vector2> contour = Assert.Single(Contours.Read(MemoryMarshal.AsBytes(outline.AsSpan()), Deviation));

        Assert.Equal((new Vector2(60, 0), Vector2.Zero), (contour[0], contour[^1]));
        Assert.All(contour, point => Assert.Equal(Arch(point.X), point.Y, 0.001));
        Assert.All(contour.Zip(contour.Skip(1), (a, b) => (a + b) / 2), middle => Assert.InRange(Arch(middle.X) - middle.Y, 0, Deviation));

        static float Arch(float x) => x * (60 - x) / 15;
    }
}
