using GlSoft.Shaders.Glsl.Lowering;
using static GlSoft.Shaders.Glsl.Lowering.Scalar;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>The common functions that take several instructions (GLSL 1.20, section 8.3).</summary>
internal static class Common
{
    public static Scalar Mod(Scalar x, Scalar y) => x - (y * Floor(x / y));

    /// <summary>Shaders count on min and max giving the operand that is a number, while the instructions give the second one.</summary>
    public static Scalar IgnoringNaN(Func<Scalar, Scalar, Scalar> extreme, Scalar x, Scalar y) =>
        x.IsConstant && !float.IsNaN(x.Number) ? extreme(y, x) : Select(Equal(y, y), extreme(x, y), x);

    public static Scalar Clamp(Scalar x, Scalar least, Scalar most) => Min(Max(x, least), most);

    /// <summary>Exactly <paramref name="x"/> at 0 and exactly <paramref name="y"/> at 1, which shaders use to choose.</summary>
    public static Scalar Mix(Scalar x, Scalar y, Scalar a) => MultiplyAdd(y, a, x * (1 - a));

    public static Scalar SmoothStep(Scalar edge0, Scalar edge1, Scalar x)
    {
        Scalar t = Clamp((x - edge0) / (edge1 - edge0), 0, 1);
        return t * t * MultiplyAdd(t, -2, 3);
    }
}
