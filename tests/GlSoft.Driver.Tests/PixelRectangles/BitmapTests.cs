namespace GlSoft.Driver.Tests.PixelRectangles;

/// <summary>Bitmaps and the polygon stipple (sections 3.7, 3.5.2 and 6.1.5).</summary>
public sealed unsafe class BitmapTests() : PixelTest(128, 96)
{
    [Fact]
    public void Set_bits_are_drawn_from_the_origin_under_any_storage_modes_and_clipping()
    {
        var random = new Random(1);
        for (int round = 0; round < 60; round++)
        {
            (int width, int height) = (random.Next(1, 200), random.Next(1, 120));
            (int x, int y, int skip) = (random.Next(-30, 100), random.Next(-30, 80), round % 2 * random.Next(12));
            (int alignment, bool lowFirst) = (1 << random.Next(4), round % 3 == 0);
            int stride = (width + skip + (8 * alignment) - 1) / (8 * alignment) * alignment;
            byte[] bits = new byte[(stride * (height - 1)) + ((width + skip + 7) / 8)];
            random.NextBytes(bits);
            gl.PixelStorei(GL_UNPACK_ROW_LENGTH, width + skip);
            gl.PixelStorei(GL_UNPACK_SKIP_PIXELS, skip);
            gl.PixelStorei(GL_UNPACK_ALIGNMENT, alignment);
            gl.PixelStorei(GL_UNPACK_LSB_FIRST, lowFirst ? 1 : 0);
            ClearTo(Rgba.Black);
            gl.WindowPos2f(x + 2.25f, y + 1.75f);
            gl.Bitmap(width, height, 1.5f, 1, 0, 0, Given<byte>(bits));

            IEnumerable<Rgba> expected =
                Enumerable.Range(0, Width * Height).Select(i => IsSet((i % Width) - x, (i / Width) - y) ? Rgba.White : Rgba.Black);
            Assert.True(expected.SequenceEqual(Pixels().Pixels), $"Round {round}");

            int Mask(int bit) => lowFirst ? 1 << bit : 0x80 >> bit;
            bool IsSet(int column, int row) => column >= 0 && column < width && row >= 0 && row < height
                && (bits[(row * stride) + ((column + skip) / 8)] & Mask((column + skip) % 8)) != 0;
        }
    }

    [Fact]
    public void Only_a_valid_raster_position_moves_and_it_may_leave_the_window()
    {
        gl.WindowPos2i(1, 2);
        gl.Bitmap(0, 0, 0, 0, -10.5f, 3, null);
        AssertFails(GL_INVALID_VALUE, () => gl.Bitmap(-1, 0, 0, 0, 1, 1, null));
        Assert.Equal([-9.5f, 5, 0, 1], Floats(GL_CURRENT_RASTER_POSITION, 4));
        Assert.Equal(1, Integer(GL_CURRENT_RASTER_POSITION_VALID));

        gl.RasterPos2f(2, 2);
        float[] before = Floats(GL_CURRENT_RASTER_POSITION, 4);
        gl.Bitmap(0, 0, 0, 0, 1, 1, null);
        Assert.Equal(before, Floats(GL_CURRENT_RASTER_POSITION, 4));
    }

    [Fact]
    public void A_whole_raster_position_is_not_lost_to_rounding_in_the_projection()
    {
        ClearTo(Rgba.Black);
        UsePixelCoordinates();
        for (int i = 0; i < Height; i++)
        {
            gl.RasterPos2i(i, i);
            gl.Bitmap(1, 1, 0, 0, 0, 0, Given<byte>(0x80));
        }
        Assert.All(Enumerable.Range(0, Height), i => AssertPixel(i, i, Rgba.White));
    }

    [Fact]
    public void The_stipple_is_unpacked_drawn_and_packed_as_a_bitmap()
    {
        Assert.All(Returned<byte>(128, bits => gl.GetPolygonStipple(bits)), bits => Assert.Equal(0xFF, bits));
        byte[] pattern = new byte[128];
        pattern[(2 * 4) + 1] = 0b0000_0100;
        gl.PixelStorei(GL_UNPACK_LSB_FIRST, 1);
        gl.PolygonStipple(Given<byte>(pattern));
        pattern[(2 * 4) + 1] = 0b0010_0000;
        Assert.Equal(pattern, Returned<byte>(128, bits => gl.GetPolygonStipple(bits)));

        ClearTo(Rgba.Black);
        gl.Enable(GL_POLYGON_STIPPLE);
        gl.Rectf(-1, -1, 1, 1);
        AssertPixel(10, 2, Rgba.White);
        Assert.Equal(12, Pixels().Count(Rgba.White));
    }
}
