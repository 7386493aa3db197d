using GlSoft.Driver.Tests.PixelRectangles;

namespace GlSoft.Driver.Tests.Imaging;

/// <summary>Convolution (sections 3.6.3, 3.6.5 and 6.1.8).</summary>
public sealed unsafe class ConvolutionTests : PixelTest
{
    public ConvolutionTests() => ClearTo(Rgba.Black);

    [Theory]
    [InlineData(GL_REDUCE, 70, 0, 0)]
    [InlineData(GL_CONSTANT_BORDER, 91, 70, 122)]
    [InlineData(GL_REPLICATE_BORDER, 50, 70, 80)]
    public void The_border_mode_sets_the_size_and_the_edges_of_a_drawn_image(GLEnum border, byte first, byte second, byte third)
    {
        Filter(3, 1, 1, 0, 2);
        gl.ConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, (int)border);
        gl.ConvolutionParameterfv(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_COLOR, Given(0.2f, 0, 0, 0));
        gl.DrawPixels(3, 1, GL_RED, GL_UNSIGNED_BYTE, Given<byte>(10, 20, 30));
        gl.Disable(GL_CONVOLUTION_2D);
        Assert.Equal([first, second, third], Read<byte>(0, 0, 3, 1, GL_RED, GL_UNSIGNED_BYTE));
        Assert.Equal([(int)border], Parameter(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE));
    }

    [Fact]
    public void Pixels_outside_the_window_still_reach_their_neighbours()
    {
        Filter(3, 1, 1, 0, 0);
        gl.ConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, (int)GL_REPLICATE_BORDER);
        gl.WindowPos2i(-1, 0);
        Draw(2, Rgba.Green, Rgba.Red);
        gl.Disable(GL_CONVOLUTION_2D);
        AssertPixel(0, 0, Rgba.Green);
    }

    [Fact]
    public void A_reduced_read_writes_only_the_smaller_image()
    {
        gl.DrawPixels(3, 2, GL_RED, GL_UNSIGNED_BYTE, Given<byte>(1, 2, 3, 0, 4, 5, 6));
        Filter(2, 2, 1, 2, 3, 4);
        Assert.Equal([37, 47], Returned<byte>(2, reds => gl.ReadPixels(0, 0, 3, 2, GL_RED, GL_UNSIGNED_BYTE, reds)));
        gl.ReadPixels(0, 0, 3, 1, GL_RED, GL_UNSIGNED_BYTE, Given<byte>());
    }

    [Fact]
    public void The_separable_filter_applies_only_while_the_plane_one_is_off()
    {
        gl.DrawPixels(2, 2, GL_RED, GL_UNSIGNED_BYTE, Given<byte>(1, 2, 0, 0, 3, 4));
        gl.SeparableFilter2D(GL_SEPARABLE_2D, GL_LUMINANCE, 2, 2, GL_LUMINANCE, GL_FLOAT, Given(1f, 2), Given(1f, 10));
        gl.Enable(GL_SEPARABLE_2D);
        Assert.Equal([115], Returned<byte>(1, red => gl.ReadPixels(0, 0, 2, 2, GL_RED, GL_UNSIGNED_BYTE, red)));
        Filter(2, 2, 1, 1, 1, 1);
        Assert.Equal([10], Returned<byte>(1, red => gl.ReadPixels(0, 0, 2, 2, GL_RED, GL_UNSIGNED_BYTE, red)));
    }

    [Fact]
    public void The_line_filter_shrinks_one_dimensional_textures_and_nothing_else()
    {
        gl.ConvolutionFilter1D(GL_CONVOLUTION_1D, GL_INTENSITY, 2, GL_RED, GL_FLOAT, Given(1f, 1));
        gl.Enable(GL_CONVOLUTION_1D);
        gl.TexImage1D(GL_TEXTURE_1D, 0, GL_ALPHA, 3, 0, GL_ALPHA, GL_UNSIGNED_BYTE, Given<byte>(1, 2, 4));
        Assert.Equal([3, 6], Returned<byte>(2, texels => gl.GetTexImage(GL_TEXTURE_1D, 0, GL_ALPHA, GL_UNSIGNED_BYTE, texels)));
        Draw(2, Rgba.Red, Rgba.Green);
        Assert.Equal([Rgba.Red, Rgba.Green], Colors(0, 0, 2, 1));
    }

    [Fact]
    public void Weights_are_scaled_and_biased_but_never_clamped()
    {
        gl.ConvolutionParameterfv(GL_SEPARABLE_2D, GL_CONVOLUTION_FILTER_SCALE, Given(2f, 1, 1, 1));
        gl.ConvolutionParameteriv(GL_SEPARABLE_2D, GL_CONVOLUTION_FILTER_BIAS, Given(-1, 0, 0, 0));
        gl.SeparableFilter2D(GL_SEPARABLE_2D, GL_RGB, 1, 2, GL_RED, GL_FLOAT, Given(3f), Given(0f, 1));
        Assert.Equal([5, -1, 1],
            Returned<float>(3, weights => gl.GetSeparableFilter(GL_SEPARABLE_2D, GL_RED, GL_FLOAT, weights, weights + 1, null)));
        GLEnum[] names = [GL_CONVOLUTION_FORMAT, GL_CONVOLUTION_WIDTH, GL_CONVOLUTION_HEIGHT];
        Assert.Equal([(int)GL_RGB, 1, 2], names.SelectMany(name => Parameter(GL_SEPARABLE_2D, name)));
    }

    [Fact]
    public void Filters_are_copied_from_the_framebuffer()
    {
        Draw(2, Rgba.Red, Rgba.Green, Rgba.Blue, Rgba.White);
        gl.CopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, 1, 0, 1, 2);
        gl.CopyConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 0, 1, 2);
        Assert.Equal([Rgba.Green, Rgba.White],
            Returned<Rgba>(2, weights => gl.GetConvolutionFilter(GL_CONVOLUTION_2D, GL_RGBA, GL_UNSIGNED_BYTE, weights)));
        Assert.Equal([Rgba.Blue, Rgba.White],
            Returned<Rgba>(2, weights => gl.GetConvolutionFilter(GL_CONVOLUTION_1D, GL_RGBA, GL_UNSIGNED_BYTE, weights)));
    }

    [Fact]
    public void An_empty_filter_gives_zeros()
    {
        gl.Enable(GL_CONVOLUTION_2D);
        Draw(1, Rgba.White);
        gl.Disable(GL_CONVOLUTION_2D);
        AssertPixel(0, 0, Rgba.Transparent);
    }

    [Fact]
    public void Bad_filters_and_parameters_are_refused()
    {
        int tooLarge = Parameter(GL_CONVOLUTION_2D, GL_MAX_CONVOLUTION_WIDTH)[0] + 1;
        AssertFails(GL_INVALID_VALUE,
            () => gl.ConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, tooLarge, GL_RGB, GL_FLOAT, null),
            () => gl.CopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 0, 0, 1, -1),
            () => gl.SeparableFilter2D(GL_SEPARABLE_2D, GL_RGB, 1, tooLarge, GL_RGB, GL_FLOAT, null, null));
        AssertFails(GL_INVALID_ENUM,
            () => gl.ConvolutionFilter1D(GL_CONVOLUTION_2D, GL_RGB, 1, GL_RGB, GL_FLOAT, null),
            () => gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_BGRA, 1, 1, GL_RGB, GL_FLOAT, null),
            () => gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, null),
            () => gl.GetConvolutionFilter(GL_SEPARABLE_2D, GL_RGB, GL_FLOAT, null),
            () => gl.ConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, (int)GL_REPEAT),
            () => gl.ConvolutionParameterf(GL_CONVOLUTION_2D, GL_CONVOLUTION_FILTER_SCALE, 1));
        Assert.Equal([0], Parameter(GL_CONVOLUTION_2D, GL_CONVOLUTION_WIDTH));
    }

    private static int[] Parameter(GLEnum target, GLEnum name) =>
        Returned<int>(1, value => gl.GetConvolutionParameteriv(target, name, value));

    private void Filter(int width, int height, params ReadOnlySpan<float> weights)
    {
        gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, width, height, GL_LUMINANCE, GL_FLOAT, Given(weights));
        gl.Enable(GL_CONVOLUTION_2D);
    }
}
