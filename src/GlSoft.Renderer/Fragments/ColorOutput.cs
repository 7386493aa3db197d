using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments;

/// <summary>How colours reach one attachment: how they are blended and encoded, and which bits of a texel are written.</summary>
internal unsafe struct ColorOutput
{
    public ImageSlice Image;
    public UInt128 WriteMask;

    /// <summary>That of the image's format, or of its sRGB twin while colours are converted.</summary>
    public TexelCodec* Codec;
    public BlendSetup Blend;
    public bool Blends;

    /// <summary><see cref="LogicOp.Copy"/> where there is none.</summary>
    public LogicOp LogicOp;
    public byte DrawBuffer;

    /// <summary>The format that <see cref="Codec"/> converts.</summary>
    public TexelFormat Format;

    /// <summary>See <see cref="Attachment.Content"/>.</summary>
    public BaseFormat Content;

    /// <summary>An output for a clear, which has only masks and sRGB conversion.</summary>
    public ColorOutput(in Attachment attachment, ColorMasks masks, byte indexMask, bool convertsSrgb)
    {
        Image = new ImageSlice(attachment);
        Format = convertsSrgb && attachment.IsSrgb ? attachment.Image.Format.AsSrgb() : attachment.Image.Format;
        Codec = TexelCodec.For(Format);
        Content = attachment.Content;
        DrawBuffer = attachment.DrawBuffer;
        LogicOp = LogicOp.Copy;
        WriteMask = Content == BaseFormat.Index
            ? (UInt128)indexMask << Format.Info().FieldOf(0).Shift
            : Codec->MaskOf((int)StoredChannels(masks[DrawBuffer]));
    }

    /// <summary>An output for fragments.</summary>
    public ColorOutput(in Attachment attachment, in FragmentState state)
        : this(attachment, state.ColorMasks, state.IndexMask, state.ConvertsSrgb)
    {
        if (state.AppliesLogicOp)
        {
            // A logic operation does nothing to floats or to converted sRGB colours, but it still turns blending off
            // (OpenGL 4.6, section 17.3.9).
            LogicOp = IsNormalized && !Format.Info().IsSrgb ? state.LogicOp : LogicOp.Copy;
        }
        else if (Content != BaseFormat.Index && state.Blend.Affects(DrawBuffer))
        {
            Blends = true;
            Blend.Color = state.Blend.Color;

            // Where alpha is not kept, using the colour's function for it too lets a faster stage serve.
            Blend.Alpha = Content == BaseFormat.Rgb ? state.Blend.Color : state.Blend.Alpha;
            Blend.Constant = IsNormalized ? Format.Info().Clamp(state.Blend.Constant) : state.Blend.Constant;
        }
    }

    /// <summary>Whether the <see cref="ByteWriting"/> stages can serve this output.</summary>
    public readonly bool TakesByteColors =>
        Format == TexelFormat.Bgra8 && Content is BaseFormat.Rgba or BaseFormat.Rgb && LogicOp == LogicOp.Copy;

    public readonly bool WritesEveryBit => WriteMask == Codec->MaskOf((int)ColorChannels.All);

    /// <summary>Whether a new texel owes nothing to the old one.</summary>
    public readonly bool IgnoresDestination => !Blends && LogicOp == LogicOp.Copy && WritesEveryBit;

    /// <summary>Blending clamps its inputs to the range of a normalized image, and leaves them alone for floats.</summary>
    public readonly bool IsNormalized => Format.Info().Type is ChannelType.UnsignedNormalized or ChannelType.SignedNormalized;

    /// <summary>Whether the format stores channels that the image does not have, which <see cref="FillIn"/> must then provide.</summary>
    public readonly bool NeedsFillingIn => Content != Format.Info().Components;

    /// <summary>The bits of the alpha of one that an image without alpha stores in its place.</summary>
    public readonly UInt128 ConstantBits => Content is BaseFormat.Rgb or BaseFormat.Luminance ? Codec->MaskOf((int)ColorChannels.Alpha) : 0;

    /// <summary>For an output that takes byte colours: the write mask of a 32-bit texel.</summary>
    public readonly int Bgra8WriteMask => (int)WriteMask;

    /// <summary>For an output that takes byte colours: its <see cref="ConstantBits"/>.</summary>
    public readonly int Bgra8AlwaysSet => Content == BaseFormat.Rgb ? ByteColor.Bgra8Alpha : 0;

    /// <summary>Gives the channels that the image lacks the values that a sampler must find there. An index is wrapped to 8 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly FloatColor FillIn(FloatColor color) => Content switch
    {
        BaseFormat.Index => FloatColor.Gray(ColorIndex.FromInteger(ColorIndex.ToInteger(color.Red) & Lane.All(byte.MaxValue))),
        BaseFormat.Luminance => new(color.Red, color.Red, color.Red, Vector<float>.One),
        BaseFormat.LuminanceAlpha => new(color.Red, color.Red, color.Red, color.Alpha),
        BaseFormat.Intensity => FloatColor.Gray(color.Red),
        BaseFormat.Rgb => color with { Alpha = Vector<float>.One },
        _ => color,
    };

    /// <summary>The texel that stands for one colour.</summary>
    public readonly UInt128 Encode(Vector4 color) => Codec->Encode(FloatColor.ToWide4(FillIn(FloatColor.All(color)))).TexelAt(0);

    /// <summary>The channels of the format that change when the program's mask lets these be written.</summary>
    private readonly ColorChannels StoredChannels(ColorChannels written)
    {
        bool writesRed = (written & ColorChannels.Red) != 0;
        return Content switch
        {
            // Writing the constant alpha too lets a fragment replace its whole texel.
            BaseFormat.Rgb => (written & ColorChannels.Rgb) != 0 ? written | ColorChannels.Alpha : ColorChannels.None,
            BaseFormat.Alpha => written & ColorChannels.Alpha,
            BaseFormat.Luminance or BaseFormat.Intensity => writesRed ? ColorChannels.All : ColorChannels.None,
            BaseFormat.LuminanceAlpha => (writesRed ? ColorChannels.Rgb : ColorChannels.None) | (written & ColorChannels.Alpha),
            _ => written,
        };
    }
}
