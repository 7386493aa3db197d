namespace GlSoft.Driver.Tests.PixelRectangles;

/// <summary>DrawPixels and CopyPixels (sections 3.6.4, 4.3.1 and 4.3.3).</summary>
public sealed unsafe class DrawPixelsTests : PixelTest
{
    private static readonly Rgba R = Rgba.Red, G = Rgba.Green, B = Rgba.Blue, W = Rgba.White, O = Rgba.Transparent;

    public DrawPixelsTests() => gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);

    [Fact]
    public void Rows_go_up_from_the_raster_position()
    {
        gl.WindowPos2i(1, 2);
        Draw(2, R, G, B, W);
        Assert.Equal([O, R, G, O, O, B, W, O], Colors(0, 2, 4, 2));
        Assert.Equal(60, Pixels().Count(O));
    }

    [Fact]
    public void Colours_and_stencil_indices_cover_the_pixels_whose_centres_lie_in_their_zoomed_rectangles()
    {
        var random = new Random(1);
        byte[] values = [.. Enumerable.Range(1, 20).Select(i => (byte)i)];
        byte* image = Given<byte>(values);
        for (int round = 0; round < 300; round++)
        {
            (float x, float y) = (random.Next(-12, 44) / 4f, random.Next(-12, 44) / 4f);
            (float zoomX, float zoomY) = round % 5 == 0 ? (1, 1) : (random.Next(-12, 13) / 4f, random.Next(-12, 13) / 4f);
            gl.Clear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
            gl.WindowPos2f(x, y);
            gl.PixelZoom(zoomX, zoomY);
            gl.DrawPixels(4, 5, GL_RED, GL_UNSIGNED_BYTE, image);
            gl.DrawPixels(4, 5, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, image);

            int[] expected = [.. Enumerable.Range(0, 64).Select(i =>
                values.FirstOrDefault(value => Covers(x, zoomX, (value - 1) % 4, i % 8) && Covers(y, zoomY, (value - 1) / 4, i / 8)))];
            Assert.True(expected.SequenceEqual(Stencils(0, 0, 8, 8)), $"Stencil at ({x}, {y}) times ({zoomX}, {zoomY})");
            Assert.True(
                expected.SequenceEqual(Colors(0, 0, 8, 8).Select(color => (int)color.R)), $"Colour at ({x}, {y}) times ({zoomX}, {zoomY})");
        }

        static bool Covers(float origin, float zoom, int n, int pixel) =>
            pixel + 0.5 >= origin + Math.Min(zoom * n, zoom * (n + 1)) && pixel + 0.5 < origin + Math.Max(zoom * n, zoom * (n + 1));
    }

    [Fact]
    public void Storage_modes_select_a_part_of_a_larger_image()
    {
        gl.PixelStorei(GL_UNPACK_ROW_LENGTH, 3);
        gl.PixelStorei(GL_UNPACK_ALIGNMENT, 8);
        gl.PixelStorei(GL_UNPACK_SKIP_ROWS, 1);
        gl.PixelStorei(GL_UNPACK_SKIP_PIXELS, 2);
        gl.PixelStorei(GL_UNPACK_SWAP_BYTES, 1);
        gl.DrawPixels(1, 2, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, Given<ushort>(0, 0, 0, 0, 0, 0, 0x00F8, 0, 0, 0, 0x1F00));
        Assert.Equal([R, B], Colors(0, 0, 1, 2));
    }

    [Fact]
    public void Fragments_are_textured_fogged_and_blended()
    {
        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, Given(new Rgba(255, 0, 0)));
        gl.Enable(GL_TEXTURE_2D);
        gl.Enable(GL_FOG);
        gl.Fogi(GL_FOG_MODE, GL_LINEAR);
        gl.Fogfv(GL_FOG_COLOR, Given(0f, 1, 0, 0));
        gl.RasterPos3f(-1, -1, -0.2f);
        ClearTo(B);
        gl.Enable(GL_BLEND);
        gl.BlendFunc(GL_ONE, GL_ONE);
        Draw(1, W);
        AssertPixel(0, 0, new(204, 51, 255), tolerance: 1);
    }

    /// <summary>An image that fills the window may be stored without fragments; its rows, drawn one by one, never are.</summary>
    [Theory]
    [InlineData(GL_DITHER)]
    [InlineData(GL_TEXTURE_2D)]
    [InlineData(GL_COLOR_SUM)]
    [InlineData(GL_FOG)]
    [InlineData(GL_SCISSOR_TEST)]
    [InlineData(GL_ALPHA_TEST)]
    [InlineData(GL_STENCIL_TEST)]
    [InlineData(GL_DEPTH_TEST)]
    [InlineData(GL_BLEND)]
    [InlineData(GL_COLOR_LOGIC_OP)]
    [InlineData(GL_COLOR_WRITEMASK)]
    [InlineData(GL_SAMPLES_PASSED)]
    public void A_whole_image_equals_its_rows_under_each_fragment_operation(GLEnum operation)
    {
        var random = new Random(2);
        Rgba* image = Given<Rgba>([.. Enumerable.Range(0, 64)
            .Select(_ => new Rgba((byte)random.Next(), (byte)random.Next(), 9, (byte)random.Next()))]);
        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, Given(G));
        gl.SecondaryColor3f(0, 0, 1);
        gl.Fogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
        gl.FogCoordf(1);
        gl.Scissor(1, 1, 7, 6);
        gl.AlphaFunc(GL_LESS, 0.5f);
        gl.StencilFunc(GL_NEVER, 0, 0xFFu);
        gl.DepthFunc(GL_NEVER);
        gl.BlendFunc(GL_ONE, GL_ONE);
        gl.LogicOp(GL_XOR);
        Assert.Equal(DrawIn(rows: 1), DrawIn(rows: 8));

        (string Picture, int Samples) DrawIn(int rows)
        {
            ClearTo(R);
            gl.PushAttrib(GL_ENABLE_BIT | GL_COLOR_BUFFER_BIT);
            if (operation == GL_SAMPLES_PASSED)
                gl.BeginQuery(GL_SAMPLES_PASSED, 1);
            else if (operation == GL_COLOR_WRITEMASK)
                gl.ColorMask(false, true, true, true);
            else
                gl.Enable(operation);
            for (int y = 0; y < 8; y += rows)
            {
                gl.WindowPos2i(0, y);
                gl.DrawPixels(8, rows, GL_RGBA, GL_UNSIGNED_BYTE, image + (8 * y));
            }
            gl.PopAttrib();
            if (operation != GL_SAMPLES_PASSED)
                return (Pixels().Digest, 0);
            gl.EndQuery(GL_SAMPLES_PASSED);
            return (Pixels().Digest, Returned<int>(1, samples => gl.GetQueryObjectiv(1, GL_QUERY_RESULT, samples))[0]);
        }
    }

    [Fact]
    public void Depth_images_are_tested_and_take_the_raster_colour()
    {
        gl.ClearDepth(0.5);
        gl.Clear(GL_DEPTH_BUFFER_BIT);
        gl.Enable(GL_DEPTH_TEST);
        gl.Color3f(0, 1, 0);
        gl.WindowPos2i(0, 0);
        gl.PixelTransferf(GL_DEPTH_SCALE, 0.5f);
        gl.PixelTransferf(GL_DEPTH_BIAS, 0.125f);
        gl.DrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, Given(0.25f, 1));
        gl.PixelTransferf(GL_DEPTH_SCALE, 1);
        gl.PixelTransferf(GL_DEPTH_BIAS, 0);
        Assert.Equal([G, O], Colors(0, 0, 2, 1));
        AssertClose([0.25f, 0.5f], Read<float>(0, 0, 2, 1, GL_DEPTH_COMPONENT, GL_FLOAT));
    }

    [Fact]
    public void Stencil_images_are_mapped_and_pass_only_the_scissor_test_and_the_mask()
    {
        gl.Enable(GL_STENCIL_TEST);
        gl.StencilFunc(GL_NEVER, 0, 0xFFu);
        gl.StencilMask(0x0F);
        Scissor(1, 0, 8, 8);
        Map(GL_PIXEL_MAP_S_TO_S, 0x31, 0x32);
        gl.PixelTransferi(GL_MAP_STENCIL, 1);
        gl.DrawPixels(3, 1, GL_STENCIL_INDEX, GL_BITMAP, Given<byte>(0b1010_0000));
        gl.PixelTransferi(GL_MAP_STENCIL, 0);
        Assert.Equal([0, 1, 2, 0], Stencils(0, 0, 4, 1));
        AssertAll(O);
    }

    [Theory]
    [InlineData(true, 0x12345678)]
    [InlineData(false, 0xFFFFFF78)]
    public void Depth_stencil_images_ignore_the_depth_test_but_not_the_depth_mask(bool writesDepth, uint expected)
    {
        gl.Enable(GL_DEPTH_TEST);
        gl.DepthFunc(GL_NEVER);
        gl.DepthMask(writesDepth);
        gl.DrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, Given(0x12345678u));
        gl.WindowPos2i(1, 0);
        gl.CopyPixels(0, 0, 1, 1, GL_DEPTH_STENCIL);
        Assert.Equal([expected, expected], Read<uint>(0, 0, 2, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8));
    }

    [Fact]
    public void Nothing_is_drawn_from_an_invalid_raster_position_or_a_null_pointer_or_with_no_zoom()
    {
        gl.DrawPixels(4, 4, GL_RGBA, GL_FLOAT, null);
        foreach (float zoom in new[] { 0, float.NaN, float.PositiveInfinity })
        {
            gl.PixelZoom(zoom, 1);
            Draw(1, W);
        }
        gl.PixelZoom(1, 1);
        gl.RasterPos2f(-1.1f, 0);
        Draw(1, W);
        AssertAll(O);
    }

    [Fact]
    public void Only_the_visible_part_of_a_vast_image_is_read()
    {
        gl.WindowPos2i(7, 7);
        gl.DrawPixels(1 << 20, 1 << 20, GL_RGBA, GL_UNSIGNED_BYTE, Given(G));
        AssertPixel(7, 7, G);
    }

    [Fact]
    public void A_copy_reads_all_of_its_source_before_it_writes()
    {
        Draw(3, R, G, B);
        gl.WindowPos2i(1, 0);
        gl.PixelZoom(2, 1);
        gl.CopyPixels(0, 0, 3, 1, GL_COLOR);
        Assert.Equal([R, R, R, G, G, B, B, O], Colors(0, 0, 8, 1));
    }

    [Fact]
    public void A_copy_from_partly_outside_keeps_the_rest_in_place()
    {
        Draw(2, R, G);
        gl.WindowPos2i(2, 2);
        gl.CopyPixels(-2, -1, 4, 2, GL_COLOR);
        Assert.Equal([O, R, G, O], Colors(3, 3, 4, 1));
        gl.CopyPixels(int.MinValue, int.MaxValue, int.MaxValue, int.MaxValue, GL_COLOR);
        Assert.Equal(60, Pixels().Count(O));
    }

    [Fact]
    public void Feedback_reports_rectangles_and_bitmaps_in_place_of_drawing_them()
    {
        float[] reported = Returned<float>(9, buffer =>
        {
            gl.FeedbackBuffer(9, GL_2D, buffer);
            gl.RenderMode(GL_FEEDBACK);
            gl.WindowPos2i(1, 2);
            gl.Bitmap(1, 1, 0, 0, 2, 0, Given<byte>(0xFF));
            Draw(1, W);
            gl.CopyPixels(0, 0, 1, 1, GL_COLOR);
            ClearTo(W);
            Assert.Equal(9, gl.RenderMode(GL_RENDER));
        });
        Assert.Equal([(int)GL_BITMAP_TOKEN, 1, 2, (int)GL_DRAW_PIXEL_TOKEN, 3, 2, (int)GL_COPY_PIXEL_TOKEN, 3, 2], reported);
        AssertAll(O);
    }

    [Theory]
    [InlineData(-1, GL_RGBA, GL_UNSIGNED_BYTE, GL_INVALID_VALUE)]
    [InlineData(1, GL_INTENSITY, GL_UNSIGNED_BYTE, GL_INVALID_ENUM)]
    [InlineData(1, GL_RGBA, GL_DOUBLE, GL_INVALID_ENUM)]
    [InlineData(1, GL_RGBA, GL_BITMAP, GL_INVALID_ENUM)]
    [InlineData(1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT, GL_INVALID_ENUM)]
    [InlineData(1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT_24_8, GL_INVALID_OPERATION)]
    [InlineData(1, GL_LUMINANCE_ALPHA, GL_UNSIGNED_INT_24_8, GL_INVALID_OPERATION)]
    [InlineData(1, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, GL_INVALID_OPERATION)]
    [InlineData(1, GL_BGR, GL_UNSIGNED_BYTE_3_3_2, GL_INVALID_OPERATION)]
    [InlineData(1, GL_RGB, GL_UNSIGNED_INT_8_8_8_8, GL_INVALID_OPERATION)]
    public void Bad_rectangles_are_refused_before_their_memory_is_touched(int width, GLEnum format, GLEnum type, GLEnum error) =>
        AssertFails(error, () => gl.DrawPixels(width, 1, format, type, Given<byte>()),
            () => gl.ReadPixels(0, 0, width, 1, format, type, Given<byte>()));

    [Fact]
    public void Bad_copies_are_refused()
    {
        AssertFails(GL_INVALID_ENUM, () => gl.CopyPixels(0, 0, 1, 1, GL_RGBA));
        AssertFails(GL_INVALID_VALUE, () => gl.CopyPixels(0, 0, 1, -1, GL_COLOR));
    }

    [Fact]
    public void A_copy_gives_the_same_pixels_wherever_it_lands_on_its_source()
    {
        Rgba[] picture = [.. Enumerable.Range(0, 64).Select(i => new Rgba((byte)i, 0, 0, 255))];
        for (int place = 0; place < 72; place++)
        {
            (int x, int y, bool flips) = (place % 6, place / 6 % 6, place >= 36);
            gl.PixelZoom(1, 1);
            gl.WindowPos2i(0, 0);
            Draw(8, picture);
            gl.PixelZoom(1, flips ? -1 : 1);
            gl.WindowPos2i(x, flips ? y + 3 : y);
            gl.CopyPixels(3, 2, 3, 3, GL_COLOR);
            Assert.Equal(
                Enumerable.Range(0, 9).Select(i => picture[(8 * (flips ? 4 - (i / 3) : 2 + (i / 3))) + 3 + (i % 3)]), Colors(x, y, 3, 3));
        }
    }
}
