using System.Runtime.InteropServices;
using GlSoft.Driver.Tests.Linux.X11;
using static GlSoft.Driver.Tests.Linux.Native;
using static GlSoft.Driver.Tests.Linux.X11.Drawing;

namespace GlSoft.Driver.Tests.Linux.Glx;

/// <summary>GLX 1.4, sections 3.3.1 to 3.3.3 and 3.4.1.</summary>
public sealed unsafe class ConfigTests(TestServer server) : GlxTest(server)
{
    [Fact]
    public void The_version_is_1_4_and_every_command_of_it_and_of_each_extension_exists()
    {
        int major, minor;
        Assert.Equal((1, 1, 4), (glXQueryVersion(Display, &major, &minor), major, minor));
        Assert.Equal("1.4", Marshal.PtrToStringUTF8((nint)glXGetClientString(Display, GLX_VERSION)));
        Assert.True(glXGetClientString(Display, 99) == null && glXQueryServerString(Display, 2, GLX_VENDOR) == null);
        string[] promised = Khronos.GlxCommands(Marshal.PtrToStringUTF8((nint)glXQueryExtensionsString(Display, 0))!);
        Assert.Contains("glXCreateGLXPbufferSGIX", promised);
        Assert.DoesNotContain(promised, name => Library.FindExport(name) == 0 || Library.Ask(name) == 0);
    }

    [Fact]
    public void Each_config_gives_a_context_the_buffers_that_it_describes()
    {
        (int Config, GLEnum Context)[] sizes =
        [
            (GLX_RED_SIZE, GL_RED_BITS), (GLX_ALPHA_SIZE, GL_ALPHA_BITS), (GLX_DEPTH_SIZE, GL_DEPTH_BITS),
            (GLX_STENCIL_SIZE, GL_STENCIL_BITS), (GLX_ACCUM_RED_SIZE, GL_ACCUM_RED_BITS), (GLX_ACCUM_ALPHA_SIZE, GL_ACCUM_ALPHA_BITS),
            (GLX_DOUBLEBUFFER, GL_DOUBLEBUFFER), (GLX_RGBA, GL_RGBA_MODE), (GLX_BLUE_SIZE, GL_BLUE_BITS),
            (GLX_SAMPLE_BUFFERS, GL_SAMPLE_BUFFERS), (GLX_SAMPLES, GL_SAMPLES),
        ];
        int count;
        nint* configs = glXGetFBConfigs(Display, 0, &count);
        Assert.InRange(count, 24, 250);
        foreach (nint config in new Span<nint>(configs, count))
        {
            MakeCurrent(NewPbuffer(config), NewContext(config));
            Assert.Equal(sizes.Select(size => Attribute(config, size.Config)), sizes.Select(size => Integer(size.Context)));
        }
        _ = XFree(configs);
    }

    [Fact]
    public void Any_choice_gives_just_the_configs_that_match_in_the_specifications_order()
    {
        int[] minimums = [GLX_RED_SIZE, GLX_ALPHA_SIZE, GLX_BUFFER_SIZE, GLX_DEPTH_SIZE, GLX_STENCIL_SIZE, GLX_ACCUM_GREEN_SIZE];
        int[] values = [GLX_DONT_CARE, 0, 0, 0, 0, 1, 1, 8, 16, 25];
        nint[] all = Choose([]);
        var random = new Random(11);
        int nonEmpty = 0;
        for (int round = 0; round < 300; round++)
        {
            var wanted = minimums.ToDictionary(name => name, _ => values[random.Next(values.Length)]);
            int doubled = random.Next(-1, 2);
            nint[] chosen = Choose([.. wanted.SelectMany(pair => (int[])[pair.Key, pair.Value]), GLX_DOUBLEBUFFER, doubled]);
            Assert.Equal(
                all.Where(config => wanted.All(pair => Attribute(config, pair.Key) >= pair.Value)
                    && (doubled == GLX_DONT_CARE || Attribute(config, GLX_DOUBLEBUFFER) == doubled)).Order(),
                chosen.Order());
            var keys = chosen.Select(config => (
                Attribute(config, GLX_CONFIG_CAVEAT), Attribute(config, GLX_BUFFER_SIZE), Attribute(config, GLX_DOUBLEBUFFER),
                Attribute(config, GLX_SAMPLES), -Attribute(config, GLX_DEPTH_SIZE), Attribute(config, GLX_STENCIL_SIZE))).ToList();
            Assert.Equal(keys.Order(), keys);
            nonEmpty += chosen.Length > 0 ? 1 : 0;
        }
        Assert.InRange(nonEmpty, 50, 299);
    }

