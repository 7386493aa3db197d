using GlSoft.Driver.Tests.Linux.X11;
using static GlSoft.Driver.Tests.Linux.Native;
using static GlSoft.Driver.Tests.Linux.X11.Drawing;

namespace GlSoft.Driver.Tests.Linux.Glx;

/// <summary>When frames reach the window, and how buffers follow it.</summary>
public sealed unsafe class PresentationTests(TestServer server) : GlxTest(server)
{
    private static string OwnDisplay => Environment.GetEnvironmentVariable("DISPLAY")!;

    [Theory]
    [InlineData("1")]
    [InlineData("3")]
    public void A_swapped_frame_shows_with_no_further_call(string threads) =>
        OwnProcess.Run(SwapAndWatch, ("DISPLAY", ServerName), ("GLSOFT_THREADS", threads));

    [Fact]
    public void Frames_lie_in_a_few_shared_segments_that_go_with_their_window_or_Display() =>
        OwnProcess.Run(CountSegments, ("DISPLAY", ServerName));

    [Fact]
    public void A_steady_frame_makes_no_request_on_the_programs_connection()
    {
        nuint window = Open(Doubled);
        nint context = glXGetCurrentContext();
        nuint before = XNextRequest(Display);
        for (int frame = 0; frame < 10; frame++)
        {
            MakeCurrent(window, context);
            gl.Viewport(0, 0, 16, 16);
            DrawCorner();
            glXSwapBuffers(Display, window);
        }
        Assert.Equal(before, XNextRequest(Display));
    }

    [Fact]
    public void The_back_buffer_keeps_its_contents_through_any_number_of_swaps()
    {
        nuint window = Open(Doubled);
        Clear(Rgba.Blue);
        for (int column = 0; column < 8; column++)
        {
            Rectangle(Rgba.Red, (column / 8f) - 1, -1, ((column + 1) / 8f) - 1, 0);
            glXSwapBuffers(Display, window);
        }
        glXWaitGL();
        AssertCorner(X.Read(window));
        AssertCorner(ReadPixels());
    }

    [Fact]
    public void Drawing_to_the_back_buffer_is_not_shown_and_the_front_holds_the_last_frame()
    {
        nuint window = Open(Doubled);
        DrawCorner();
        glXSwapBuffers(Display, window);
        Clear(Rgba.Green);
        gl.Finish();
        AssertCorner(X.Read(window));
        gl.ReadBuffer(GL_FRONT);
        AssertCorner(ReadPixels());
    }

    [Fact]
    public void Drawing_to_the_front_goes_over_the_last_frame_at_a_flush()
    {
        nuint window = Open(Doubled);
        Clear(Rgba.Blue);
        glXSwapBuffers(Display, window);
        gl.DrawBuffer(GL_FRONT);
        Rectangle(Rgba.Red, right: 0, top: 0);
        gl.Flush();
        AssertCorner(X.Read(window));
    }

    [Fact]
    public void The_first_frame_after_each_resize_fills_the_window()
    {
        nuint window = Open(Doubled);
        var random = new Random(5);
        for (int resize = 0; resize < 40; resize++)
        {
            (int width, int height) = (2 * random.Next(1, 200), 2 * random.Next(1, 200));
            X.Resize(window, width, height);
            gl.Viewport(0, 0, (uint)width, (uint)height);
            DrawCorner();
            Show(window);
            AssertCorner(X.Read(window, width, height));
        }
    }

    [Fact]
    public void Buffers_follow_a_resize_that_the_program_ignores()
    {
        nuint window = Open(Doubled);
        X.Resize(window, 40, 50);
        Assert.Equal((40u, 50u), (Query(window, GLX_WIDTH), Query(window, GLX_HEIGHT)));
        glXSwapBuffers(Display, window);
        DrawCorner();
        Show(window);
        Picture shown = X.Read(window, 40, 50);
        Assert.Equal((64, 1936, Rgba.Red), (shown.Count(Rgba.Red), shown.Count(Rgba.Blue), shown[0, 0]));
    }

    [Fact]
    public void A_window_can_be_swapped_while_it_is_not_current()
    {
        nuint first = Open(Doubled);
        DrawCorner();
        Open(Doubled);
        glXSwapBuffers(Display, first);
        AssertCorner(X.Read(first));
    }

    [Fact]
    public void Drawing_goes_on_after_the_window_is_destroyed_and_a_swap_is_the_error()
    {
        nuint window = Open(Doubled);
        X.Destroy(window);
        Query(NewWindow(Config(Doubled)), GLX_WIDTH);
        DrawCorner();
        gl.Finish();
        Assert.Equal(GL_NO_ERROR, gl.GetError());
        glXSwapBuffers(Display, window);
        AssertGlxError(GLXBadCurrentDrawable);
        MakeCurrent(0, 0);
        glXSwapBuffers(Display, window);
        AssertGlxError(GLXBadDrawable);
    }

    [Fact]
    public void The_three_swap_controls_share_one_clamped_interval()
    {
        Assert.Equal(GLX_BAD_CONTEXT, glXSwapIntervalSGI(1));
        nuint window = Open(Doubled);
        Assert.Equal((0, GLX_BAD_VALUE), (glXGetSwapIntervalMESA(), glXSwapIntervalSGI(0)));
        Assert.Equal((0, 2u), (glXSwapIntervalSGI(2), Query(window, GLX_SWAP_INTERVAL_EXT)));
        Assert.Equal(0, glXSwapIntervalMESA(uint.MaxValue));
        Assert.Equal(Query(window, GLX_MAX_SWAP_INTERVAL_EXT), (uint)glXGetSwapIntervalMESA());
        glXSwapIntervalEXT(Display, window, -3);
        Assert.Equal((3, 1u), (glXGetSwapIntervalMESA(), Query(window, GLX_LATE_SWAPS_TEAR_EXT)));
        glXSwapIntervalEXT(Display, X.NewPixmap(24), 1);
        AssertError(BadWindow);
    }

    private static void SwapAndWatch()
    {
        using var glx = new GlxClient(OwnDisplay);
        nuint window = glx.Open(Doubled, 400, 400);
        DrawCorner();
        glXSwapBuffers(glx.Display, window);
        Assert.True(SpinWait.SpinUntil(() => glx.X.RawPixel(window, 0, 399) == 0xFF0000, TimeSpan.FromMinutes(2)));
        AssertCorner(glx.X.Read(window, 400, 400));
    }

    private static void CountSegments()
    {
        static int Segments() => File.ReadLines("/proc/self/maps").Count(line => line.Contains("memfd:glsoft", StringComparison.Ordinal));
        static int Sockets() => Directory.GetFiles("/proc/self/fd")
            .Count(file => new FileInfo(file).LinkTarget?.StartsWith("socket:", StringComparison.Ordinal) == true);

        int sockets = Sockets();
        using (var glx = new GlxClient(OwnDisplay))
        {
            for (int round = 0; round < 10; round++)
            {
                nuint window = glx.Open(Doubled);
                for (int frame = 0; frame < 20; frame++)
                {
                    DrawCorner();
                    glXSwapBuffers(glx.Display, window);
                }
                Assert.InRange(Segments(), 2, 3);
                glx.X.Destroy(window);
            }
            Assert.Equal(sockets + 2, Sockets());
        }
        Assert.Equal((0, sockets), (Segments(), Sockets()));
    }
}
