using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments;

/// <summary>How colours reach one attachment: which of a texel's bits are written, and which are always set.</summary>
internal struct ColorOutput
{
    public Surface Surface;
    public ulong Written, AlwaysSet;
    public ColorContent Content;
    public bool IsDeep;
    public BlendState Blend;

    /// <summary><see cref="LogicOp.Copy"/> where there is none.</summary>
    public LogicOp LogicOp;

    public ColorOutput(in Attachment attachment, ColorChannels mask, byte indexMask)
    {
        Surface = new Surface(attachment);
        Content = attachment.Content;
        IsDeep = attachment.Image.Format == TexelFormat.Rgba16;
        LogicOp = LogicOp.Copy;

        // Luminance and intensity are the red channel, stored more than once.
        const ColorChannels Rgb = ColorChannels.Red | ColorChannels.Green | ColorChannels.Blue;
        bool red = (mask & ColorChannels.Red) != 0;
        Written = Content == ColorContent.Index ? BitsOf(ColorChannels.Red) & (indexMask * 0x01010101ul) : BitsOf(Content switch
        {
            ColorContent.Rgb => (mask & Rgb) == 0 ? 0 : mask | ColorChannels.Alpha,
            ColorContent.Alpha => mask & ColorChannels.Alpha,
            ColorContent.Luminance or ColorContent.Intensity => red ? ColorChannels.All : 0,
            ColorContent.LuminanceAlpha => (red ? Rgb : 0) | (mask & ColorChannels.Alpha),
            _ => mask,
        });
        AlwaysSet = Content is ColorContent.Rgb or ColorContent.Luminance ? BitsOf(ColorChannels.Alpha) : 0;
    }

    /// <summary>Whether texels are 8-bit colours, stored as they come.</summary>
    public readonly bool IsPlain => Content is ColorContent.Rgba or ColorContent.Rgb && !IsDeep && LogicOp == LogicOp.Copy;

    public readonly bool WritesEveryBit => Written == BitsOf(ColorChannels.All);

    /// <summary>Copies red to the channels that stand for it, and wraps an index to its bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly FloatColor Arrange(FloatColor color) => Content switch
    {
        ColorContent.Luminance or ColorContent.LuminanceAlpha => new(color.Red, color.Red, color.Red, color.Alpha),
        ColorContent.Intensity => FloatColor.Gray(color.Red),
        ColorContent.Index => FloatColor.Gray(Lane.ToFloat(Lane.Round(color.Red * 255f) & Lane.All(255)) * (1f / 255)),
        _ => color,
    };

    /// <summary>The texel that stands for one colour.</summary>
    public readonly ulong Encode(Vector4 color)
    {
        FloatColor arranged = Arrange(FloatColor.All(color));
        var (low, high) = IsDeep ? FloatColor.ToRgba16(arranged) : (FloatColor.ToBgra8(arranged), Vector<int>.Zero);
        return (uint)low[0] | ((ulong)(uint)high[0] << 32) | AlwaysSet;
    }

    private readonly ulong BitsOf(ColorChannels channels)
    {
        ulong red = (ulong)channels & 1, green = ((ulong)channels >> 1) & 1,
            blue = ((ulong)channels >> 2) & 1, alpha = (ulong)channels >> 3;
        return IsDeep
            ? (red | (green << 16) | (blue << 32) | (alpha << 48)) * 0xFFFF
            : (blue | (green << 8) | (red << 16) | (alpha << 24)) * 0xFF;
    }
}
