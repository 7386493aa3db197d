using System.Numerics;
using GlSoft.Pixels.Lanes;

namespace GlSoft.OpenGL.Contexts;

/// <summary>Brings arguments into range. NaN becomes 0, so that it never gets into the state.</summary>
public static class Clamp
{
    public static float ToNumber(float value) => float.IsNaN(value) ? 0 : value;

    public static Vector4 ToNumber(Vector4 color) => color & Vector4.Equals(color, color);

    public static double ToUnit(double value) => value > 0 ? Math.Min(value, 1) : 0;

    public static float ToUnit(float value) => value > 0 ? MathF.Min(value, 1) : 0;

    public static Vector4 ToUnit(Vector4 color) => Simd128.Saturate(color);
}
