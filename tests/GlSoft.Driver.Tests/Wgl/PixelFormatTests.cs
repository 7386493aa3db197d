using System.Runtime.InteropServices;
using static GlSoft.Driver.Tests.Win32;

namespace GlSoft.Driver.Tests.Wgl;

public sealed unsafe class PixelFormatTests : WglTest
{
    [Fact]
    public void Every_format_is_accelerated_and_its_attributes_agree_with_its_descriptor()
    {
        nint dc = GetDC(NewWindow());
        int count = DescribePixelFormat(dc, 0, 0, null);
        Assert.InRange(count, 1, 256);
        Assert.Equal(count, Attribute(dc, 0, WGL_NUMBER_PIXEL_FORMATS_ARB));
        for (int index = 1; index <= count; index++)
        {
            PIXELFORMATDESCRIPTOR format = Describe(dc, index);
            Assert.Equal((uint)PFD_SUPPORT_OPENGL, format.dwFlags & (PFD_SUPPORT_OPENGL | PFD_GENERIC_FORMAT));
            Assert.Equal(
                [WGL_FULL_ACCELERATION_ARB, (int)format.dwFlags & PFD_DOUBLEBUFFER, format.cColorBits, format.cAlphaBits, format.cDepthBits,
                    format.cStencilBits],
                ((int[])[WGL_ACCELERATION_ARB, WGL_DOUBLE_BUFFER_ARB, WGL_COLOR_BITS_ARB, WGL_ALPHA_BITS_ARB, WGL_DEPTH_BITS_ARB,
                    WGL_STENCIL_BITS_ARB])
                    .Select(name => Attribute(dc, index, name)));
        }
    }

    [Fact]
    public void Every_attribute_of_the_extension_is_answered_in_both_types()
    {
        nint dc = GetDC(NewWindow());
        int[] names =
        [
            .. Enumerable.Range(WGL_NUMBER_PIXEL_FORMATS_ARB, WGL_AUX_BUFFERS_ARB - WGL_NUMBER_PIXEL_FORMATS_ARB + 1)
                .Where(name => name != 0x200B),
            .. Enumerable.Range(WGL_TRANSPARENT_RED_VALUE_ARB, 5), .. Enumerable.Range(WGL_DRAW_TO_PBUFFER_ARB, 4),
        ];
        float[] values = new float[names.Length];
        fixed (int* asked = names)
        fixed (float* answers = values)
            Succeeds(wglGetPixelFormatAttribfvARB(dc, 1, 0, (uint)names.Length, asked, answers));
        Assert.Equal(names.Select(name => (float)Attribute(dc, 1, name)), values);
    }

    [Fact]
    public void ChoosePixelFormat_forgives_a_descriptor_that_asks_for_nothing_or_too_much()
    {
        nint dc = GetDC(NewWindow());
        PIXELFORMATDESCRIPTOR empty = default;
        PIXELFORMATDESCRIPTOR greedy = Descriptor(Doubled | PFD_STEREO | PFD_SUPPORT_GDI);
        (greedy.cColorBits, greedy.cDepthBits, greedy.cStencilBits, greedy.cAuxBuffers) = (16, 32, 1, 4);
        PIXELFORMATDESCRIPTOR plain = Describe(dc, ChoosePixelFormat(dc, &empty)), full = Describe(dc, ChoosePixelFormat(dc, &greedy));
        Assert.Equal((Windowed, 24, 0), ((int)plain.dwFlags & Doubled, plain.cDepthBits, plain.cStencilBits));
        Assert.Equal((Doubled, 24, 8), ((int)full.dwFlags & Doubled, full.cDepthBits, full.cStencilBits));
    }

    [Fact]
    public void A_list_of_attributes_gives_only_the_formats_that_match()
    {
        nint dc = GetDC(NewWindow());
        int* wanted = stackalloc int[] { WGL_DOUBLE_BUFFER_ARB, 1, WGL_RED_SHIFT_ARB, 99, 0 }, found = stackalloc int[256];
        float* also = stackalloc float[] { WGL_STENCIL_BITS_ARB, 1, 0 };
        uint count;
        Succeeds(wglChoosePixelFormatARB(dc, wanted, also, 256, found, &count));
        Assert.Equal(
            Enumerable.Range(1, DescribePixelFormat(dc, 0, 0, null))
                .Where(i => Describe(dc, i) is { cStencilBits: 8 } f && (f.dwFlags & PFD_DOUBLEBUFFER) != 0),
            new Span<int>(found, (int)count).ToArray().Order());
        Assert.Equal(PFD_TYPE_RGBA, Describe(dc, found[0]).iPixelType);

        (wanted[0], wanted[1]) = (WGL_STEREO_ARB, 1);
        Succeeds(wglChoosePixelFormatARB(dc, wanted, null, 256, found, &count));
        Assert.Equal(0u, count);
        wanted[0] = 0x7777;
        Fails(ERROR_INVALID_PARAMETER, () => wglChoosePixelFormatARB(dc, wanted, null, 256, found, null));
    }

    [Theory]
    [InlineData(WGL_FRAMEBUFFER_SRGB_CAPABLE_ARB, 1, true, 24)]
    [InlineData(WGL_DEPTH_BITS_ARB, 32, false, 32)]
    [InlineData(WGL_DEPTH_BITS_ARB, 1, false, 24)]
    public void A_window_has_sRGB_colour_or_32_bit_depth_only_if_it_is_asked_for(int attribute, int value, bool isSrgb, int depthBits)
    {
        nint dc = GetDC(NewWindow());
        Succeeds(SetPixelFormat(dc, First(dc, attribute, value, WGL_STENCIL_BITS_ARB, 1), null));
        Use(dc);
        BufferProbes.AssertColorSpace(isSrgb);
        BufferProbes.AssertDepthWithStencil(depthBits);
    }

