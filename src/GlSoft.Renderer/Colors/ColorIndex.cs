using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Colors;

/// <summary>A colour index travels through the stages as the red of a <see cref="FloatColor"/>, divided by 255.</summary>
internal static class ColorIndex
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> ToInteger(Vector<float> red) => Lane.Round(red * byte.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> FromInteger(Vector<int> index) => Lane.ToFloat(index) / byte.MaxValue;
}
