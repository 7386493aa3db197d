namespace GlSoft.Driver.Tests.Textures;

/// <summary>EXT_paletted_texture and EXT_shared_texture_palette.</summary>
public sealed unsafe class PaletteTests : TextureTest
{
    private const GLEnum Plane = GL_TEXTURE_2D, Shared = GL_SHARED_TEXTURE_PALETTE_EXT;

    [Theory]
    [InlineData(GL_TEXTURE_1D)]
    [InlineData(GL_TEXTURE_2D)]
    [InlineData(GL_TEXTURE_3D)]
    [InlineData(GL_TEXTURE_CUBE_MAP)]
    public void Indices_are_drawn_in_their_textures_palette_as_it_is_at_each_draw(GLEnum target)
    {
        foreach (GLEnum images in ImageTargetsOf(target))
            Indices(images, GL_COLOR_INDEX8_EXT, 2);
        gl.Enable(target);
        Palette(target, Red, Green, Blue, Yellow);
        gl.Viewport(1, 0, 1, 1);
        Cover((_, _) => gl.TexCoord3f(1, 0, 0));
        uint cyan = Cyan;
        gl.ColorSubTableEXT(target, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, &cyan);
        gl.Viewport(0, 0, 1, 1);
        Assert.Equal((Cyan, Blue), (Sample(), Screen()[1]));
    }

    [Fact]
    public void Colours_are_looked_up_before_they_are_filtered()
    {
        Indices(Plane, GL_COLOR_INDEX8_EXT, 0, 2);
        Palette(Plane, Red, Green, Blue, Green);
        Use(Plane, GL_LINEAR);
        AssertNear(0xFF800080, Sample(0.5f, 0.5f));
    }

    [Theory]
    [InlineData(GL_COLOR_INDEX1_EXT, 1)]
    [InlineData(GL_COLOR_INDEX2_EXT, 2)]
    [InlineData(GL_COLOR_INDEX4_EXT, 4)]
    [InlineData(GL_COLOR_INDEX8_EXT, 8)]
    [InlineData(GL_COLOR_INDEX12_EXT, 12)]
    [InlineData(GL_COLOR_INDEX16_EXT, 16)]
    public void Indices_are_offset_then_truncated_to_their_format_and_to_the_palettes_width(GLEnum format, int bits)
    {
        gl.PixelTransferi(GL_INDEX_OFFSET, 1);
        Indices(Plane, format, 0xFFFFE);
        Palette(Plane, Red, Green);
        Assert.Equal([(1u << bits) - 1], GetImage<uint>(Plane, GL_COLOR_INDEX, GL_UNSIGNED_INT, 1));
        Assert.Equal(
            (bits, 0, Green), (LevelValue(Plane, GL_TEXTURE_INDEX_SIZE_EXT), LevelValue(Plane, GL_TEXTURE_RED_SIZE), Texels(Plane)[0]));
    }

    [Fact]
    public void The_shared_palette_overrides_each_textures_while_it_is_enabled()
    {
        Indices(Plane, GL_COLOR_INDEX8_EXT, 0);
        Palette(Plane, Red);
        Palette(Shared, Green);
        gl.Enable(Plane);
        Assert.Equal(Red, Sample());
        gl.PushAttrib(GL_ENABLE_BIT);
        gl.Enable(Shared);
        Assert.Equal((Green, Green), (Sample(), Texels(Plane)[0]));
        Palette(Shared, Blue);
        Assert.Equal(Blue, Sample());
        gl.PopAttrib();
        Assert.Equal(Red, Sample());
    }

    [Fact]
    public void A_palette_starts_as_white_and_its_format_is_the_one_that_the_environment_sees()
    {
        Indices(Plane, GL_COLOR_INDEX8_EXT, 5);
        gl.Enable(Plane);
        gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
        gl.Color4f(1, 0, 0, 0);
        Assert.Equal((Untextured, (int)GL_RGBA), (Sample(), TableValue(Plane, GL_COLOR_TABLE_FORMAT)));
        uint entry = 0x40302010;
        gl.ColorTableEXT(Plane, GL_ALPHA16, 1, GL_RGBA, GL_UNSIGNED_BYTE, &entry);
        Assert.Equal(0x400000FFu, Sample());
        Assert.Equal((16, 0), (TableValue(Plane, GL_COLOR_TABLE_ALPHA_SIZE), TableValue(Plane, GL_COLOR_TABLE_RED_SIZE)));
    }

