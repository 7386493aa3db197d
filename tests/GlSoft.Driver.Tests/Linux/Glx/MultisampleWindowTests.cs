using GlSoft.Driver.Tests.Linux.X11;
using static GlSoft.Driver.Tests.Linux.Native;
using static GlSoft.Driver.Tests.Linux.X11.Drawing;

namespace GlSoft.Driver.Tests.Linux.Glx;

/// <summary>Windows and pbuffers with samples: those that a program asks for, and those that the user gives it.</summary>
public sealed unsafe class MultisampleWindowTests(TestServer server) : GlxTest(server)
{
    private const int Size = 16;

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 2)]
    [InlineData(4, 4)]
    [InlineData(5, 8)]
    public void A_window_has_the_fewest_samples_that_are_enough_and_the_server_shows_their_average(int asked, int samples)
    {
        nuint window = Open([.. Doubled, GLX_SAMPLES, asked], Size, Size);
        Assert.Equal((samples, samples > 0 ? 1 : 0), (Integer(GL_SAMPLES), Integer(GL_SAMPLE_BUFFERS)));
        byte red = BufferProbes.AssertSamples(samples);
        Show(window);
        Assert.Equal(red, X.Read(window)[0, 0].R);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    public void A_pbuffer_has_samples(int samples)
    {
        nint config = Config(GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_SAMPLES, samples);
        MakeCurrent(NewPbuffer(config), NewContext(config));
        BufferProbes.AssertSamples(samples);
    }

    [Theory]
    [InlineData("+extension")]
    [InlineData("-extension")]
    public void A_program_that_keeps_only_its_visuals_ID_still_gets_samples(string withGlx)
    {
        using var other = new Xvfb("64x64x24", withGlx, "GLX");
        using var client = new GlxClient(other.Display);
        int* attributes = stackalloc[] { GLX_RGBA, GLX_DOUBLEBUFFER, GLX_SAMPLE_BUFFERS, 1, GLX_SAMPLES, 4, 0 };
        XVisualInfo* chosen = glXChooseVisual(client.Display, 0, attributes);
        XVisualInfo rebuilt = client.X.Visual(chosen->visualid);
        _ = XFree(chosen);
        client.MakeCurrent(client.X.NewWindow(rebuilt.visualid, Size, Size), glXCreateContext(client.Display, &rebuilt, 0, 1));
        BufferProbes.AssertSamples(4);
    }

    [Fact]
    public void The_setting_gives_samples_only_to_a_window_that_asked_for_none() =>
        Assert.Empty(OwnProcess.Run(DrawWithFourUnaskedSamples, ("GLSOFT_SAMPLES", "4"), ("DISPLAY", ServerName)).Errors);

    private static void DrawWithFourUnaskedSamples()
    {
        using var client = new GlxClient(Environment.GetEnvironmentVariable("DISPLAY")!);
        client.Open(Doubled);
        BufferProbes.AssertSamples(4);

        client.Open([.. Doubled, GLX_SAMPLES, 2]);
        BufferProbes.AssertSamples(2);

        nint config = client.Config(GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT);
        client.MakeCurrent(client.NewPbuffer(config), client.NewContext(config));
        BufferProbes.AssertSamples(0);
    }
}
