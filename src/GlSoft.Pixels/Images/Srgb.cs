using GlSoft.Pixels.Memory;

namespace GlSoft.Pixels.Images;

/// <summary>The transfer function of EXT_texture_sRGB, between 8-bit codes and light from 0 to 1.</summary>
public static unsafe class Srgb
{
    /// <summary>The light at which each code gives way to the next.</summary>
    private static readonly float* Thresholds = Tabulate(0.5);

    /// <summary>The light of each of the 256 codes.</summary>
    public static float* Lights { get; } = Tabulate(0);

    public static float ToLinear(byte code) => Lights[code];

    public static byte FromLinear(float light)
    {
        int code = 0;
        for (int step = 128; step > 0; step /= 2)
            code += light >= Thresholds[code + step - 1] ? step : 0;
        return (byte)code;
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
