using GlSoft.Driver.Tests.Linux.X11;
using static GlSoft.Driver.Tests.Linux.Native;

namespace GlSoft.Driver.Tests.Linux.Glx;

/// <summary>Configs with sRGB colour and 32-bit depth, which a program gets only by asking for them.</summary>
public sealed unsafe class BufferFormatTests(TestServer server) : GlxTest(server)
{
    [Theory]
    [InlineData(1, true)]
    [InlineData(0, false)]
    [InlineData(GLX_DONT_CARE, false)]
    public void An_sRGB_window_encodes_colours_and_the_server_shows_them_so(int asked, bool isSrgb)
    {
        nuint window = Open([.. Doubled, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, asked]);
        BufferProbes.AssertColorSpace(isSrgb);
        Show(window);
        Assert.Equal(isSrgb ? 124 : 51, X.Read(window)[0, 0].R);
    }

    [Theory]
    [InlineData("+extension")]
    [InlineData("-extension")]
    public void A_program_that_keeps_only_its_visuals_ID_still_gets_sRGB(string withGlx)
    {
        using var other = new Xvfb("64x64x24", withGlx, "GLX");
        using var client = new GlxClient(other.Display);
        int* attributes = stackalloc[] { GLX_RGBA, GLX_DOUBLEBUFFER, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, 1, 0 };
        XVisualInfo* chosen = glXChooseVisual(client.Display, 0, attributes);
        XVisualInfo rebuilt = client.X.Visual(chosen->visualid);
        _ = XFree(chosen);
        client.MakeCurrent(client.X.NewWindow(rebuilt.visualid, 16, 16), glXCreateContext(client.Display, &rebuilt, 0, 1));
        BufferProbes.AssertColorSpace(isSrgb: true);
    }

    [Theory]
    [InlineData(1, 24)]
    [InlineData(24, 24)]
    [InlineData(32, 32)]
    public void A_depth_buffer_has_32_bits_only_if_they_are_asked_for(int asked, int bits)
    {
        Open([GLX_DEPTH_SIZE, asked, GLX_STENCIL_SIZE, 1]);
        BufferProbes.AssertDepthWithStencil(bits);
    }

    [Fact]
    public void Contexts_with_either_depth_can_take_turns_on_one_window()
    {
        nuint window = Open([GLX_DEPTH_SIZE, 24, GLX_STENCIL_SIZE, 1]);
        BufferProbes.AssertDepthWithStencil(24);
        MakeCurrent(window, NewContext(Config(GLX_DEPTH_SIZE, 32, GLX_STENCIL_SIZE, 1)));
        BufferProbes.AssertDepthWithStencil(32);
    }

    [Fact]
    public void A_search_that_finds_nothing_logs_the_attribute() => Assert.Equal(
        """
        GlSoft: glXChooseFBConfig failed: no config has GLX_RED_SIZE >= 64, or GLX_STEREO = 1
        GlSoft: glXChooseFBConfig failed: no config has all of GLX_SAMPLES >= 2, GLX_DEPTH_SIZE >= 32
        GlSoft: glXChooseFBConfig failed: no config has GLX_FBCONFIG_ID = 999
        GlSoft: glXChooseFBConfig failed: 0x7777 is not an attribute of configs
        GlSoft: glXChooseVisual failed: no config has GLX_SAMPLES >= 16

        """,
        OwnProcess.Run(SearchInVain, ("GLSOFT_DEBUG", "1"), ("DISPLAY", ServerName)).Errors);

    private static void SearchInVain()
    {
        using var client = new GlxClient(Environment.GetEnvironmentVariable("DISPLAY")!);
        Assert.Empty(client.Choose([GLX_STEREO, 1, GLX_RED_SIZE, 64]));
        Assert.Empty(client.Choose([GLX_DEPTH_SIZE, 32, GLX_SAMPLES, 2]));
        Assert.Empty(client.Choose([GLX_FBCONFIG_ID, 999]));
        Assert.Empty(client.Choose([0x7777, 1]));
        int* attributes = stackalloc[] { GLX_RGBA, GLX_SAMPLES, 16, 0 };
        Assert.True(glXChooseVisual(client.Display, 0, attributes) == null);
    }
}
