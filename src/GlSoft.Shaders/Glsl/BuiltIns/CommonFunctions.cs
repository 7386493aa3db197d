using GlSoft.Shaders.Glsl.Lowering;
using static GlSoft.Shaders.Glsl.Lowering.Scalar;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>The common functions that take more than one instruction (GLSL 1.20, section 8.3).</summary>
internal static class CommonFunctions
{
    public static Scalar Fract(Scalar x) => x - Floor(x);

    /// <summary>The result has the sign of <paramref name="y"/>.</summary>
    public static Scalar Mod(Scalar x, Scalar y) => x - (y * Floor(x / y));

    /// <summary>This is Cg's <c>fmod</c>, whose result has the sign of <paramref name="x"/>.</summary>
    public static Scalar TruncatedMod(Scalar x, Scalar y) => x - (y * Truncate(x / y));

    /// <summary>GLSL 1.30, section 8.3 leaves the direction of a half open. This rounds it up.</summary>
    public static Scalar Round(Scalar x) => Floor(x) + Step(0.5f, Fract(x));

    public static Scalar MinIgnoringNaN(Scalar x, Scalar y) => IgnoringNaN(Min, x, y);

    public static Scalar MaxIgnoringNaN(Scalar x, Scalar y) => IgnoringNaN(Max, x, y);

    public static Scalar Clamp(Scalar x, Scalar minimum, Scalar maximum) => Min(Max(x, minimum), maximum);

    /// <summary>This form gives exactly <paramref name="x"/> at 0 and <paramref name="y"/> at 1, which shaders rely on to select.</summary>
    public static Scalar Mix(Scalar x, Scalar y, Scalar weight) => MultiplyAdd(y, weight, x * (1f - weight));

    public static Scalar Step(Scalar edge, Scalar x) => Select(x < edge, 0f, 1f);

    public static Scalar SmoothStep(Scalar edge0, Scalar edge1, Scalar x)
    {
        Scalar t = Clamp((x - edge0) / (edge1 - edge0), 0f, 1f);
        return t * t * MultiplyAdd(t, -2f, 3f);
    }

    /// <summary>
    /// Shaders rely on min and max returning the operand that is not NaN. The instructions return their second operand if either is
    /// NaN, so they need no help when the second is known to be a number.
    /// </summary>
    private static Scalar IgnoringNaN(Func<Scalar, Scalar, Scalar> instruction, Scalar x, Scalar y)
    {
        if (x.IsConstant && !float.IsNaN(x.Number))
            return instruction(y, x);
        Scalar isNumber = Equal(y, y);
        return Select(isNumber, instruction(x, y), x);
    }
}
