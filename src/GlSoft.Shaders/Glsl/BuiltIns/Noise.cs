using GlSoft.Shaders.Glsl.Lowering;
using static GlSoft.Shaders.Glsl.BuiltIns.CommonFunctions;
using static GlSoft.Shaders.Glsl.BuiltIns.Computations;
using static GlSoft.Shaders.Glsl.Lowering.Scalar;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>
/// Gradient noise (GLSL 1.20, section 8.9). Each point of a lattice has a gradient that is hashed from its coordinates. The noise at
/// a point is a smooth blend of the ramps that these gradients define at the corners of its cell.
/// </summary>
internal static class Noise
{
    /// <summary>The noise repeats after this many cells. It is a prime small enough for the hash's products to be exact floats.</summary>
    private const float Period = 251;

    /// <summary>
    /// Gradient noise is zero on its lattice. These arbitrary shifts move the lattice off the whole numbers, and give each axis and
    /// each component of the result a different one.
    /// </summary>
    private const float BaseShift = 0.37f, ShiftPerComponent = 19.19f, ShiftPerAxis = 7.31f;

    /// <summary>An arbitrary step that takes the hash from one component of a gradient to the next.</summary>
    private const float GradientHashStep = 101;

    /// <summary>Stretches the blend so that it covers at least [-0.6, 0.6], as the specification asks.</summary>
    private const float Gain = 2.5f;

    /// <summary>The computation of noise1 to noise4.</summary>
    public static Computation WithComponents(int count) => OnWhole(point => Map(count, component => At(point, component)));

    private static Scalar At(Scalar[] point, int component)
    {
        float shift = BaseShift + (ShiftPerComponent * component);
        Scalar[] shifted = Map(point.Length, axis => point[axis] + (shift + (ShiftPerAxis * axis)));
        Scalar[] cell = Map(point.Length, axis => Floor(shifted[axis]));
        Scalar[] withinCell = Map(point.Length, axis => shifted[axis] - cell[axis]);
        Scalar value = BlendCorners(cell, withinCell, axis: 0, corner: 0, hash: (float)component) * Gain;

        // This brings the value into (-1, 1). Unlike a clamp, it keeps the derivative continuous.
        return value * InverseSqrt(MultiplyAdd(value, value, 1f));
    }

    /// <summary>Interpolates along one axis, between two results for the axes after it.</summary>
    /// <param name="corner">Has a bit for each earlier axis, which is set on the cell's far side.</param>
    /// <param name="hash">The hash of the corner's coordinates along the earlier axes.</param>
    private static Scalar BlendCorners(Scalar[] cell, Scalar[] withinCell, int axis, int corner, Scalar hash)
    {
        if (axis == cell.Length)
            return Ramp(withinCell, corner, hash);
        Scalar nearSeed = hash + Mod(cell[axis], Period);
        Scalar near = BlendCorners(cell, withinCell, axis + 1, corner, Permute(nearSeed));
        Scalar far = BlendCorners(cell, withinCell, axis + 1, corner | (1 << axis), Permute(nearSeed + 1f));
        return Mix(near, far, SmoothStep(0f, 1f, withinCell[axis]));
    }

    /// <summary>The dot product of a corner's gradient with the way from that corner to the point.</summary>
    private static Scalar Ramp(Scalar[] withinCell, int corner, Scalar hash)
    {
        Scalar sum = 0f;
        for (int axis = 0; axis < withinCell.Length; axis++)
        {
            hash = Permute(hash + GradientHashStep);
            Scalar slopeFromMinusOneToOne = MultiplyAdd(hash, 2 / (Period - 1), -1f);
            bool isFarSide = (corner & (1 << axis)) != 0;
            Scalar distance = withinCell[axis] - (isFarSide ? 1f : 0f);
            sum = MultiplyAdd(slopeFromMinusOneToOne, distance, sum);
        }
        return sum;
    }

    /// <summary>Cubing permutes the numbers modulo a prime that is one less than a multiple of three.</summary>
    private static Scalar Permute(Scalar x)
    {
        Scalar square = Mod(x * x, Period);
        return Mod(square * x, Period);
    }
}
