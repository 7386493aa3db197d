using GlSoft.Driver.Tests.PixelRectangles;

namespace GlSoft.Driver.Tests.Imaging;

/// <summary>Colour tables and the colour matrix (sections 3.6.3, 3.6.5 and 6.1.7).</summary>
public sealed unsafe class ColorTableTests : PixelTest
{
    [Theory]
    [InlineData(GL_ALPHA, 255, 0, 255, 80)]
    [InlineData(GL_LUMINANCE8, 50, 10, 50, 255)]
    [InlineData(GL_LUMINANCE_ALPHA, 50, 10, 50, 80)]
    [InlineData(GL_INTENSITY, 50, 10, 50, 50)]
    [InlineData(GL_RGB, 50, 20, 70, 255)]
    [InlineData(GL_RGBA16, 50, 20, 70, 80)]
    public void A_table_replaces_the_components_of_table_3_13(GLEnum format, byte red, byte green, byte blue, byte alpha)
    {
        gl.ColorTable(GL_COLOR_TABLE, format, 2, GL_RGBA, GL_UNSIGNED_BYTE, Given(new Rgba(10, 20, 30, 40), new Rgba(50, 60, 70, 80)));
        ClearTo(new(255, 0, 255));
        gl.Enable(GL_COLOR_TABLE);
        AssertPixel(0, 0, new(red, green, blue, alpha));
    }

