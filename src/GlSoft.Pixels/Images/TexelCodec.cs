using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;

namespace GlSoft.Pixels.Images;

/// <summary>
/// Converts texels of any colour format to and from floats, a texel in each lane. It is driven by the format's row, and its code
/// is compiled once for each type of channel, so a new format adds no code here or in the stages that use it.
/// </summary>
[SkipLocalsInit]
public readonly unsafe struct TexelCodec
{
    private const int Channels = 4;

    private static readonly TexelCodec* Codecs = CreateAll();

    /// <summary>The field of each channel from red to alpha. It has no width where the format does not store the channel.</summary>
    private readonly ChannelFields fields;

    /// <summary>For each channel, its bits within a texel.</summary>
    private readonly ChannelMasks masks;

    /// <summary>
    /// Says what a channel that is not stored becomes: <see cref="Swizzle.Zero"/>, <see cref="Swizzle.One"/>, or a copy of red, as in
    /// luminance and intensity.
    /// </summary>
    private readonly Swizzle fillIn;
    private readonly delegate*<in TexelCodec, TexelBits*, Wide4*, nint, void> decode;
    private readonly delegate*<in TexelCodec, Wide4*, TexelBits*, nint, void> encode;

    private TexelCodec(in FormatInfo format)
    {
        BytesPerTexel = format.BytesPerTexel;
        fillIn = format.Components.Stored();
        for (int channel = 0; channel < Channels; channel++)
        {
            fields[channel] = new ChannelField(format.FieldOf(channel), format.Type);
            masks[channel] = format.MaskOf(1 << channel);
        }

        Conversions conversions = format.Type switch
        {
            _ when format.IsSrgb => ByChannel<SrgbCoding, UnsignedNormalizedCoding>(),
            ChannelType.UnsignedNormalized => ByChannel<UnsignedNormalizedCoding, UnsignedNormalizedCoding>(),
            ChannelType.SignedNormalized => ByChannel<SignedNormalizedCoding, SignedNormalizedCoding>(),
            ChannelType.Float when format.Pixel.Type == ElementType.Half => ByChannel<HalfCoding, HalfCoding>(),
            ChannelType.Float => ByChannel<FloatCoding, FloatCoding>(),
            ChannelType.UnsignedFloat => ByChannel<UnsignedFloatCoding, UnsignedFloatCoding>(),
            _ => new Conversions(&DecodeSharedExponent, &EncodeSharedExponent),
        };
        decode = conversions.Decode;
        encode = conversions.Encode;
    }

    public int BytesPerTexel { get; }

    /// <summary>The codec of a colour format, which lasts as long as the process.</summary>
    public static TexelCodec* For(TexelFormat format)
    {
        Debug.Assert(format.Info().Components.IsColor());
        return Codecs + (int)format;
    }

    /// <summary>The bits of a texel that hold some channels, given a bit for each from red up. They come from a table.</summary>
    public UInt128 MaskOf(int channels)
    {
        UInt128 mask = 0;
        for (int channel = 0; channel < Channels; channel++)
            mask |= (channels & (1 << channel)) != 0 ? masks[channel] : 0;
        return mask;
    }

    /// <summary>Returns the colours as a sampler does, in which luminance is (L, L, L, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide4 Decode(in TexelBits texels)
    {
        TexelBits source = texels;
        Wide4 colors;
        Decode(&source, &colors, 1);
        return colors;
    }

    /// <summary>Clamps each channel to the format's range. Luminance and intensity are taken from red.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TexelBits Encode(in Wide4 colors)
    {
        Wide4 source = colors;
        TexelBits texels;
        Encode(&source, &texels, 1);
        return texels;
    }

    public UInt128 Encode(Vector4 color) => Encode(Wide4.All(color)).TexelAt(0);

    /// <summary>Decodes several vectors of texels, which is quicker than one at a time. The two arrays do not overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Decode(TexelBits* texels, Wide4* colors, nint count) => decode(this, texels, colors, count);

    /// <summary>Encodes several vectors of colours. The two arrays do not overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Encode(Wide4* colors, TexelBits* texels, nint count) => encode(this, colors, texels, count);

    private static TexelCodec* CreateAll()
    {
        var codecs = (TexelCodec*)NativeHeap.Allocate((nuint)(TexelFormats.All.Length * sizeof(TexelCodec)), zeroed: true);
        foreach (ref readonly FormatInfo row in TexelFormats.All)
        {
            if (row.Components.IsColor())
                codecs[(int)row.Format] = new TexelCodec(row);
        }
        return codecs;
    }

    private static Conversions ByChannel<TColor, TAlpha>()
        where TColor : struct, IChannelCoding
        where TAlpha : struct, IChannelCoding => new(&DecodeChannels<TColor, TAlpha>, &EncodeChannels<TColor, TAlpha>);

    private static void DecodeChannels<TColor, TAlpha>(in TexelCodec codec, TexelBits* texels, Wide4* colors, nint count)
        where TColor : struct, IChannelCoding
        where TAlpha : struct, IChannelCoding
    {
        // A loop for each channel keeps that channel's constants in registers.
        codec.DecodeChannel<TColor>(0, texels, colors, count);
        codec.DecodeChannel<TColor>(1, texels, colors, count);
        codec.DecodeChannel<TColor>(2, texels, colors, count);
        codec.DecodeChannel<TAlpha>(FormatInfo.AlphaChannel, texels, colors, count);
    }

    private static void EncodeChannels<TColor, TAlpha>(in TexelCodec codec, Wide4* colors, TexelBits* texels, nint count)
        where TColor : struct, IChannelCoding
        where TAlpha : struct, IChannelCoding
    {
        for (nint i = 0; i < count; i++)
        {
            texels[i] = default;
            var words = (Vector<int>*)(texels + i);
            codec.EncodeChannel<TColor>(words, 0, colors[i].X);
            codec.EncodeChannel<TColor>(words, 1, colors[i].Y);
            codec.EncodeChannel<TColor>(words, 2, colors[i].Z);
            codec.EncodeChannel<TAlpha>(words, FormatInfo.AlphaChannel, colors[i].W);
        }
    }

    private static void DecodeSharedExponent(in TexelCodec codec, TexelBits* texels, Wide4* colors, nint count)
    {
        for (nint i = 0; i < count; i++)
            colors[i] = SharedExponent.Decode(texels[i].Word0);
    }

    private static void EncodeSharedExponent(in TexelCodec codec, Wide4* colors, TexelBits* texels, nint count)
    {
        for (nint i = 0; i < count; i++)
            texels[i] = new TexelBits(SharedExponent.Encode(colors[i]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DecodeChannel<TCoding>(int channel, TexelBits* texels, Wide4* colors, nint count)
        where TCoding : struct, IChannelCoding
    {
        ChannelField field = fields[channel];

        // A Wide4 is four vectors in a row, so one channel of consecutive colours is every fourth vector.
        Vector<float>* result = &colors->X + channel, end = result + (count * Channels);
        if (field.Width > 0)
        {
            for (Vector<int>* word = &texels->Word0 + field.Word; result < end; result += Channels, word += TexelBits.Words)
                *result = TCoding.Decode(*word, field);
        }
        else if (fillIn[channel] < Swizzle.Zero)
        {
            // The swizzle names a channel and not a constant. That is always red, which has been decoded already.
            for (Vector<float>* red = &colors->X; result < end; result += Channels, red += Channels)
                *result = *red;
        }
        else
        {
            Vector<float> constant = Lane.All(fillIn[channel] == Swizzle.One ? 1f : 0f);
            for (; result < end; result += Channels)
                *result = constant;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EncodeChannel<TCoding>(Vector<int>* words, int channel, Vector<float> value)
        where TCoding : struct, IChannelCoding
    {
        ref readonly ChannelField field = ref fields[channel];
        if (field.Width > 0)
            words[field.Word] |= TCoding.Encode(value, field) << field.Shift;
    }

    [InlineArray(Channels)]
    private struct ChannelFields
    {
        private ChannelField first;
    }

    [InlineArray(Channels)]
    private struct ChannelMasks
    {
        private UInt128 first;
    }

    private readonly struct Conversions(
        delegate*<in TexelCodec, TexelBits*, Wide4*, nint, void> decode, delegate*<in TexelCodec, Wide4*, TexelBits*, nint, void> encode)
    {
        public readonly delegate*<in TexelCodec, TexelBits*, Wide4*, nint, void> Decode = decode;
        public readonly delegate*<in TexelCodec, Wide4*, TexelBits*, nint, void> Encode = encode;
    }
}
