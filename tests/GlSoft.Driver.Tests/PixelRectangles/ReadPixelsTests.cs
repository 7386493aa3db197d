namespace GlSoft.Driver.Tests.PixelRectangles;

/// <summary>ReadPixels (section 4.3.2), MESA_pack_invert and OES_read_format.</summary>
public sealed unsafe class ReadPixelsTests : PixelTest
{
    [Fact]
    public void Components_are_selected_and_converted_as_table_4_6_says()
    {
        ClearTo(new(0x11, 0x22, 0x33, 0xFF));
        Assert.Equal([0xFF, 0x33, 0x22, 0x11], Read<byte>(0, 0, 1, 1, GL_ABGR_EXT, GL_UNSIGNED_BYTE, 4));
        Assert.Equal([0x3333, 0x2222, 0x1111], Read<ushort>(0, 0, 1, 1, GL_BGR, GL_UNSIGNED_SHORT, 3));
        Assert.Equal([0x123F], Read<ushort>(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4));
        Assert.Equal([int.MaxValue], Read<int>(0, 0, 1, 1, GL_ALPHA, GL_INT));
        Assert.Equal([0.2f], Read<float>(0, 0, 1, 1, GL_BLUE, GL_FLOAT));
    }

    [Fact]
    public void Luminance_is_the_clamped_sum_of_red_green_and_blue()
    {
        Draw(2, new Rgba(10, 20, 30, 40), new Rgba(200, 100, 0, 50));
        Assert.Equal([60, 40, 255, 50], Read<byte>(0, 0, 2, 1, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, 2));
        AssertClose([60 / 255f, 1], Read<float>(0, 0, 2, 1, GL_LUMINANCE, GL_FLOAT));
    }

    [Fact]
    public void Padding_skipped_pixels_and_pixels_outside_the_window_stay_as_they_were()
    {
        ClearTo(new(7, 0, 0));
        gl.PixelStorei(GL_PACK_SKIP_ROWS, 1);
        gl.ReadPixels(int.MaxValue, int.MinValue, 1, 1, GL_RED, GL_UNSIGNED_BYTE, Given<byte>());
        Assert.Equal([1, 1, 1, 1, 1, 7, 7, 1, 1, 1, 1], Returned<byte>(11, bytes =>
        {
            new Span<byte>(bytes, 11).Fill(1);
            gl.ReadPixels(-1, 7, 3, 2, GL_RED, GL_UNSIGNED_BYTE, bytes);
        }));
    }

    [Fact]
    public void Inverted_packing_puts_the_top_row_first()
    {
        Draw(1, Rgba.Red, Rgba.Green);
        gl.PixelStorei(GL_PACK_INVERT_MESA, 1);
        Assert.Equal([Rgba.Green, Rgba.Red, default], Colors(0, -1, 1, 3));
    }

    [Fact]
    public void The_preferred_format_reads_the_buffer()
    {
        ClearTo(new(1, 2, 3, 4));
        Assert.Equal(
            [3, 2, 1, 4], Read<byte>(0, 0, 1, 1, Enum(GL_IMPLEMENTATION_COLOR_READ_FORMAT), Enum(GL_IMPLEMENTATION_COLOR_READ_TYPE), 4));
    }

    [Fact]
    public void Stencil_indices_are_masked_by_their_type()
    {
        gl.ClearStencil(0x1C5);
        gl.Clear(GL_STENCIL_BUFFER_BIT);
        gl.PixelStorei(GL_PACK_LSB_FIRST, 1);
        Assert.Equal([0x45], Read<sbyte>(0, 0, 1, 1, GL_STENCIL_INDEX, GL_BYTE));
        Assert.Equal([0xC5], Read<float>(0, 0, 1, 1, GL_STENCIL_INDEX, GL_FLOAT));
        Assert.Equal([0b111], Returned<byte>(1, bits => gl.ReadPixels(0, 0, 3, 1, GL_STENCIL_INDEX, GL_BITMAP, bits)));
    }

    [Fact]
    public void An_RGBA_framebuffer_has_no_indices_and_no_memory_holds_an_overflowing_image()
    {
        AssertFails(GL_INVALID_OPERATION, () => gl.ReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_INT, Given<byte>()));
        AssertFails(GL_INVALID_OPERATION, () => gl.ReadPixels(0, 0, int.MaxValue, int.MaxValue, GL_RGBA, GL_FLOAT, Given<byte>()));
    }
}
