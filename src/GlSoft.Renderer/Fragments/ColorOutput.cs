using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments;

/// <summary>How colours reach one attachment: how they are blended and encoded, and which bits of a texel are written.</summary>
internal unsafe struct ColorOutput
{
    public ImageSlice Image;
    public SampleStore Samples;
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
        Samples = attachment.Samples;
        Format = convertsSrgb && attachment.IsSrgb ? attachment.Image.Format.AsSrgb() : attachment.Image.Format;
        Codec = TexelCodec.For(Format);
        Content = attachment.Content;
        DrawBuffer = attachment.DrawBuffer;
        LogicOp = LogicOp.Copy;
        WriteMask = Content == BaseFormat.Index
            ? (UInt128)indexMask << Format.Info().FieldOf(0).Shift
            : MaskOf(masks[DrawBuffer]);
    }

    /// <summary>An output for fragments.</summary>
    public ColorOutput(in Attachment attachment, in FragmentState state)
        : this(attachment, state.ColorMasks, state.IndexMask, state.ConvertsSrgb)
    {
        if ((state.LogicOpBuffers & (1 << DrawBuffer)) != 0)
        {
            // A logic operation does nothing to floats or to converted sRGB colours, but it still turns blending off
            // (OpenGL 4.6 core, section 17.3.9).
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

    /// <summary>Whether the format stores an alpha that the image does not have. It must hold one, since samplers read it.</summary>
    public readonly bool HasConstantAlpha => Content == BaseFormat.Rgb && Format.Info().Components == BaseFormat.Rgba;

    /// <summary>Whether colours must go through <see cref="Adapt"/> before they are encoded.</summary>
    public readonly bool NeedsAdapting => HasConstantAlpha || Content == BaseFormat.Index;

    /// <summary>The bits of a constant alpha, which a logic operation must not change.</summary>
    public readonly UInt128 ConstantBits => HasConstantAlpha ? Codec->MaskOf((int)ColorChannels.Alpha) : 0;

    /// <summary>For an output that takes byte colours: the write mask of a 32-bit texel.</summary>
    public readonly int Bgra8WriteMask => (int)WriteMask;

    /// <summary>For an output that takes byte colours: its <see cref="ConstantBits"/>.</summary>
    public readonly int Bgra8AlwaysSet => Content == BaseFormat.Rgb ? ByteColor.Bgra8Alpha : 0;

    /// <summary>Sets a constant alpha, or wraps a colour index to its 8 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly FloatColor Adapt(FloatColor color) => Content switch
    {
        BaseFormat.Rgb => color with { Alpha = Vector<float>.One },
        BaseFormat.Index => color with { Red = ColorIndex.FromInteger(ColorIndex.ToInteger(color.Red) & Lane.All(byte.MaxValue)) },
        _ => color,
    };

    /// <summary>The texel that stands for one colour.</summary>
    public readonly UInt128 Encode(Vector4 color)
    {
        FloatColor adapted = Adapt(FloatColor.All(color));
        return Codec->Encode(FloatColor.ToWide4(adapted)).TexelAt(0);
    }

    /// <summary>The bits of a texel that change where the colour mask has these channels. Luminance and intensity follow red.</summary>
    private readonly UInt128 MaskOf(ColorChannels channels)
    {
        // A constant alpha is written along with any other channel, so that a fragment can replace its whole texel.
        if (Content == BaseFormat.Rgb)
            channels = (channels & ColorChannels.Rgb) != 0 ? channels | ColorChannels.Alpha : ColorChannels.None;
        return Codec->MaskOf((int)channels);
    }
}
