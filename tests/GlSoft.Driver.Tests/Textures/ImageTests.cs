namespace GlSoft.Driver.Tests.Textures;

/// <summary>Images beyond what the five documents say: copies, limits, depth, and draws that are still queued.</summary>
public sealed unsafe class ImageTests : TextureTest
{
    private const GLEnum Plane = GL_TEXTURE_2D;

    [Theory]
    [InlineData(2)]
    [InlineData(300)]
    public void A_draw_keeps_the_texels_that_it_was_issued_with(int side)
    {
        uint name = BindNew(Plane);
        Fill(Plane, Red, side);
        Use(Plane);
        Clear(Magenta);
        Action[] changes =
        [
            () => Update(Plane, 0, 0, 1, 1, [Green]),
            () => Update(Plane, 0, 0, side, side, Repeat(Blue, side * side)),
            () => Fill(Plane, Yellow, side),
            () => Fill(Plane, Cyan, side / 2),
            () => gl.CopyTexSubImage2D(Plane, 0, 0, 0, 0, Side - 1, 1, 1),
            () => gl.DeleteTexture(name),
        ];
        for (int x = 0; x < changes.Length; x++)
        {
            gl.Viewport(x, 0, 1, 1);
            Cover((_, _) => gl.TexCoord2f(0, 0));
            changes[x]();
        }
        Assert.Equal([Red, Green, Blue, Yellow, Cyan, Magenta], Screen()[..changes.Length]);
    }

