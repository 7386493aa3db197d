using GlSoft.Shaders.Glsl.Lowering;
using static GlSoft.Shaders.Glsl.BuiltIns.Computations;
using static GlSoft.Shaders.Glsl.Lowering.Scalar;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>Gradient noise on a lattice (GLSL 1.20, section 8.9).</summary>
internal static class Noise
{
    /// <summary>A prime, small enough for the hash's products to be exact in a float. The noise repeats after so many cells.</summary>
    private const float Period = 251;

    /// <param name="channel">Each channel lies on its own lattice, none of them on the whole numbers, where it would be zero.</param>
    public static Scalar At(Scalar[] point, int channel)
    {
        Scalar[] shifted = Map(point.Length, i => point[i] + (0.37f + (19.19f * channel) + (7.31f * i)));
        Scalar[] cell = Map(point.Length, i => Floor(shifted[i]));
        Scalar[] within = Map(point.Length, i => shifted[i] - cell[i]);
        Scalar value = Blend(cell, within, axis: 0, corner: 0, hash: channel) * 2.5f;

        // Unlike a clamp, this keeps the derivative continuous.
        return value * InverseSqrt(MultiplyAdd(value, value, 1));
    }

    private static Scalar Blend(Scalar[] cell, Scalar[] within, int axis, int corner, Scalar hash)
    {
        if (axis == cell.Length)
            return Slope(within, corner, hash);
        Scalar place = hash + Common.Mod(cell[axis], Period);
        Scalar near = Blend(cell, within, axis + 1, corner, Scramble(place));
        Scalar far = Blend(cell, within, axis + 1, corner | (1 << axis), Scramble(place + 1));
        return Common.Mix(near, far, Common.SmoothStep(0, 1, within[axis]));
    }

    private static Scalar Slope(Scalar[] within, int corner, Scalar hash)
    {
        Scalar sum = 0;
        for (int axis = 0; axis < within.Length; axis++)
        {
            hash = Scramble(hash + 101);
            sum = MultiplyAdd(MultiplyAdd(hash, 2 / (Period - 1), -1), within[axis] - ((corner >> axis) & 1), sum);
        }
        return sum;
    }

    /// <summary>Cubing permutes the numbers modulo a prime that is one less than a multiple of three.</summary>
    private static Scalar Scramble(Scalar x) => Common.Mod(Common.Mod(x * x, Period) * x, Period);
}
