namespace GlSoft.Pixels.Mipmaps;

/// <summary>The transfer function of EXT_texture_sRGB, between 8-bit codes and light from 0 to 1.</summary>
public static class Srgb
{
    private static readonly float[] Lights = Tabulate(0);

    /// <summary>The light at which each code gives way to the next.</summary>
    private static readonly float[] Thresholds = Tabulate(0.5);

    public static float ToLinear(byte code) => Lights[code];

    public static byte FromLinear(float light)
    {
        int code = 0;
        for (int step = 128; step > 0; step /= 2)
            code += light >= Thresholds[code + step - 1] ? step : 0;
        return (byte)code;
    }

    private static float[] Tabulate(double offset)
    {
        var table = new float[256];
        for (int code = 0; code < table.Length; code++)
        {
            double value = (code + offset) / 255;
            table[code] = (float)(value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4));
        }
        return table;
    }
}
