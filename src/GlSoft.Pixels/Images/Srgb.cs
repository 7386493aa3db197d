using System.Runtime.CompilerServices;
using GlSoft.Pixels.Memory;

namespace GlSoft.Pixels.Images;

/// <summary>The transfer function of EXT_texture_sRGB, between 8-bit codes and light from 0 to 1.</summary>
public static unsafe class Srgb
{
    /// <summary>So many equal steps of light are each narrower than any code.</summary>
    private const int Steps = 4096;

    /// <summary>The light at which each code gives way to the next.</summary>
    private static readonly float* Thresholds = Tabulate(0.5);
    private static readonly byte* CodesAtSteps = TabulateCodes();

    /// <summary>The light of each of the 256 codes.</summary>
    public static float* Lights { get; } = Tabulate(0);

    public static float ToLinear(byte code) => Lights[code];

    /// <summary>For light that is within its range, but for rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte FromLinear(float light)
    {
        int code = CodesAtSteps[Math.Clamp(float.ConvertToIntegerNative<int>(light * Steps), 0, Steps)];
        return (byte)(code + (light >= Thresholds[code] ? 1 : 0));
    }

    private static byte* TabulateCodes()
    {
        var table = (byte*)NativeHeap.Allocate(Steps + 1);
        for (int step = 0, code = 0; step <= Steps; step++)
        {
            code += (float)step / Steps >= Thresholds[code] ? 1 : 0;
            table[step] = (byte)code;
        }
        return table;
    }

    private static float* Tabulate(double offset)
    {
        var table = (float*)NativeHeap.Allocate(256 * sizeof(float));
        for (int code = 0; code < 256; code++)
        {
            double value = (code + offset) / 255;
            table[code] = (float)(value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4));
        }
        return table;
    }
}
