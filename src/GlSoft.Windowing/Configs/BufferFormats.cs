using GlSoft.OpenGL.Framebuffers;

namespace GlSoft.Windowing.Configs;

/// <summary>The combinations of buffers that every window system's configs are made from, and their sizes in bits.</summary>
internal static class BufferFormats
{
    /// <summary>Each combination, with the one that has every buffer first. A stencil buffer comes only with a depth buffer.</summary>
    public static List<DrawableFormat> All(bool colorIndexed = false)
    {
        List<DrawableFormat> formats = [];
        ReadOnlySpan<bool> either = [true, false], colorOnly = colorIndexed ? [false] : either;
        foreach (bool accumulation in colorOnly)
        {
            foreach (bool doubled in either)
            {
                foreach (bool alpha in colorOnly)
                {
                    formats.Add(new(doubled, alpha, HasDepth: true, HasStencil: true, accumulation, colorIndexed));
                    formats.Add(new(doubled, alpha, HasDepth: true, HasStencil: false, accumulation, colorIndexed));
                    formats.Add(new(doubled, alpha, HasDepth: false, HasStencil: false, accumulation, colorIndexed));
                }
            }
        }
        return formats;
    }

    extension(DrawableFormat format)
    {
        /// <summary>Of red, of green and of blue.</summary>
        public int ChannelBits => format.ColorIndexed ? 0 : 8;

        public int AlphaBits => format.HasAlpha ? 8 : 0;

        public int ColorBits => format.ColorIndexed ? 8 : 24 + format.AlphaBits;

        public int DepthBits => format.HasDepth ? 24 : 0;

        public int StencilBits => format.HasStencil ? 8 : 0;

        public int AccumulationChannelBits => format.HasAccumulation ? 16 : 0;

        public int AccumulationAlphaBits => format.AccumulationChannelBits;
    }
}
