using GlSoft.Shaders.Glsl.Lowering;
using static GlSoft.Shaders.Glsl.Lowering.Scalar;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>The common functions that take several instructions (GLSL 1.20, section 8.3).</summary>
internal static class Common
{
    public static Scalar Mod(Scalar x, Scalar y) => x - (y * Floor(x / y));

    public static Scalar Clamp(Scalar x, Scalar least, Scalar most) => Min(Max(x, least), most);

    /// <summary>Exactly <paramref name="x"/> at 0 and exactly <paramref name="y"/> at 1, which shaders use to choose.</summary>
    public static Scalar Mix(Scalar x, Scalar y, Scalar a) => MultiplyAdd(y, a, x * (1 - a));

    public static Scalar SmoothStep(Scalar edge0, Scalar edge1, Scalar x)
    {
        Scalar t = Clamp((x - edge0) / (edge1 - edge0), 0, 1);
        return t * t * MultiplyAdd(t, -2, 3);
    }
}
