namespace GlSoft.Driver.Tests.PixelRectangles;

/// <summary>Clearing and pixel rectangles in colour-index mode.</summary>
public sealed unsafe class ColorIndexPixelTests() : PixelTest(colorIndexed: true)
{
    [Fact]
    public void The_clear_index_is_masked_by_the_buffer_and_the_write_mask()
    {
        gl.ClearIndex(0x1A5);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.IndexMask(0x0F);
        gl.ClearIndex(0x33);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        Assert.Equal([0xA3], Indices(1));
        Assert.Equal((8, 0, 1, 0), (Integer(GL_INDEX_BITS), Integer(GL_RED_BITS), Integer(GL_INDEX_MODE), Integer(GL_RGBA_MODE)));
    }

    [Fact]
    public void Indices_stay_indices_through_drawing_and_copying_and_no_filter_touches_them()
    {
        gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 2, 1, GL_LUMINANCE, GL_FLOAT, Given(1f, 1));
        gl.Enable(GL_CONVOLUTION_2D);
        gl.DrawPixels(2, 1, GL_COLOR_INDEX, GL_UNSIGNED_SHORT, Given<ushort>(0x1FE, 1));
        Map(GL_PIXEL_MAP_I_TO_I, 40, 50);
        gl.PixelTransferi(GL_MAP_COLOR, 1);
        gl.WindowPos2i(2, 0);
        gl.CopyPixels(0, 0, 2, 1, GL_COLOR);
        gl.PixelTransferi(GL_MAP_COLOR, 0);
        Assert.Equal([0xFE, 1, 40, 50], Indices(4));
    }

    [Fact]
    public void A_bitmap_takes_the_raster_index_and_colours_are_read_through_the_maps()
    {
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Indexi(3);
        gl.WindowPos2i(0, 0);
        gl.Bitmap(2, 1, 0, 0, 0, 0, Given<byte>(0x40));
        Assert.Equal([0, 3], Indices(2));
        Map(GL_PIXEL_MAP_I_TO_G, 0, 0, 0, 1);
        Map(GL_PIXEL_MAP_I_TO_A, 1);
        Assert.Equal([Rgba.Black, Rgba.Green], Colors(0, 0, 2, 1));
    }

    [Fact]
    public void Components_cannot_be_drawn_or_accumulated() =>
        AssertFails(GL_INVALID_OPERATION, () => Draw(1, Rgba.Red), () => gl.Accum(GL_LOAD, 1));

    private static int[] Indices(int count) => Read<int>(0, 0, count, 1, GL_COLOR_INDEX, GL_INT);
}