    [Fact]
    public void The_stages_run_in_the_order_of_section_3_6_5()
    {
        // Each table reverses or shifts its entries, so no two stages commute.
        gl.PixelTransferf(GL_RED_BIAS, 1 / 3f);
        Luminances(GL_COLOR_TABLE, 1, 2 / 3f, 1 / 3f, 0);
        gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 1, 1, GL_LUMINANCE, GL_FLOAT, Given(0.25f));
        gl.Enable(GL_CONVOLUTION_2D);
        gl.PixelTransferf(GL_POST_CONVOLUTION_RED_SCALE, 2);
        Luminances(GL_POST_CONVOLUTION_COLOR_TABLE, 0, 0.9f, 0, 0);
        gl.MatrixMode(GL_COLOR);
        gl.LoadMatrixf(Given(0, 0.5f, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1));
        gl.PixelTransferf(GL_POST_COLOR_MATRIX_GREEN_BIAS, 0.2f);
        Luminances(GL_POST_COLOR_MATRIX_COLOR_TABLE, 0.1f, 0.3f, 0.7f, 0.8f);
        ClearTo(Rgba.Black);
        AssertClose([0.1f, 0.7f, 0.1f, 1], Read<float>(0, 0, 1, 1, GL_RGBA, GL_FLOAT, 4));
    }

    [Fact]
    public void Entries_are_scaled_biased_and_clamped_when_given_and_no_transfer_mode_touches_them()
    {
        gl.PixelTransferf(GL_RED_SCALE, 0);
        gl.ColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, Given(0.5f, 1, 1, 1));
        gl.ColorTableParameteriv(GL_COLOR_TABLE, GL_COLOR_TABLE_BIAS, Given(0, 1, -1, 0));
        gl.ColorTable(GL_COLOR_TABLE, GL_RGB, 2, GL_LUMINANCE, GL_FLOAT, Given(0.5f, 1));
        gl.ColorSubTable(GL_COLOR_TABLE, 1, 1, GL_LUMINANCE, GL_FLOAT, Given(1.5f));
        AssertClose(
            [0.25f, 1, 0, 1, 0.75f, 1, 0.5f, 1], Returned<float>(8, table => gl.GetColorTable(GL_COLOR_TABLE, GL_RGBA, GL_FLOAT, table)));
        Assert.Equal([0, 1, -1, 0], Returned<float>(4, bias => gl.GetColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_BIAS, bias)));
    }

    [Fact]
    public void Tables_are_copied_from_the_framebuffer()
    {
        Draw(3, Rgba.Red, Rgba.Green, Rgba.Blue);
        gl.CopyColorTable(GL_POST_CONVOLUTION_COLOR_TABLE, GL_RGBA, 0, 0, 2);
        gl.CopyColorSubTable(GL_POST_CONVOLUTION_COLOR_TABLE, 0, 2, 0, 1);
        Assert.Equal([Rgba.Blue, Rgba.Green],
            Returned<Rgba>(2, table => gl.GetColorTable(GL_POST_CONVOLUTION_COLOR_TABLE, GL_RGBA, GL_UNSIGNED_BYTE, table)));
    }

    [Fact]
    public void An_empty_table_is_skipped()
    {
        Assert.Equal([(int)GL_RGBA, 0, 0, 0, 0, 0, 0, 0], Description(GL_COLOR_TABLE));
        gl.Enable(GL_COLOR_TABLE);
        Draw(1, Rgba.Red);
        AssertPixel(0, 0, Rgba.Red);
    }

    [Fact]
    public void A_proxy_describes_a_table_at_once_and_is_zeroed_by_one_too_large()
    {
        gl.NewList(1, GL_COMPILE);
        gl.ColorTable(GL_PROXY_COLOR_TABLE, GL_LUMINANCE8_ALPHA8, 256, GL_RGBA, GL_FLOAT, null);
        gl.EndList();
        Assert.Equal([(int)GL_LUMINANCE8_ALPHA8, 256, 0, 0, 0, 32, 32, 0], Description(GL_PROXY_COLOR_TABLE));
        Assert.Equal(0, Description(GL_COLOR_TABLE)[1]);
        gl.ColorTable(GL_PROXY_COLOR_TABLE, GL_RGBA, 1 << 30, GL_RGBA, GL_FLOAT, null);
        Assert.Equal(new int[8], Description(GL_PROXY_COLOR_TABLE));
    }

    [Fact]
    public void Bad_tables_are_refused_and_the_old_one_stays()
    {
        Luminances(GL_COLOR_TABLE, 0, 1);
        AssertFails(GL_INVALID_ENUM,
            () => gl.ColorTable(GL_HISTOGRAM, GL_RGB, 1, GL_RGB, GL_FLOAT, null),
            () => gl.ColorTable(GL_COLOR_TABLE, GL_DEPTH_COMPONENT, 1, GL_RGB, GL_FLOAT, null),
            () => gl.ColorTable(GL_COLOR_TABLE, GL_RGB, 1, GL_COLOR_INDEX, GL_FLOAT, null),
            () => gl.ColorTable(GL_COLOR_TABLE, GL_RGB, 1, GL_RGB, GL_BITMAP, null),
            () => gl.CopyColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, 0, 0, 1),
            () => gl.GetColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, GL_FLOAT, Given<byte>()),
            () => gl.ColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_WIDTH, Given(1f)),
            () => gl.GetColorTableParameterfv(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_SCALE, Given<float>()));
        AssertFails(GL_INVALID_VALUE,
            () => gl.ColorTable(GL_COLOR_TABLE, GL_RGB, 3, GL_RGB, GL_FLOAT, null),
            () => gl.ColorTable(GL_COLOR_TABLE, GL_RGB, int.MinValue, GL_RGB, GL_FLOAT, null),
            () => gl.ColorSubTable(GL_COLOR_TABLE, 1, 2, GL_RGB, GL_FLOAT, null),
            () => gl.CopyColorSubTable(GL_COLOR_TABLE, int.MaxValue, 0, 0, int.MaxValue));
        AssertFails(GL_TABLE_TOO_LARGE, () => gl.ColorTable(GL_COLOR_TABLE, GL_RGB, 1 << 17, GL_RGB, GL_FLOAT, Given<byte>()));
        Assert.Equal([0, 1], Returned<float>(2, table => gl.GetColorTable(GL_COLOR_TABLE, GL_LUMINANCE, GL_FLOAT, table)));
    }

    [Theory]
    [InlineData(GL_ENABLE_BIT)]
    [InlineData(GL_PIXEL_MODE_BIT)]
    public void Every_enable_of_the_subset_is_in_both_attribute_groups(uint group)
    {
        GLEnum[] enables =
        [
            GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE,
            GL_CONVOLUTION_1D, GL_CONVOLUTION_2D, GL_SEPARABLE_2D, GL_HISTOGRAM, GL_MINMAX,
        ];
        foreach (GLEnum enable in enables)
        {
            gl.PushAttrib(group);
            gl.Enable(enable);
            Assert.Equal([enable], enables.Where(name => gl.IsEnabled(name)));
            gl.PopAttrib();
            Assert.False(gl.IsEnabled(enable));
        }
    }

    /// <summary>The format, the width and the six sizes.</summary>
    private static int[] Description(GLEnum target) =>
        [.. Enumerable.Range(0, 8)
            .Select(i => Returned<int>(1, value => gl.GetColorTableParameteriv(target, GL_COLOR_TABLE_FORMAT + i, value))[0])];

    private void Luminances(GLEnum target, params ReadOnlySpan<float> entries)
    {
        gl.ColorTable(target, GL_LUMINANCE, entries.Length, GL_LUMINANCE, GL_FLOAT, Given(entries));
        gl.Enable(target);
    }
}
