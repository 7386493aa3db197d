using System.Numerics;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Images;

/// <summary>A row of <see cref="TexelFormats"/>. Channels are numbered from 0 for red to 3 for alpha.</summary>
/// <param name="format">The format that the row describes.</param>
/// <param name="components">The components that it stores.</param>
/// <param name="layout">Their order in memory. Intensity uses the layout of luminance.</param>
/// <param name="elements">Their type and width.</param>
/// <param name="isSrgb">Whether red, green and blue are sRGB codes.</param>
/// <param name="isRenderable">Whether it can be drawn to.</param>
public readonly struct FormatInfo(
    TexelFormat format, BaseFormat components, PixelLayout layout, ElementType elements, bool isSrgb = false, bool isRenderable = true)
{
    public const int AlphaChannel = 3;

    public TexelFormat Format => format;

    public BaseFormat Components => components;

    /// <summary>The format and type with which a program would pass the very same bytes.</summary>
    public PixelFormat Pixel => new(layout, elements);

    public int BytesPerTexel { get; } = new PixelFormat(layout, elements).BytesPerPixel;

    /// <summary>The type of every colour channel, or of the depth.</summary>
    public ChannelType Type => elements.Channels();

    public bool IsSrgb => isSrgb;

    public bool IsRenderable => isRenderable;

    /// <summary>Whether it holds unsigned colours of which no channel has more than eight bits.</summary>
    public bool HasByteChannels => components.IsColor() && Type == ChannelType.UnsignedNormalized && elements.Field(0).Width <= 8;

    public int DepthBits => components.HasDepth() ? elements.Field(0).Width : 0;

    public int StencilBits => components.HasStencil() ? 8 : 0;

    /// <summary>From a texel's elements to the colour that a sampler returns, in which luminance is (L, L, L, 1).</summary>
    public Swizzle ToColor => layout.ToColor().Then(components.Stored());

    /// <summary>From a colour to a texel's elements. Luminance and intensity are taken from red.</summary>
    public Swizzle FromColor => layout.FromColor();

    /// <summary>The bits that a channel is written to. The field has no width where the format does not store the channel.</summary>
    public BitField FieldOf(int channel)
    {
        for (int element = 0; components.IsColor() && element < layout.ElementCount(); element++)
        {
            if (FromColor[element] == channel)
                return elements.Field(element);
        }
        return default;
    }

    /// <summary>A channel's number of bits. Luminance and intensity count as red.</summary>
    public int BitsOf(int channel) => FieldOf(channel).Width;

    /// <summary>The bits of a texel that hold some channels, given a bit for each from red up.</summary>
    public UInt128 MaskOf(int channels)
    {
        UInt128 mask = 0;
        for (int channel = 0; channel <= AlphaChannel; channel++)
        {
            BitField field = FieldOf(channel);
            if ((channels & (1 << channel)) != 0)
                mask |= (UInt128)field.Largest << field.Shift;
        }
        return mask;
    }

    /// <summary>Limits a colour or a depth to the range that the format can hold (OpenGL 4.6, section 8.14.2, on border colours).</summary>
    public Vector4 Clamp(Vector4 color) => Type switch
    {
        ChannelType.UnsignedNormalized => Vector4.Min(Vector4.MaxNumber(color, Vector4.Zero), Vector4.One),
        ChannelType.SignedNormalized => Vector4.Min(Vector4.MaxNumber(color, -Vector4.One), Vector4.One),
        ChannelType.Float => color,
        _ => Vector4.MaxNumber(color, Vector4.Zero),
    };
}
