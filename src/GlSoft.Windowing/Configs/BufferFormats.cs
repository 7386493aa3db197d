using GlSoft.OpenGL.Framebuffers;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.Windowing.Configs;

/// <summary>
/// The combinations of buffers that every window system's configs are made from, and their sizes in bits. Each window system numbers
/// the common ones first, because users and programs store the numbers of configs.
/// </summary>
internal static class BufferFormats
{
    /// <summary>Those with linear 8-bit colour and 24-bit depth, the one with every buffer first. Stencil comes only with depth.</summary>
    public static List<DrawableFormat> Common(bool colorIndexed = false)
    {
        List<DrawableFormat> formats = [];
        ReadOnlySpan<bool> either = [true, false], colorOnly = colorIndexed ? [false] : either;
        foreach (bool accumulation in colorOnly)
        {
            foreach (bool doubled in either)
            {
                foreach (bool alpha in colorOnly)
                    AddDepthVariants(formats, new(doubled, alpha, HasDepth: false, HasStencil: false, accumulation, colorIndexed));
            }
        }
        return formats;
    }

    /// <summary>The common RGBA ones again, with sRGB colour, with 32-bit depth, and with both. The most wanted come first.</summary>
    public static List<DrawableFormat> SrgbOrDepth32()
    {
        List<DrawableFormat> formats = Common().ConvertAll(format => format with { IsSrgb = true });
        foreach (bool accumulation in (ReadOnlySpan<bool>)[false, true])
        {
            List<DrawableFormat> withDepth = Common().FindAll(format => format.HasDepth && format.HasAccumulation == accumulation);
            foreach (bool isSrgb in (ReadOnlySpan<bool>)[false, true])
                formats.AddRange(withDepth.ConvertAll(format => format with { IsSrgb = isSrgb, DepthStencil = TexelFormat.Depth32 }));
        }
        return formats;
    }

    /// <summary>The common RGBA ones again, in linear and in sRGB colour, with each count of samples. The fewest come first.</summary>
    /// <remarks>
    /// All have an accumulation buffer, which costs nothing until it is used. With a choice of that too there would be more than 256
    /// configs, and old programs have room for no more.
    /// </remarks>
    public static List<DrawableFormat> Multisampled()
    {
        List<DrawableFormat> formats = [], common = Common().FindAll(format => format.HasAccumulation);
        for (int samples = 2; samples <= RendererLimits.Samples; samples *= 2)
        {
            foreach (bool isSrgb in (ReadOnlySpan<bool>)[false, true])
                formats.AddRange(common.ConvertAll(format => format with { Samples = samples, IsSrgb = isSrgb }));
        }
        return formats;
    }

    /// <summary>No window can show these, so they are for pbuffers, and have no back buffer.</summary>
    public static List<DrawableFormat> FloatingPoint()
    {
        List<DrawableFormat> formats = [];
        foreach (TexelFormat color in (ReadOnlySpan<TexelFormat>)[TexelFormat.Rgba16F, TexelFormat.Rgba32F, TexelFormat.Rg11B10F])
        {
            bool alpha = color.Info().Components == BaseFormat.Rgba;
            AddDepthVariants(formats, new(DoubleBuffered: false, alpha, HasDepth: false, HasStencil: false, HasAccumulation: false)
            {
                Color = color,
            });
        }
        return formats;
    }

    private static void AddDepthVariants(List<DrawableFormat> formats, DrawableFormat colorOnly)
    {
        formats.Add(colorOnly with { HasDepth = true, HasStencil = true });
        formats.Add(colorOnly with { HasDepth = true });
        formats.Add(colorOnly);
    }

    extension(DrawableFormat format)
    {
        public ColorType ColorType => format.ColorIndexed ? ColorType.Index : format.Color.Info().Type switch
        {
            ChannelType.Float => ColorType.Float,
            ChannelType.UnsignedFloat => ColorType.UnsignedFloat,
            _ => ColorType.FixedPoint,
        };

        public int RedBits => format.ColorIndexed ? 0 : format.Color.Info().BitsOf(0);

        public int GreenBits => format.ColorIndexed ? 0 : format.Color.Info().BitsOf(1);

        public int BlueBits => format.ColorIndexed ? 0 : format.Color.Info().BitsOf(2);

        public int AlphaBits => format.HasAlpha ? format.Color.Info().BitsOf(3) : 0;

        public int ColorBits => format.ColorIndexed ? 8 : format.RedBits + format.GreenBits + format.BlueBits + format.AlphaBits;

        public int DepthBits => format.HasDepth ? format.DepthStencil.Info().DepthBits : 0;

        public int StencilBits => format.HasStencil ? 8 : 0;

        public int SampleBuffers => format.Samples > 0 ? 1 : 0;

        public int AccumulationChannelBits => format.HasAccumulation ? 16 : 0;

        public int AccumulationAlphaBits => format.AccumulationChannelBits;
    }
}

/// <summary>What GLX calls a render type, and WGL a pixel type.</summary>
internal enum ColorType
{
    FixedPoint,
    Index,
    Float,
    UnsignedFloat,
}
