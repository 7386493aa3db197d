using GlSoft.OpenGL.Framebuffers;
using GlSoft.Windowing.Configs;
using GlSoft.Windowing.Surfaces;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>A pixel format. Every device has the same ones: for windows and pbuffers, for bitmaps, or for pbuffers alone.</summary>
internal sealed class PixelFormat : IConfig
{
    /// <summary>The depth of the bitmaps that it draws to, or 0 where it draws to windows.</summary>
    private readonly int bitmapBits;

    private PixelFormat(int index, DrawableFormat buffers, int bitmapBits) =>
        (Index, Buffers, this.bitmapBits) = (index, buffers, bitmapBits);

    public static List<PixelFormat> All { get; } = CreateAll();

    /// <summary>From 1.</summary>
    public int Index { get; }

    public DrawableFormat Buffers { get; }

    public bool IsForBitmaps => bitmapBits != 0;

    public bool IsForWindows => !IsForBitmaps && Buffers.ColorType is (ColorType.FixedPoint or ColorType.Index);

    /// <summary>Spare bits count, as they do on other drivers: programs ask for 32 whether or not they want alpha.</summary>
    public int ColorBits => IsForBitmaps ? bitmapBits : Buffers.ColorIndexed ? 8 : Math.Max(32, Buffers.ColorBits);

    private int RedBits => bitmapBits == 16 ? 5 : Buffers.RedBits;

    private int GreenBits => bitmapBits == 16 ? 5 : Buffers.GreenBits;

    private int BlueBits => bitmapBits == 16 ? 5 : Buffers.BlueBits;

    private int AccumulationBits => (3 * Buffers.AccumulationChannelBits) + Buffers.AccumulationAlphaBits;

    /// <summary>The attributes of WGL_ARB_pixel_format and WGL_ARB_pbuffer.</summary>
    public int? this[int attribute] => attribute switch
    {
        WGL_NUMBER_PIXEL_FORMATS_ARB => All.Count,
        WGL_DRAW_TO_WINDOW_ARB => IsForWindows ? 1 : 0,
        WGL_DRAW_TO_PBUFFER_ARB => IsForBitmaps ? 0 : 1,
        WGL_DRAW_TO_BITMAP_ARB or WGL_SUPPORT_GDI_ARB => IsForBitmaps ? 1 : 0,

        // GLFW and Quake 3 refuse any other answer.
        WGL_ACCELERATION_ARB => WGL_FULL_ACCELERATION_ARB,
        WGL_SUPPORT_OPENGL_ARB or WGL_SHARE_DEPTH_ARB or WGL_SHARE_STENCIL_ARB or WGL_SHARE_ACCUM_ARB => 1,
        WGL_DOUBLE_BUFFER_ARB => Buffers.DoubleBuffered ? 1 : 0,
        WGL_SWAP_METHOD_ARB => Buffers.DoubleBuffered ? WGL_SWAP_COPY_ARB : WGL_SWAP_UNDEFINED_ARB,
        WGL_PIXEL_TYPE_ARB => Buffers.ColorType switch
        {
            ColorType.Index => WGL_TYPE_COLORINDEX_ARB,
            ColorType.Float => WGL_TYPE_RGBA_FLOAT_ARB,
            ColorType.UnsignedFloat => WGL_TYPE_RGBA_UNSIGNED_FLOAT_EXT,
            _ => WGL_TYPE_RGBA_ARB,
        },
        WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB => Buffers.IsSrgb ? 1 : 0,
        WGL_COLOR_BITS_ARB => ColorBits,
        WGL_RED_BITS_ARB => RedBits,
        WGL_GREEN_BITS_ARB => GreenBits,
        WGL_BLUE_BITS_ARB or WGL_GREEN_SHIFT_ARB => BlueBits,
        WGL_RED_SHIFT_ARB => BlueBits + GreenBits,
        WGL_ALPHA_BITS_ARB => Buffers.AlphaBits,
        WGL_ALPHA_SHIFT_ARB => 3 * Buffers.AlphaBits,
        WGL_ACCUM_BITS_ARB => AccumulationBits,
        WGL_ACCUM_RED_BITS_ARB or WGL_ACCUM_GREEN_BITS_ARB or WGL_ACCUM_BLUE_BITS_ARB => Buffers.AccumulationChannelBits,
        WGL_ACCUM_ALPHA_BITS_ARB => Buffers.AccumulationAlphaBits,
        WGL_DEPTH_BITS_ARB => Buffers.DepthBits,
        WGL_STENCIL_BITS_ARB => Buffers.StencilBits,
        WGL_MAX_PBUFFER_WIDTH_ARB or WGL_MAX_PBUFFER_HEIGHT_ARB => IsForBitmaps ? 0 : Surface.LargestSize,
        WGL_MAX_PBUFFER_PIXELS_ARB => IsForBitmaps ? 0 : Surface.LargestSize * Surface.LargestSize,
        WGL_NEED_PALETTE_ARB or WGL_NEED_SYSTEM_PALETTE_ARB or WGL_SWAP_LAYER_BUFFERS_ARB or WGL_NUMBER_OVERLAYS_ARB
            or WGL_NUMBER_UNDERLAYS_ARB or WGL_STEREO_ARB or WGL_BLUE_SHIFT_ARB or WGL_AUX_BUFFERS_ARB or WGL_TRANSPARENT_ARB
            or (>= WGL_TRANSPARENT_RED_VALUE_ARB and <= WGL_TRANSPARENT_INDEX_VALUE_ARB) => 0,
        WGL_SAMPLE_BUFFERS_ARB => Buffers.SampleBuffers,
        WGL_SAMPLES_ARB => Buffers.Samples,
        _ => null,
    };