    [Fact]
    public void An_ID_overrides_all_else_and_an_undefined_attribute_or_screen_gives_nothing()
    {
        nint config = Choose([])[5];
        Assert.Equal([config], Choose([GLX_STEREO, 1, GLX_FBCONFIG_ID, Attribute(config, GLX_FBCONFIG_ID)]));
        Assert.Empty(Choose([0x7777, 0]));
        Assert.Empty(Choose([], screen: 2));
        Assert.Empty(Choose([GLX_SAMPLE_BUFFERS, 2]));
        int value = 5;
        Assert.Equal((GLX_BAD_ATTRIBUTE, 5), (glXGetFBConfigAttrib(Display, config, 0x7777, &value), value));
    }

    [Fact]
    public void A_visuals_ID_alone_gives_back_its_config()
    {
        foreach (nint config in Choose([]).Where(config => Attribute(config, GLX_SAMPLES) == 0))
            Assert.Equal(config, ConfigOfVisualsId(config));
    }

    [Fact]
    public void The_ID_of_a_visual_that_multisample_configs_share_gives_the_same_samples_and_no_smaller_buffer()
    {
        int[] same = [GLX_SAMPLES, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB];
        int[] noSmaller = [GLX_DOUBLEBUFFER, GLX_ALPHA_SIZE, GLX_DEPTH_SIZE, GLX_STENCIL_SIZE, GLX_ACCUM_RED_SIZE];
        nint[] configs = Choose([GLX_SAMPLE_BUFFERS, 1]);
        Assert.NotEmpty(configs);
        foreach (nint config in configs)
        {
            nint found = ConfigOfVisualsId(config);
            Assert.All(same, name => Assert.Equal(Attribute(config, name), Attribute(found, name)));
            Assert.All(noSmaller, name => Assert.InRange(Attribute(config, name), 0, Attribute(found, name)));
        }
    }

    [Theory]
    [InlineData(GLX_DOUBLEBUFFER, 1)]
    [InlineData(GLX_ALPHA_SIZE, 8)]
    [InlineData(GLX_DEPTH_SIZE, 24)]
    [InlineData(GLX_STENCIL_SIZE, 8)]
    [InlineData(GLX_ACCUM_ALPHA_SIZE, 16)]
    public void The_default_visual_has_every_buffer(int attribute, int expected)
    {
        XVisualInfo visual = X.Visual(X.DefaultVisual);
        int value;
        Assert.Equal((0, expected), (glXGetConfig(Display, &visual, attribute, &value), value));
    }

    [Fact]
    public void The_renderer_query_writes_as_many_values_as_its_table_says()
    {
        using var values = new GuardedMemory(2 * sizeof(uint));
        const int Version = GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA;
        Assert.Equal(1, glXQueryRendererIntegerMESA(Display, 0, 0, Version, (uint*)values.Data));
        Open(Doubled);
        Assert.StartsWith($"{((uint*)values.Data)[0]}.{((uint*)values.Data)[1]} ", gl.GetStringS(GL_VERSION));
        Assert.Equal(0, glXQueryRendererIntegerMESA(Display, 0, 1, Version, (uint*)values.Data));
        Assert.Equal(0, glXQueryRendererIntegerMESA(Display, 0, 0, 0x7777, (uint*)values.Data));
    }

    private nint ConfigOfVisualsId(nint config)
    {
        XVisualInfo* handedOut = glXGetVisualFromFBConfig(Display, config);
        XVisualInfo rebuilt = X.Visual(handedOut->visualid);
        _ = XFree(handedOut);
        return glXGetFBConfigFromVisualSGIX(Display, &rebuilt);
    }
}
