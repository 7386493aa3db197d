using GlSoft.Driver.Tests.PixelRectangles;

namespace GlSoft.Driver.Tests.Imaging;

/// <summary>The histogram and the minmax table (sections 3.6.3, 3.6.5, 6.1.9 and 6.1.10).</summary>
public sealed unsafe class StatisticsTests : PixelTest
{
    [Fact]
    public void The_histogram_counts_the_components_of_its_format_until_it_is_reset()
    {
        Count(GL_LUMINANCE_ALPHA, sink: false);
        Draw(3, new Rgba(0, 255, 0, 255), new Rgba(127, 255, 0, 255), new Rgba(128, 255, 0, 0));
        Assert.Equal([2, 0, 0, 1, 1, 0, 0, 2], Returned<int>(8, counts => gl.GetHistogram(GL_HISTOGRAM, true, GL_RGBA, GL_INT, counts)));
        Assert.Equal([0, 0], Reds());
        Draw(1, Rgba.Red);
        Assert.Equal([0, 1], Reds());
        gl.ResetHistogram(GL_HISTOGRAM);
        Assert.Equal([0, 0], Reds());
    }

    [Fact]
    public void Counts_are_clamped_to_their_type_and_include_pixels_that_are_scissored_away()
    {
        Count(GL_RGB, sink: false);
        Scissor(0, 0, 0, 0);
        Draw(300, new Rgba[300]);
        gl.RasterPos2f(2, 2);
        Draw(1, Rgba.Red);
        Assert.Equal([300, 0], Reds());
        Assert.Equal([255, 0], Returned<byte>(2, counts => gl.GetHistogram(GL_HISTOGRAM, false, GL_RED, GL_UNSIGNED_BYTE, counts)));
    }

    [Fact]
    public void A_sink_keeps_colours_from_minmax_the_framebuffer_memory_and_texels_but_a_texture_is_still_made()
    {
        ClearTo(Rgba.Blue);
        Count(GL_RGB, sink: true);
        gl.Enable(GL_MINMAX);
        Draw(1, Rgba.Red);
        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, Given(Rgba.Red));
        Assert.Equal([default], Colors(0, 0, 1, 1));
        Assert.Equal([1, 2], Reds());
        Assert.Equal([float.MaxValue, float.MinValue], Extremes(reset: false));
        Assert.Equal([1], Returned<int>(1, width => gl.GetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, width)));
        Assert.Equal([default], Returned<Rgba>(1, texel => gl.GetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel)));
        gl.Disable(GL_HISTOGRAM);
        AssertAll(Rgba.Blue);
    }

    [Fact]
    public void Minmax_sees_colours_before_they_are_clamped()
    {
        ClearTo(Rgba.Blue);
        gl.Minmax(GL_MINMAX, GL_LUMINANCE, true);
        gl.Enable(GL_MINMAX);
        gl.DrawPixels(3, 1, GL_RED, GL_FLOAT, Given(0.5f, -2, 3));
        Assert.Equal([-2, 3], Extremes(reset: true));
        gl.DrawPixels(1, 1, GL_RED, GL_FLOAT, Given(0.5f));
        Assert.Equal([0.5f, 0.5f], Extremes(reset: false));
        gl.ResetMinmax(GL_MINMAX);
        Assert.Equal([float.MaxValue, float.MinValue], Extremes(reset: false));
        Assert.Equal([(int)GL_LUMINANCE], Returned<int>(1, format => gl.GetMinmaxParameteriv(GL_MINMAX, GL_MINMAX_FORMAT, format)));
        Assert.Equal([1], Returned<int>(1, sink => gl.GetMinmaxParameteriv(GL_MINMAX, GL_MINMAX_SINK, sink)));
        gl.Disable(GL_MINMAX);
        AssertAll(Rgba.Blue);
    }

    [Fact]
    public void A_proxy_describes_a_histogram_and_is_zeroed_by_one_too_large()
    {
        gl.Histogram(GL_PROXY_HISTOGRAM, 16, GL_RGB8, false);
        Assert.Equal([16, (int)GL_RGB8, 32, 32, 32, 0, 0], Description(GL_PROXY_HISTOGRAM));
        Assert.Equal([0, (int)GL_RGBA, 0, 0, 0, 0, 0], Description(GL_HISTOGRAM));
        gl.Histogram(GL_PROXY_HISTOGRAM, 1 << 30, GL_RGB8, false);
        Assert.Equal(new int[7], Description(GL_PROXY_HISTOGRAM));
    }

    [Fact]
    public void Bad_tables_are_refused()
    {
        AssertFails(GL_INVALID_ENUM,
            () => gl.Histogram(GL_MINMAX, 2, GL_RGB, false),
            () => gl.Histogram(GL_HISTOGRAM, 2, (GLEnum)3, false),
            () => gl.Histogram(GL_HISTOGRAM, 2, GL_INTENSITY8, false),
            () => gl.Minmax(GL_MINMAX, GL_DEPTH_COMPONENT, false),
            () => gl.ResetHistogram(GL_PROXY_HISTOGRAM),
            () => gl.GetHistogram(GL_PROXY_HISTOGRAM, false, GL_RED, GL_INT, null),
            () => gl.GetMinmax(GL_MINMAX, false, GL_DEPTH_COMPONENT, GL_INT, null),
            () => gl.GetHistogramParameteriv(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_SINK, Given<int>()));
        AssertFails(GL_INVALID_VALUE, () => gl.Histogram(GL_HISTOGRAM, 6, GL_RGB, false));
        AssertFails(GL_TABLE_TOO_LARGE, () => gl.Histogram(GL_HISTOGRAM, 1 << 17, GL_RGB, false));
    }

    private static void Count(GLEnum format, bool sink)
    {
        gl.Histogram(GL_HISTOGRAM, 2, format, sink);
        gl.Enable(GL_HISTOGRAM);
    }

    private static float[] Reds() => Returned<float>(2, counts => gl.GetHistogram(GL_HISTOGRAM, false, GL_RED, GL_FLOAT, counts));

    private static float[] Extremes(bool reset) => Returned<float>(2, values => gl.GetMinmax(GL_MINMAX, reset, GL_RED, GL_FLOAT, values));

    /// <summary>The width, the format and the five sizes.</summary>
    private static int[] Description(GLEnum target) =>
        [.. Enumerable.Range(0, 7)
            .Select(i => Returned<int>(1, value => gl.GetHistogramParameteriv(target, GL_HISTOGRAM_WIDTH + i, value))[0])];
}