    [Theory]
    [InlineData(WGL_TYPE_RGBA_FLOAT_ARB, 16)]
    [InlineData(WGL_TYPE_RGBA_FLOAT_ARB, 32)]
    [InlineData(WGL_TYPE_RGBA_UNSIGNED_FLOAT_EXT, 11)]
    public void Floating_point_formats_are_for_pbuffers_alone(int type, int redBits)
    {
        nint dc = GetDC(NewWindow());
        int format = First(dc, WGL_PIXEL_TYPE_ARB, type, WGL_RED_BITS_ARB, redBits);
        Fails(ERROR_INVALID_PIXEL_FORMAT, () => SetPixelFormat(dc, format, null));
        nint pbuffer = wglCreatePbufferARB(dc, format, Size, Size, null);
        Later(() => _ = wglDestroyPbufferARB(pbuffer));
        Use(wglGetPbufferDCARB(pbuffer));
        BufferProbes.AssertFloatingPoint(redBits);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 2)]
    [InlineData(4, 4)]
    [InlineData(5, 8)]
    public void A_window_has_the_fewest_samples_that_are_enough(int asked, int samples)
    {
        nint dc = GetDC(NewWindow());
        int format = First(dc, WGL_DRAW_TO_WINDOW_ARB, 1, WGL_SAMPLES_ARB, asked);
        Assert.Equal(samples, Attribute(dc, format, WGL_SAMPLES_ARB));
        Succeeds(SetPixelFormat(dc, format, null));
        Use(dc);
        BufferProbes.AssertSamples(samples);
    }

    [Fact]
    public void A_search_that_finds_nothing_logs_the_attribute()
    {
        // Wine shuts its desktop down with the last window, and hangs if this process opens one just then.
        NewWindow();
        Child child = OwnProcess.Run(SearchInVain, ("GLSOFT_DEBUG", "1"));
        Assert.Contains("wglChoosePixelFormatARB failed: no config has WGL_SAMPLES_ARB >= 16", child.Errors);
    }

    [Fact]
    public void A_window_keeps_the_first_format_that_it_is_given()
    {
        nint window = NewWindow(), dc = GetDC(window);
        Fails(ERROR_INVALID_PIXEL_FORMAT, () => wglCreateContext(dc));
        Fails(ERROR_INVALID_PIXEL_FORMAT, () => SetPixelFormat(dc, 257, null));
        Marshal.SetLastSystemError(0);
        Succeeds(SetPixelFormat(dc, 2, null));
        Assert.NotEqual(ERROR_INVALID_PIXEL_FORMAT, Marshal.GetLastSystemError());
        Fails(ERROR_INVALID_PIXEL_FORMAT, () => SetPixelFormat(dc, 3, null));
        Succeeds(SetPixelFormat(dc, 2, null));
        Assert.Equal(2, GetPixelFormat(GetDC(window)));
    }

    [Fact]
    public void A_short_descriptor_is_not_overrun()
    {
        using var room = new GuardedMemory(4);
        Succeeds(DescribePixelFormat(GetDC(NewWindow()), 1, 4, (PIXELFORMATDESCRIPTOR*)room.Data));
        Assert.Equal([40, 0, 1, 0], room.Span.ToArray());
    }

    [Theory]
    [InlineData("EXT_extensions_string", "GetExtensionsString")]
    [InlineData("EXT_swap_control", "SwapInterval GetSwapInterval")]
    [InlineData("ARB_extensions_string", "GetExtensionsString")]
    [InlineData("ARB_pixel_format", "GetPixelFormatAttribiv GetPixelFormatAttribfv ChoosePixelFormat")]
    [InlineData("ARB_make_current_read", "MakeContextCurrent GetCurrentReadDC")]
    [InlineData("ARB_pbuffer", "CreatePbuffer GetPbufferDC ReleasePbufferDC DestroyPbuffer QueryPbuffer")]
    [InlineData("ARB_create_context", "CreateContextAttribs")]
    public void An_extension_is_listed_and_its_functions_can_be_found(string extension, string functions)
    {
        Assert.Contains($"WGL_{extension}", Marshal.PtrToStringUTF8((nint)wglGetExtensionsStringARB(GetDC(NewWindow())))!.Split(' '));
        Assert.DoesNotContain(functions.Split(' '), name => Library.Ask($"wgl{name}{extension[..3]}") == 0);
    }

    [Fact]
    public void A_name_that_the_driver_lacks_is_not_found()
    {
        Assert.Equal(0, Library.Ask("wglBindTexImageARB"));
        Assert.Equal(0, Library.Ask("glDispatchCompute"));
    }

    private static void SearchInVain()
    {
        using var test = new PixelFormatTests();
        Assert.Equal(0, First(GetDC(test.NewWindow()), WGL_SAMPLES_ARB, 16));
    }

    /// <summary>The best format with those attributes, or 0.</summary>
    private static int First(nint dc, params int[] attributes)
    {
        int format = 0;
        uint count;
        fixed (int* list = (int[])[.. attributes, 0])
            Succeeds(wglChoosePixelFormatARB(dc, list, null, 1, &format, &count));
        return format;
    }

    private static PIXELFORMATDESCRIPTOR Describe(nint dc, int index)
    {
        PIXELFORMATDESCRIPTOR format;
        Succeeds(DescribePixelFormat(dc, index, (uint)sizeof(PIXELFORMATDESCRIPTOR), &format));
        return format;
    }

    private static int Attribute(nint dc, int index, int name)
    {
        int value;
        Succeeds(wglGetPixelFormatAttribivARB(dc, index, 0, 1, &name, &value));
        return value;
    }
}
