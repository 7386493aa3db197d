using System.Text.RegularExpressions;
using GlSoft.Pixels.Images;

namespace GlSoft.Pixels.Tests.Images;

/// <summary>
/// Decodes texels one channel at a time, with the specifications' formulas in doubles. It reads the layout from the format's name,
/// so it shares nothing with the format table.
/// </summary>
public static partial class TexelModel
{
    /// <summary>The name, the lowest bit and the width of each field.</summary>
    private static readonly Dictionary<TexelFormat, (char Name, int Shift, int Width)[]> Packed = new()
    {
        [TexelFormat.Rgb565] = [('R', 11, 5), ('G', 5, 6), ('B', 0, 5)],
        [TexelFormat.Rgba4] = [('R', 12, 4), ('G', 8, 4), ('B', 4, 4), ('A', 0, 4)],
        [TexelFormat.Rgb5A1] = [('R', 11, 5), ('G', 6, 5), ('B', 1, 5), ('A', 0, 1)],
        [TexelFormat.Rgb10A2] = [('R', 0, 10), ('G', 10, 10), ('B', 20, 10), ('A', 30, 2)],
        [TexelFormat.Rg11B10F] = [('R', 0, 11), ('G', 11, 11), ('B', 22, 10)],
        [TexelFormat.Rgb9E5] = [('R', 0, 9), ('G', 9, 9), ('B', 18, 9)],
    };

    public static TheoryData<TexelFormat> ColorFormats => [.. Enum.GetValues<TexelFormat>().Where(IsColor)];

    public static bool IsColor(TexelFormat format) => !format.ToString().StartsWith("Depth", StringComparison.Ordinal)
        && format != TexelFormat.Stencil8;

    public static int BytesOf(TexelFormat format) => format == TexelFormat.Rgb9E5 ? 4 : FieldsOf(format).Sum(field => field.Width) / 8;

    /// <summary>Red, green, blue and alpha as a sampler returns them.</summary>
    public static double[] Decode(TexelFormat format, ReadOnlySpan<byte> texels, int index)
    {
        UInt128 bits = BitsAt(format, texels, index);
        double[] color = [0, 0, 0, 1];
        foreach ((char name, int shift, int width) in FieldsOf(format))
        {
            double value = ValueOf(format, name, (uint)((bits >> shift) & ((UInt128.One << width) - 1)), width, bits);
            foreach (char channel in name switch { 'L' => "RGB", 'I' => "RGBA", _ => name.ToString() })
                color["RGBA".IndexOf(channel, StringComparison.Ordinal)] = value;
        }
        return color;
    }

    /// <summary>Asserts that no neighbour of a stored channel is nearer to the exact colour, but for a relative slack.</summary>
    public static void AssertNearest(TexelFormat format, double[] exact, ReadOnlySpan<byte> texels, int index, double slack = 1e-6)
    {
        UInt128 bits = BitsAt(format, texels, index);
        foreach ((char name, int shift, int width) in FieldsOf(format))
        {
            long largest = (1L << width) - 1, stored = (long)((bits >> shift) & (ulong)largest);
            double wanted = exact[name is 'L' or 'I' ? 0 : "RGBA".IndexOf(name, StringComparison.Ordinal)];
            double error = Error(stored), tolerance = slack * Math.Max(1, Math.Abs(wanted));
            if (!(error <= Error((stored + 1) & largest) + tolerance && error <= Error((stored - 1) & largest) + tolerance))
                Assert.Fail($"{format}: {name} of texel {index} is {ValueOf(format, name, (uint)stored, width, bits)}, not {wanted}.");

            // An sRGB code is rounded after encoding, so nearness is measured between codes.
            double Error(long code) => IsSrgb(format, name)
                ? Math.Abs((code / 255.0) - (wanted <= 0.0031308 ? wanted * 12.92 : (1.055 * Math.Pow(wanted, 1 / 2.4)) - 0.055))
                : Math.Abs(ValueOf(format, name, (uint)code, width, bits) - wanted) is var distance and not double.NaN
                    ? distance
                    : double.MaxValue;
        }
    }

    /// <summary>Random texels whose channels lie within 16 of zero.</summary>
    public static void FillWithFiniteTexels(Random random, TexelFormat format, Span<byte> texels)
    {
        int size = BytesOf(format);
        for (int at = 0; at < texels.Length; at += size)
        {
            do
                random.NextBytes(texels.Slice(at, size));
            while (!Decode(format, texels, at / size).All(channel => Math.Abs(channel) < 16));
        }
    }

    private static UInt128 BitsAt(TexelFormat format, ReadOnlySpan<byte> texels, int index)
    {
        UInt128 bits = 0;
        for (int size = BytesOf(format), i = 0; i < size; i++)
            bits |= (UInt128)texels[(index * size) + i] << (8 * i);
        return bits;
    }

    private static (char Name, int Shift, int Width)[] FieldsOf(TexelFormat format)
    {
        if (Packed.TryGetValue(format, out var fields))
            return fields;
        GroupCollection name = NamePattern().Match(format.ToString()).Groups;
        int width = int.Parse(name[2].Value, provider: null);
        return [.. name[1].Value.ToUpperInvariant().Select((channel, i) => (channel, i * width, width))];
    }

    private static bool IsSrgb(TexelFormat format, char name) =>
        name != 'A' && format.ToString().EndsWith("Srgb", StringComparison.Ordinal);

    private static double ValueOf(TexelFormat format, char name, uint code, int width, UInt128 texel)
    {
        double unit = code / (Math.Pow(2, width) - 1);
        if (IsSrgb(format, name))
            return unit <= 0.04045 ? unit / 12.92 : Math.Pow((unit + 0.055) / 1.055, 2.4);
        if (format.ToString().EndsWith("Snorm", StringComparison.Ordinal))
            return Math.Max(-1, (width == 8 ? (sbyte)code : (short)code) / (Math.Pow(2, width - 1) - 1));
        if (format == TexelFormat.Rgb9E5)
            return code * Math.Pow(2, (int)(texel >> 27) - 24);
        if (!format.ToString().EndsWith('F'))
            return unit;
        return width == 32
            ? BitConverter.UInt32BitsToSingle(code)
            : (double)BitConverter.UInt16BitsToHalf((ushort)(code << Math.Max(0, 15 - width)));
    }

    [GeneratedRegex(@"^(\D+)(\d+)")]
    private static partial Regex NamePattern();
}
