using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;

namespace GlSoft.Pixels.Images;

/// <summary>Converts between 8-bit sRGB codes and linear intensities from 0 to 1 (OpenGL 3.0, equations 3.26 and 4.1).</summary>
public static unsafe class Srgb
{
    /// <summary>Below this intensity the curve is a straight line of <see cref="ToeSlope"/>.</summary>
    private const float ToeEnd = 0.0031308f;
    private const float ToeSlope = 12.92f;

    /// <summary>The linear intensity of each of the 256 codes.</summary>
    public static float* ToLinearTable { get; } = Tabulate();

    public static float ToLinear(byte code) => ToLinearTable[code];

    /// <summary>Each lane holds a code from 0 to 255.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> ToLinear(Vector<int> codes) => Vector.AsVectorSingle(Gather.FromTable((int*)ToLinearTable, (int*)&codes));

    /// <summary>Clamps each intensity and returns its code, which it computes to within 0.001 before rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> FromLinear(Vector<float> linear)
    {
        linear = Lane.Saturate(linear);

        // The power of 1/2.4 is nearly a parabola in the fourth root, so a short polynomial, fitted at Chebyshev nodes, follows it.
        Vector<float> root = Vector.SquareRoot(Vector.SquareRoot(linear));
        Vector<float> curve = Lane.MultiplyAdd(root, Lane.All(0.06173431f), Lane.All(-0.29424764f));
        curve = Lane.MultiplyAdd(root, curve, Lane.All(0.62100228f));
        curve = Lane.MultiplyAdd(root, curve, Lane.All(-0.82528002f));
        curve = Lane.MultiplyAdd(root, curve, Lane.All(1.35457265f));
        curve = Lane.MultiplyAdd(root, curve, Lane.All(0.14195826f));
        curve = Lane.MultiplyAdd(root, curve, Lane.All(-0.05973901f));

        Vector<float> encoded = Lane.Select(Vector.LessThan(linear, Lane.All(ToeEnd)), linear * ToeSlope, curve);
        return Lane.Round(encoded * byte.MaxValue);
    }

    private static float* Tabulate()
    {
        var table = (float*)NativeHeap.Allocate(256 * sizeof(float));
        for (int code = 0; code < 256; code++)
        {
            double encoded = code / 255.0;
            table[code] = (float)(encoded <= 0.04045 ? encoded / 12.92 : Math.Pow((encoded + 0.055) / 1.055, 2.4));
        }
        return table;
    }
}