    [Fact]
    public void A_sub_table_is_clamped_to_the_palette_and_reads_no_more_than_it_stores()
    {
        Palette(Plane, Red, Green);
        using var one = GuardedMemory.Of(Blue);
        gl.ColorSubTableEXT(Plane, 1, 100, GL_RGBA, GL_UNSIGNED_BYTE, one.Data);
        gl.ColorSubTableEXT(Plane, 7, 1, GL_RGBA, GL_UNSIGNED_BYTE, one.Data);
        uint* entries = stackalloc uint[2];
        gl.GetColorTableEXT(Plane, GL_RGBA, GL_UNSIGNED_BYTE, entries);
        Assert.Equal((Red, Blue), (entries[0], entries[1]));
    }

    [Fact]
    public void Proxies_try_out_palettes_and_suggest_an_index_format()
    {
        Compile(() => gl.ColorTableEXT(GL_PROXY_TEXTURE_2D, GL_RGB8, 65536, GL_RGB, GL_UNSIGNED_BYTE, null));
        Assert.Equal(65536, TableValue(GL_PROXY_TEXTURE_2D, GL_COLOR_TABLE_WIDTH));
        gl.ColorTableEXT(GL_PROXY_TEXTURE_2D, GL_RGB8, 1 << 17, GL_RGB, GL_UNSIGNED_BYTE, null);
        Assert.Equal(
            (0, 0), (TableValue(GL_PROXY_TEXTURE_2D, GL_COLOR_TABLE_WIDTH), TableValue(GL_PROXY_TEXTURE_2D, GL_COLOR_TABLE_RED_SIZE)));
        TexImage<byte>(GL_PROXY_TEXTURE_2D, GL_COLOR_INDEX, (4, 4, 1), GL_COLOR_INDEX, GL_UNSIGNED_BYTE, null);
        Assert.Equal((int)GL_COLOR_INDEX8_EXT, LevelValue(GL_PROXY_TEXTURE_2D, GL_TEXTURE_INTERNAL_FORMAT));
    }

    [Fact]
    public void Bad_palettes_and_colours_for_paletted_images_are_refused()
    {
        Fails(GL_INVALID_VALUE, () => Palette(Plane, Red, Green, Blue));
        Fails(GL_TABLE_TOO_LARGE, () => gl.ColorTableEXT(Plane, GL_RGBA, 1 << 17, GL_RGBA, GL_UNSIGNED_BYTE, null));
        Fails(GL_INVALID_ENUM, () => gl.ColorTableEXT(Plane, GL_COLOR_INDEX8_EXT, 1, GL_RGBA, GL_UNSIGNED_BYTE, null));
        Fails(GL_INVALID_ENUM, () => gl.GetColorTableEXT(GL_PROXY_TEXTURE_2D, GL_RGBA, GL_UNSIGNED_BYTE, null));
        Fails(GL_INVALID_ENUM, () => GetImage<uint>(Plane, GL_COLOR_INDEX, GL_UNSIGNED_INT, 1));
        Fails(GL_INVALID_ENUM, () => TexImage<float>(Plane, GL_COLOR_INDEX8_EXT, (1, 1, 1), GL_COLOR_INDEX, GL_FLOAT, null));
        Indices(Plane, GL_COLOR_INDEX8_EXT, 0);
        Fails(GL_INVALID_OPERATION, () => Update(Plane, 0, 0, 1, 1, [Red]));
        Fails(GL_INVALID_OPERATION, () => gl.CopyTexSubImage2D(Plane, 0, 0, 0, 0, 0, 1, 1));
    }

    private static void Indices(GLEnum target, GLEnum format, params uint[] indices) =>
        TexImage(target, format, (indices.Length, 1, 1), GL_COLOR_INDEX, GL_UNSIGNED_INT, indices);

    private static void Palette(GLEnum target, params uint[] colors)
    {
        fixed (uint* entries = colors)
            gl.ColorTableEXT(target, GL_RGBA8, colors.Length, GL_RGBA, GL_UNSIGNED_BYTE, entries);
    }

    private static int TableValue(GLEnum target, GLEnum name)
    {
        int value;
        gl.GetColorTableParameterivEXT(target, name, &value);
        return value;
    }
}
