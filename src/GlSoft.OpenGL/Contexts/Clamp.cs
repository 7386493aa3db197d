using System.Numerics;

namespace GlSoft.OpenGL.Contexts;

/// <summary>Arguments of the types clampf and clampd. NaN becomes 0, so that it never gets into the state.</summary>
public static class Clamp
{
    public static double ToUnit(double value) => value > 0 ? Math.Min(value, 1) : 0;

    public static float ToUnit(float value) => value > 0 ? MathF.Min(value, 1) : 0;

    public static Vector4 ToUnit(Vector4 color) => Vector4.Min(Vector4.MaxNumber(color, Vector4.Zero), Vector4.One);
}