    public static PixelFormat? Find(int index) =>
        index >= 1 && index <= All.Count
            ? All[index - 1]
            : LastError.Refuse<PixelFormat>(ERROR_INVALID_PIXEL_FORMAT, $"pixel format {index} is not from 1 to {All.Count}");

    public unsafe PIXELFORMATDESCRIPTOR Describe() => new()
    {
        nSize = (ushort)sizeof(PIXELFORMATDESCRIPTOR),
        nVersion = 1,
        dwFlags = (uint)(PFD_SUPPORT_OPENGL
            | (IsForBitmaps ? PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI : 0)
            | (IsForWindows ? PFD_DRAW_TO_WINDOW | PFD_SUPPORT_COMPOSITION : 0)
            | (Buffers.DoubleBuffered ? PFD_DOUBLEBUFFER | PFD_SWAP_COPY : 0)),
        iPixelType = (byte)(Buffers.ColorIndexed ? PFD_TYPE_COLORINDEX : PFD_TYPE_RGBA),
        cColorBits = (byte)ColorBits,
        cRedBits = (byte)RedBits,
        cRedShift = (byte)this[WGL_RED_SHIFT_ARB]!,
        cGreenBits = (byte)GreenBits,
        cGreenShift = (byte)this[WGL_GREEN_SHIFT_ARB]!,
        cBlueBits = (byte)BlueBits,
        cAlphaBits = (byte)Buffers.AlphaBits,
        cAlphaShift = (byte)this[WGL_ALPHA_SHIFT_ARB]!,
        cAccumBits = (byte)AccumulationBits,
        cAccumRedBits = (byte)Buffers.AccumulationChannelBits,
        cAccumGreenBits = (byte)Buffers.AccumulationChannelBits,
        cAccumBlueBits = (byte)Buffers.AccumulationChannelBits,
        cAccumAlphaBits = (byte)Buffers.AccumulationAlphaBits,
        cDepthBits = (byte)Buffers.DepthBits,
        cStencilBits = (byte)Buffers.StencilBits,
    };

    private static List<PixelFormat> CreateAll()
    {
        List<PixelFormat> all = [];
        foreach (bool indexed in (ReadOnlySpan<bool>)[false, true])
            BufferFormats.Common(indexed).ForEach(buffers => all.Add(new PixelFormat(all.Count + 1, buffers, 0)));
        foreach (int bits in (ReadOnlySpan<byte>)[32, 24, 16])
        {
            foreach (DrawableFormat buffers in BufferFormats.Common())
            {
                if (!buffers.DoubleBuffered && (bits == 32 || !buffers.HasAlpha))
                    all.Add(new PixelFormat(all.Count + 1, buffers, bits));
            }
        }
        List<DrawableFormat> others = [.. BufferFormats.SrgbOrDepth32(), .. BufferFormats.FloatingPoint(), .. BufferFormats.Multisampled()];
        foreach (DrawableFormat buffers in others)
            all.Add(new PixelFormat(all.Count + 1, buffers, 0));
        return all;
    }
}
