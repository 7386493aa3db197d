using GlSoft.OpenGL.Framebuffers;
using GlSoft.Windowing.Configs;
using static GlSoft.Windowing.Configs.ConfigQuery;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl;

/// <summary>The two ways of choosing a pixel format: the nearest to a descriptor, and all that match a list of attributes.</summary>
internal static unsafe class PixelFormatChoice
{
    /// <summary>WGL_ARB_pixel_format's table. Of formats that match, a window's with the fewest extra buffers comes first.</summary>
    private static readonly ConfigRule[] Rules =
    [
        new(WGL_PIXEL_TYPE_ARB, DontCare, Match.Exact, Prefer.Smaller),
        new(WGL_DRAW_TO_BITMAP_ARB, DontCare, Match.Exact, Prefer.Smaller),
        new(WGL_SAMPLES_ARB, 0, Match.AtLeast, Prefer.Smaller),
        new(WGL_ACCUM_BITS_ARB, 0, Match.AtLeast, Prefer.Smaller),
        new(WGL_ALPHA_BITS_ARB, 0, Match.AtLeast, Prefer.Smaller),
        new(WGL_STENCIL_BITS_ARB, 0, Match.AtLeast, Prefer.Smaller),
        .. Exact(WGL_DRAW_TO_WINDOW_ARB, WGL_DRAW_TO_PBUFFER_ARB, WGL_ACCELERATION_ARB, WGL_NEED_PALETTE_ARB, WGL_NEED_SYSTEM_PALETTE_ARB),
        .. Exact(WGL_SWAP_LAYER_BUFFERS_ARB, WGL_SWAP_METHOD_ARB, WGL_SUPPORT_GDI_ARB, WGL_SUPPORT_OPENGL_ARB, WGL_DOUBLE_BUFFER_ARB),
        .. Exact(WGL_STEREO_ARB, WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB),
        .. AtLeast(WGL_NUMBER_OVERLAYS_ARB, WGL_NUMBER_UNDERLAYS_ARB, WGL_COLOR_BITS_ARB, WGL_RED_BITS_ARB, WGL_GREEN_BITS_ARB),
        .. AtLeast(WGL_BLUE_BITS_ARB, WGL_ACCUM_RED_BITS_ARB, WGL_ACCUM_GREEN_BITS_ARB, WGL_ACCUM_BLUE_BITS_ARB, WGL_ACCUM_ALPHA_BITS_ARB),
        .. AtLeast(WGL_DEPTH_BITS_ARB, WGL_AUX_BUFFERS_ARB, WGL_SAMPLE_BUFFERS_ARB),
    ];

    /// <summary>
    /// There is always a nearest. Old programs leave out flags, ask for sizes that no driver has, and use a depth buffer that they
    /// did not ask for, so one is given unless they say that they do not care. Of equals the first wins, so samples, sRGB colour,
    /// 32-bit depth and floating-point colour come only from a list of attributes.
    /// </summary>
    public static PixelFormat Nearest(in PIXELFORMATDESCRIPTOR wanted, bool forBitmap, int bitmapBits)
    {
        PixelFormat best = PixelFormat.All[0];
        int least = int.MaxValue;
        foreach (PixelFormat format in PixelFormat.All)
        {
            int distance = Distance(format, wanted, forBitmap, bitmapBits);
            if (distance < least)
                (best, least) = (format, distance);
        }
        return best;
    }

    /// <summary>Null where a list has an unknown attribute.</summary>
    public static List<PixelFormat>? Matching(int* integers, float* floats)
    {
        var query = new ConfigQuery("WGL", Rules);
        for (; integers != null && *integers != 0; integers += 2)
        {
            if (!TrySet(query, integers[0], integers[1]))
                return null;
        }
        for (; floats != null && *floats != 0; floats += 2)
        {
            if (!TrySet(query, (int)floats[0], (int)MathF.Round(floats[1])))
                return null;
        }
        return query.Select(PixelFormat.All);
    }

    /// <summary>An attribute that formats have and the table lacks is ignored.</summary>
    private static bool TrySet(ConfigQuery query, int attribute, int value) =>
        query.TrySet(attribute, value) || PixelFormat.All[0][attribute] != null
        || ErrorLog.Fail(false, $"{attribute:WGL} is not an attribute of pixel formats");

    private static ConfigRule[] Exact(params int[] attributes) =>
        Array.ConvertAll(attributes, name => new ConfigRule(name, DontCare, Match.Exact));

    private static ConfigRule[] AtLeast(params int[] attributes) =>
        Array.ConvertAll(attributes, name => new ConfigRule(name, 0, Match.AtLeast));

    private static int Distance(PixelFormat format, in PIXELFORMATDESCRIPTOR wanted, bool forBitmap, int bitmapBits)
    {
        static int Mismatch(bool has, bool wants) => has == wants ? 0 : wants ? 8 : 1;
        static bool Flag(int flag, uint flags) => (flags & flag) != 0;

        DrawableFormat has = format.Buffers;
        bool caresForDoubling = !Flag(PFD_DOUBLEBUFFER_DONTCARE, wanted.dwFlags);
        int accumulation = wanted.cAccumBits | wanted.cAccumRedBits | wanted.cAccumGreenBits | wanted.cAccumBlueBits;
        return (format.IsForBitmaps != forBitmap ? 512 : 0)
            + (has.ColorIndexed != (wanted.iPixelType == PFD_TYPE_COLORINDEX) ? 256 : 0)
            + (caresForDoubling && has.DoubleBuffered != Flag(PFD_DOUBLEBUFFER, wanted.dwFlags) ? 128 : 0)
            + (forBitmap && format.ColorBits != bitmapBits ? 64 : 0)
            + Mismatch(has.HasDepth, wanted.cDepthBits > 0 || !Flag(PFD_DEPTH_DONTCARE, wanted.dwFlags))
            + Mismatch(has.HasStencil, wanted.cStencilBits > 0)
            + Mismatch(has.HasAlpha, wanted.cAlphaBits > 0)
            + Mismatch(has.HasAccumulation, accumulation > 0);
    }
}
