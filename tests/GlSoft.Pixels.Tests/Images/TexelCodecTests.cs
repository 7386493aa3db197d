using System.Numerics;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Tests.Images;

/// <summary>Holds the format table and its codecs to <see cref="TexelModel"/>.</summary>
public sealed unsafe class TexelCodecTests
{
    private const int Texels = 301;

    [Fact]
    public void The_table_has_a_row_for_each_format_in_order() =>
        Assert.Equal(Enum.GetValues<TexelFormat>(), TexelFormats.All.ToArray().Select(row => row.Format));

    [Fact]
    public void Each_srgb_format_is_the_twin_of_a_linear_one()
    {
        Assert.Equal(TexelFormat.Bgra8Srgb, TexelFormat.Bgra8.AsSrgb());
        Assert.Equal(TexelFormat.L8Srgb, TexelFormat.L8.AsSrgb());
        Assert.Equal(TexelFormat.I8, TexelFormat.I8.AsSrgb());
    }

    [Theory]
    [MemberData(nameof(TexelModel.ColorFormats), MemberType = typeof(TexelModel))]
    public void Any_bits_decode_as_the_specification_says(TexelFormat format)
    {
        Assert.Equal(TexelModel.BytesOf(format), format.BytesPerTexel());
        using var texels = new GuardedMemory(Texels * format.BytesPerTexel());
        new Random(1).NextBytes(texels.Span);
        var colors = new Wide4[TexelRuns.VectorsFor(Texels)];
        TexelRuns.Decode(TexelCodec.For(format), texels.Span, colors);
        for (int i = 0; i < Texels; i++)
        {
            foreach ((int channel, double exact) in TexelModel.Decode(format, texels.Span, i).Index())
                Assert.Equal(exact, Channel(colors, i, channel), double.IsFinite(exact) ? Math.Abs(exact) * 2e-7 : 0);
        }
    }

    [Theory]
    [MemberData(nameof(TexelModel.ColorFormats), MemberType = typeof(TexelModel))]
    public void Colours_encode_to_the_nearest_texel(TexelFormat format)
    {
        var random = new Random(2);
        var colors = new Wide4[TexelRuns.VectorsFor(Texels)];
        foreach (ref float channel in MemoryMarshal.Cast<Wide4, float>(colors.AsSpan()))
            channel = ((random.NextSingle() * 3) - 1.5f) * (random.Next(3) == 0 ? MathF.Pow(2, random.Next(-26, 14)) : 1);
        using var texels = new GuardedMemory(Texels * format.BytesPerTexel());
        TexelRuns.Encode(TexelCodec.For(format), colors, texels.Span);
        for (int i = 0; i < Texels; i++)
        {
            var color = new Vector4(Channel(colors, i, 0), Channel(colors, i, 1), Channel(colors, i, 2), Channel(colors, i, 3));
            color = format.Info().Clamp(color);
            TexelModel.AssertNearest(format, [color.X, color.Y, color.Z, color.W], texels.Span, i, format.Info().IsSrgb ? 1e-5 : 2e-7);
        }
    }

    [Theory]
    [MemberData(nameof(TexelModel.ColorFormats), MemberType = typeof(TexelModel))]
    public void Zero_and_one_are_exact(TexelFormat format)
    {
        TexelCodec* codec = TexelCodec.For(format);
        Assert.Equal(UInt128.Zero, codec->Encode(Vector4.Zero));
        Wide4 ones = codec->Decode(TexelBits.All(codec->Encode(Vector4.One)));
        Assert.Equal(1, format.Info().Components == BaseFormat.Alpha ? ones.W[0] : ones.X[0]);
        Assert.Equal(1, ones.W[0]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    [InlineData(16)]
    public void A_block_has_a_texel_in_each_lane_and_is_stored_where_it_was_loaded(int size)
    {
        int rowBytes = PixelBlock.Width * size, pitch = rowBytes + 16;
        using GuardedMemory source = new(pitch + rowBytes), copy = new(pitch + rowBytes);
        new Random(size).NextBytes(source.Span);
        source.Span[rowBytes..pitch].Clear();
        copy.Span.Clear();

        var block = TexelBits.LoadBlock((byte*)source.Data, pitch, size);
        for (int lane = 0; lane < Lane.Count; lane++)
        {
            UInt128 expected = 0;
            int offset = (PixelBlock.Rows[lane] * pitch) + (PixelBlock.Columns[lane] * size);
            source.Span.Slice(offset, size).CopyTo(new Span<byte>(&expected, size));
            Assert.Equal(expected, block.TexelAt(lane));
        }
        block.StoreBlock((byte*)copy.Data, pitch, size);
        Assert.Equal(source.Span.ToArray(), copy.Span.ToArray());
    }

    [Fact]
    public void All_halves_convert_both_ways_as_the_runtime_converts_them()
    {
        for (int bits = 0; bits <= ushort.MaxValue; bits++)
        {
            float value = (float)BitConverter.UInt16BitsToHalf((ushort)bits);
            Assert.Equal(value, SmallFloats.FromHalf(Lane.All(bits))[0]);

            // The floats on either side of each tie, and the tie itself, decide the rounding.
            float tie = bits == 0x7BFF ? 65520 : (value + (float)BitConverter.UInt16BitsToHalf((ushort)(bits + 1))) / 2;
            foreach (float near in (ReadOnlySpan<float>)[value, float.BitDecrement(tie), tie, float.BitIncrement(tie)])
                Assert.Equal((Half)near, BitConverter.UInt16BitsToHalf((ushort)SmallFloats.ToHalf(Lane.All(near))[0]));
        }
    }

    [Theory]
    [InlineData(-3f, 0)]
    [InlineData(float.NegativeInfinity, 0)]
    [InlineData(65024f, 0x7BF)]
    [InlineData(1e30f, 0x7BF)]
    [InlineData(float.PositiveInfinity, 0x7C0)]
    [InlineData(float.NaN, 0x7E0)]
    public void Unsigned_floats_keep_finite_values_finite(float value, int bits) =>
        Assert.Equal(bits, SmallFloats.ToUnsigned(Lane.All(value), mantissaBits: 6)[0]);

    [Theory]
    [InlineData(1f, 256, 16)]
    [InlineData(0.9999f, 256, 16)]
    [InlineData(0.998f, 511, 15)]
    [InlineData(1e30f, 511, 31)]
    [InlineData(float.NaN, 0, 0)]
    public void The_shared_exponent_is_the_least_that_holds_the_brightest_channel(float red, int mantissa, int exponent) =>
        Assert.Equal(mantissa | (exponent << 27), SharedExponent.Encode(Wide4.All(new Vector4(red, 0, 0, 0)))[0]);

    private static float Channel(Wide4[] colors, int texel, int channel) =>
        MemoryMarshal.Cast<Wide4, float>(colors.AsSpan(texel / Lane.Count))[(channel * Lane.Count) + (texel % Lane.Count)];
}