    [Fact]
    public void A_draw_keeps_the_parameters_and_the_environment_that_it_was_issued_with()
    {
        Specify(Plane, 2, 1, [Red, Green]);
        Use(Plane);
        gl.TexCoord2f(1.25f, 0);
        gl.Rectf(-1, -1, -0.5f, 1);
        SetWrap(Plane, GL_CLAMP_TO_EDGE);
        gl.Rectf(-0.5f, -1, 0, 1);
        gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_BLEND);
        gl.Rectf(0, -1, 1, 1);
        Assert.Equal((Red, Green, Magenta), (Screen()[0], Screen()[4], Screen()[8]));
    }

    [Theory]
    [InlineData(GL_TEXTURE_2D)]
    [InlineData(GL_TEXTURE_3D)]
    public void Sub_images_at_the_edges_are_seen_across_the_seams_of_a_repeating_texture(GLEnum target)
    {
        Fill(target, 0, side: 4);
        Use(target, GL_LINEAR);
        uint* texel = stackalloc uint[] { 200 };
        foreach ((int x, int y) in new[] { (0, 0), (2, 0), (0, 2) })
        {
            Assert.Equal(0u, Sample(x / 4f, y / 4f, 0.625f));
            if (target == Plane)
                gl.TexSubImage2D(target, 0, x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, texel);
            else
                gl.TexSubImage3D(target, 0, x, y, 2, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, texel);
            AssertNear(50, Sample(x / 4f, y / 4f, 0.625f));
        }
    }

    [Fact]
    public void An_image_is_read_and_written_to_its_last_byte_and_no_further()
    {
        const int Width = 5, Height = 3, Depth = 2, Bytes = (((Height * Depth) - 1) * 16) + (3 * Width);
        using GuardedMemory source = new(Bytes), destination = new(Bytes);
        for (int i = 0; i < Bytes; i++)
            source.Span[i] = (byte)(i % 16 == 15 ? 0 : i);
        gl.TexImage3D(GL_TEXTURE_3D, 0, GL_RGB, Width, Height, Depth, 0, GL_RGB, GL_UNSIGNED_BYTE, source.Data);
        gl.GetTexImage(GL_TEXTURE_3D, 0, GL_RGB, GL_UNSIGNED_BYTE, destination.Data);
        Assert.Equal(source.Span.ToArray(), destination.Span.ToArray());
    }

    [Fact]
    public void Images_come_from_and_go_to_pixel_buffers_within_their_bounds()
    {
        uint buffer = gl.GenBuffer();
        gl.BindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
        gl.BufferData<uint>(GL_PIXEL_UNPACK_BUFFER, [Red, Green, Blue], GL_STREAM_DRAW);
        Specify(Plane, 2, 1);
        Fails(GL_INVALID_OPERATION, () => Specify(Plane, 2, 2));
        gl.TexSubImage2D(Plane, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void*)8);
        Assert.Equal([Blue, Green], Texels(Plane));

        gl.BindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
        Fails(GL_INVALID_OPERATION, () => gl.GetTexImage(Plane, 0, GL_RGBA, GL_UNSIGNED_BYTE, (void*)8));
        gl.GetTexImage(Plane, 0, GL_RGBA, GL_UNSIGNED_BYTE, (void*)4);
        uint[] contents = new uint[3];
        gl.GetBufferSubData<uint>(GL_PIXEL_PACK_BUFFER, 0, contents);
        Assert.Equal([Red, Blue, Green], contents);
    }

    [Fact]
    public void Copies_fill_one_and_three_dimensional_textures_and_borders()
    {
        uint[] screen = DrawDistinctPixels();
        gl.CopyTexImage1DEXT(GL_TEXTURE_1D, 0, GL_RGBA8, 2, 1, 4, 1);
        gl.CopyTexSubImage1DEXT(GL_TEXTURE_1D, 0, -1, 9, 0, 1);
        Assert.Equal([screen[9], .. screen[(Side + 3)..(Side + 6)]], Texels(GL_TEXTURE_1D));
        Specify(GL_TEXTURE_3D, 1, 2, depth: 2);
        gl.CopyTexSubImage3DEXT(GL_TEXTURE_3D, 0, 0, 0, 1, 5, 0, 1, 2);
        Assert.Equal([0, 0, screen[5], screen[Side + 5]], Texels(GL_TEXTURE_3D));
    }

    [Fact]
    public void A_copy_takes_only_the_pixels_that_lie_in_the_read_buffer()
    {
        uint[] screen = DrawDistinctPixels();
        Fill(Plane, Red, side: 2);
        gl.CopyTexImage2D(Plane, 0, GL_RGBA8, -1, Side - 1, 2, 2, 0);
        Assert.Equal([0, screen[^Side], 0, 0], Texels(Plane));
        Fill(Plane, Red, side: 2);
        gl.CopyTexSubImage2D(Plane, 0, 0, 0, Side - 1, -1, 2, 2);
        gl.CopyTexSubImage2D(Plane, 0, 0, 0, int.MaxValue, int.MinValue, 2, 2);
        Assert.Equal([Red, Red, screen[Side - 1], Red], Texels(Plane));
    }

    [Fact]
    public void A_copy_is_convolved_as_a_whole_even_where_it_leaves_the_read_buffer()
    {
        uint[] screen = DrawDistinctPixels();
        float* weights = stackalloc float[] { 0, 1 };
        gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_INTENSITY, 2, 1, GL_LUMINANCE, GL_FLOAT, weights);
        gl.Enable(GL_CONVOLUTION_2D);
        gl.CopyTexImage2D(Plane, 0, GL_RGBA8, -2, 0, 4, 1, 0);
        Assert.Equal([0, screen[0], screen[1]], Texels(Plane));
    }

    [Fact]
    public void A_texture_can_be_copied_from_itself()
    {
        uint name = BindNew(Plane);
        Specify(Plane, 1, 4, [Red, Green, Blue, Yellow]);
        gl.BindFramebuffer(GL_FRAMEBUFFER, gl.GenFramebuffer());
        gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, Plane, name, 0);
        gl.CopyTexSubImage2D(Plane, 0, 0, 1, 0, 0, 1, 3);
        Assert.Equal([Red, Red, Green, Blue], Texels(Plane));
        gl.CopyTexImage2D(Plane, 0, GL_RGBA8, 0, 2, 1, 2, 0);
        Assert.Equal([Green, Blue], Texels(Plane));
    }

    [Fact]
    public void Drawing_to_a_texture_and_updating_it_happen_in_order()
    {
        uint name = BindNew(Plane);
        Specify(Plane, 3, 1);
        gl.BindFramebuffer(GL_FRAMEBUFFER, gl.GenFramebuffer());
        gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, Plane, name, 0);
        Clear(Red);
        Update(Plane, 1, 0, 2, 1, [Green, Green]);
        gl.Viewport(2, 0, 1, 1);
        Cover((_, _) => gl.Color3f(0, 0, 1));
        Assert.Equal([Red, Green, Blue], Texels(Plane));
    }

    [Fact]
    public void Depths_and_stencil_indices_are_copied_and_read_back()
    {
        gl.ClearDepth(0.25);
        gl.ClearStencil(0x5A);
        gl.Clear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        gl.CopyTexImage2D(Plane, 0, GL_DEPTH24_STENCIL8, 0, 0, 1, 1, 0);
        Assert.Equal([0x4000005Au], GetImage<uint>(Plane, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 1));
        gl.PixelTransferf(GL_DEPTH_SCALE, 2);
        gl.CopyTexImage2D(Plane, 0, GL_DEPTH_COMPONENT16, 0, 0, 1, 1, 0);
        AssertNear([32768f / 65535], GetImage<float>(Plane, GL_DEPTH_COMPONENT, GL_FLOAT, 1), 1e-6f);
    }

    [Fact]
    public void DEPTH_COMPONENT32_keeps_all_32_bits()
    {
        TexImage(Plane, GL_DEPTH_COMPONENT32, (1, 1, 1), GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, [0x89ABCDEF]);
        Assert.Equal(
            (32, 0x89ABCDEF), (LevelValue(Plane, GL_TEXTURE_DEPTH_SIZE), GetImage<uint>(Plane, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, 1)[0]));
    }

    [Fact]
    public void Depths_and_colours_do_not_mix_and_depths_suit_no_volume()
    {
        Fails(GL_INVALID_OPERATION, () => Specify(Plane, 1, 1, format: GL_DEPTH_COMPONENT));
        foreach (GLEnum target in new[] { GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D })
            Fails(GL_INVALID_OPERATION, () => TexImage<float>(target, GL_DEPTH_COMPONENT, (1, 1, 1), GL_DEPTH_COMPONENT, GL_FLOAT, null));
        TexImage<float>(Plane, GL_DEPTH_COMPONENT, (1, 1, 1), GL_DEPTH_COMPONENT, GL_FLOAT, null);
        Fails(GL_INVALID_OPERATION, () => Update(Plane, 0, 0, 1, 1, [Red]));
        Fails(GL_INVALID_OPERATION, () => Texels(Plane));
        Fails(GL_INVALID_OPERATION, () => GetImage<uint>(Plane, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 1));
        Fails(GL_INVALID_ENUM, () => GetImage<uint>(Plane, GL_STENCIL_INDEX, GL_UNSIGNED_INT, 1));
    }

    [Theory]
    [InlineData((GLEnum)3)]
    [InlineData(GL_COLOR_INDEX8_EXT)]
    [InlineData(GL_BGRA)]
    public void A_copy_refuses_component_counts_palettes_and_unknown_formats(GLEnum format) =>
        Fails(GL_INVALID_ENUM, () => gl.CopyTexImage2D(Plane, 0, format, 0, 0, 1, 1, 0));

    [Fact]
    public void A_sink_leaves_the_texels_and_still_lets_the_image_be_defined()
    {
        Fill(Plane, Red);
        gl.Minmax(GL_MINMAX, GL_RGBA, true);
        gl.Enable(GL_MINMAX);
        Fill(Plane, Green);
        Update(Plane, 0, 0, 1, 1, [Blue]);
        Assert.Equal([Red], Texels(Plane));
        Fill(Plane, Green, side: 2);
        Assert.Equal([0, 0, 0, 0], Texels(Plane));
    }

    [Fact]
    public void The_limits_are_the_stated_ones()
    {
        AssertGets(GL_MAX_TEXTURE_SIZE, 16384);
        AssertGets(GL_MAX_3D_TEXTURE_SIZE, 2048);
        AssertGets(GL_MAX_TEXTURE_UNITS, 8);
        AssertGets(GL_MAX_TEXTURE_LOD_BIAS, 16);
        AssertGets(GL_MAX_TEXTURE_MAX_ANISOTROPY, 16);
        AssertGets(GL_MAX_TEXTURE_COORDS, 8);
        AssertGets(GL_MAX_TEXTURE_IMAGE_UNITS, 16);
        Fails(GL_INVALID_ENUM, () => gl.ActiveTexture(GL_TEXTURE16));
    }

    [Theory]
    [InlineData(GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, 16385, 1, 1, GL_RGBA8, GL_INVALID_VALUE)]
    [InlineData(GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, 1, 1, 2049, GL_RGBA8, GL_INVALID_VALUE)]
    [InlineData(GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, int.MaxValue, int.MaxValue, int.MaxValue, GL_RGBA16, GL_INVALID_VALUE)]
    [InlineData(GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, 2048, 2048, 2048, GL_RGBA8, GL_OUT_OF_MEMORY)]
    [InlineData(GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, 1024, 1024, 1280, GL_ALPHA8, GL_OUT_OF_MEMORY)]
    [InlineData(GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, 16384, 16384, 1, GL_RGBA16, GL_OUT_OF_MEMORY)]
    public void Past_a_limit_the_old_image_stays_and_the_proxy_is_zeroed(
        GLEnum target, GLEnum proxy, int x, int y, int z, GLEnum format, GLEnum error)
    {
        Fill(target, Red);
        Fill(proxy, Red);
        Fails(error, () => Specify(target, x, y, format: format, depth: z));
        Succeeds(() => Specify(proxy, x, y, format: format, depth: z));
        Assert.Equal((Red, (0, 0, 0)), (Texels(target).Single(), SizeOf(proxy)));
    }

    [Theory]
    [InlineData(GL_TEXTURE_1D, 16384, 1, 1)]
    [InlineData(GL_TEXTURE_2D, 16384, 2, 1)]
    [InlineData(GL_TEXTURE_2D, 2, 16384, 1)]
    [InlineData(GL_TEXTURE_3D, 2, 2, 2048)]
    public void The_far_corner_of_the_longest_texture_is_sampled(GLEnum target, int x, int y, int z)
    {
        Specify(target, x, y, Distinct(x * y * z), depth: z);
        Use(target);
        Assert.Equal(Distinct(x * y * z)[^1], Sample(1 - (0.5f / x), 1 - (0.5f / y), 1 - (0.5f / z)));
    }

    [Theory]
    [MemberData(nameof(Bindings))]
    public void An_empty_base_level_disables_the_texture(GLEnum target)
    {
        Fill(target, Red);
        Use(target);
        Assert.Equal(Red, Sample());
        Fill(target, Red, side: 0);
        Assert.Equal(Untextured, Sample());
    }

    [Theory]
    [InlineData(GL_RGBA8, 0u)]
    [InlineData(GL_RGB8, Black)]
    [InlineData(GL_LUMINANCE16, Black)]
    public void A_null_image_in_used_memory_is_blank_however_it_is_first_used(GLEnum format, uint blank)
    {
        const int Large = 128;
        const GLEnum Target = GL_TEXTURE_2D;
        Use(Target);
        Func<uint>[] uses =
        [
            () => Sample(),
            () => Texels(Target)[1],
            () => { Update(Target, 0, 0, 1, 1, [Red]); return Texels(Target)[1]; },
            () => { gl.GenerateMipmap(Target); return Texels(Target, level: 1)[1]; },
        ];
        Assert.All(uses, use =>
        {
            Specify(Target, Large, Large, Repeat(Untextured, Large * Large), format: format);
            Specify(Target, 1, 1, format: format);
            Specify(Target, Large, Large, format: format);
            Assert.Equal(blank, use());
        });
    }
}
