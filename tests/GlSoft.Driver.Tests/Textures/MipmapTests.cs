namespace GlSoft.Driver.Tests.Textures;

/// <summary>Completeness and mipmap generation (OpenGL 1.5, sections 3.8.8 and 3.8.10).</summary>
public sealed unsafe class MipmapTests : TextureTest
{
    private const GLEnum Plane = GL_TEXTURE_2D;

    public static TheoryData<GLEnum> Targets => [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP];

    [Fact]
    public void Each_fault_in_a_level_makes_the_texture_incomplete_unless_the_level_is_not_needed()
    {
        Action[] faults =
        [
            () => Specify(Plane, 0, 0, level: 2),
            () => Specify(Plane, 2, 1, level: 2),
            () => Specify(Plane, 1, 1, level: 2, format: GL_RGBA16),
            () => Specify(Plane, 3, 3, level: 2, border: 1),
        ];
        gl.Enable(Plane);
        foreach (Action fault in faults)
        {
            Specify(Plane, 5, 2, Repeat(Red, 10));
            Specify(Plane, 2, 1, level: 1);
            Specify(Plane, 1, 1, level: 2);
            Set(Plane, GL_TEXTURE_MAX_LEVEL, 1000);
            Assert.Equal(Red, Sample());
            fault();
            Assert.Equal(Untextured, Sample());
            Set(Plane, GL_TEXTURE_MAX_LEVEL, 1);
            Assert.Equal(Red, Sample());
        }
    }

    [Fact]
    public void The_base_level_is_the_one_magnified_and_must_not_exceed_the_maximum_level()
    {
        Fill(Plane, Green, level: 3);
        gl.Enable(Plane);
        Set(Plane, GL_TEXTURE_BASE_LEVEL, 3);
        Assert.Equal(Green, Sample());
        Set(Plane, GL_TEXTURE_MAX_LEVEL, 2);
        Assert.Equal(Untextured, Sample());
        gl.TexParameter(Plane, GL_TEXTURE_BASE_LEVEL, int.MaxValue);
        gl.GenerateMipmap(Plane);
        Assert.Equal(Untextured, Sample());
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void GenerateMipmap_replaces_the_levels_from_below_the_base_to_q(GLEnum target)
    {
        Fill(target, Blue);
        Fill(target, Red, side: 9, level: 1);
        Fill(target, Blue, level: 2);
        Fill(target, Blue, level: 4);
        Set(target, GL_TEXTURE_BASE_LEVEL, 1);
        Set(target, GL_TEXTURE_MAX_LEVEL, 3);
        gl.GenerateMipmapEXT(target);
        GLEnum images = ImageTargetsOf(target)[^1];
        var levels = Enumerable.Range(0, 5).Select(level => (SizeOf(images, level).Width, Texels(images, level).Distinct().Single()));
        Assert.Equal([(1, Blue), (9, Red), (4, Red), (2, Red), (1, Blue)], levels);
    }

    [Fact]
    public void GenerateMipmap_needs_a_cube_complete_cube_map()
    {
        Specify(Faces[0], 2, 2);
        Fails(GL_INVALID_OPERATION, () => gl.GenerateMipmap(GL_TEXTURE_CUBE_MAP));
        Fails(GL_INVALID_ENUM, () => gl.GenerateMipmap(Faces[0]));
    }

    [Fact]
    public void Generated_levels_have_the_base_levels_format_and_border()
    {
        Set(Plane, GL_GENERATE_MIPMAP_SGIS, 1);
        Specify(Plane, 6, 4, Repeat(0x80808080, 24), border: 1, format: GL_LUMINANCE12_ALPHA4);
        Assert.Equal(((3, 3, 1), 1), (SizeOf(Plane, 2), LevelValue(Plane, GL_TEXTURE_BORDER, 2)));
        Assert.Equal((int)GL_LUMINANCE12_ALPHA4, LevelValue(Plane, GL_TEXTURE_INTERNAL_FORMAT, 2));
        Assert.Equal(Repeat(0x80000080, 9), Texels(Plane, 2));
    }

    [Fact]
    public void Automatic_generation_follows_changes_to_the_base_level_only()
    {
        Fill(Plane, Red, side: 2);
        Set(Plane, GL_GENERATE_MIPMAP, 1);
        Fill(Plane, Green, side: 2, level: 1);
        Assert.Equal((2, 0), (SizeOf(Plane, 1).Width, SizeOf(Plane, 2).Width));
        Clear(Blue);
        gl.CopyTexSubImage2D(Plane, 0, 0, 0, 0, 0, 2, 1);
        Assert.Equal([0xFF800080], Texels(Plane, 1));
    }

    [Theory]
    [InlineData(32, 16)]
    [InlineData(37, 21)]
    public void After_each_small_change_the_levels_are_those_that_generating_them_all_gives(int width, int height)
    {
        var random = new Random(width);
        Set(Plane, GL_GENERATE_MIPMAP, 1);
        Specify(Plane, width, height, Distinct(width * height));
        for (int trial = 0; trial < 40; trial++)
        {
            if (trial % 10 == 5)
                Update(Plane, 0, 0, 1, 1, [Magenta], level: 2);
            Update(Plane, random.Next(width - 2), random.Next(height - 1), 3, 2, Repeat((uint)random.Next(), 6));
            uint[] followed = Levels();
            gl.GenerateMipmap(Plane);
            Assert.Equal(Levels(), followed);
        }

        uint[] Levels() => [.. Enumerable.Range(1, 5).SelectMany(level => Texels(Plane, level))];
    }

    [Fact]
    public void Srgb_levels_are_averaged_in_linear_light_unless_decoding_is_skipped()
    {
        Set(Plane, GL_GENERATE_MIPMAP, 1);
        Specify(Plane, 4, 1, [Black, Green, Black, Green], format: GL_SRGB8);
        Assert.Equal([0xFF00BC00, 0xFF00BC00], Texels(Plane, 1));
        Set(Plane, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
        Assert.Equal([0xFF00BC00, 0xFF00BC00], Texels(Plane, 1));
        Update(Plane, 0, 0, 1, 1, [Black]);
        Assert.Equal([0xFF008000, 0xFF008000], Texels(Plane, 1));
    }

    [Fact]
    public void Generation_sees_what_has_been_drawn_to_the_base_level()
    {
        uint name = BindNew(Plane);
        Fill(Plane, Red, side: 4);
        gl.BindFramebuffer(GL_FRAMEBUFFER, gl.GenFramebuffer());
        gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, Plane, name, 0);
        Cover((_, _) => gl.Color3f(0, 1, 0));
        gl.GenerateMipmap(Plane);
        Assert.Equal([Green], Texels(Plane, 2));
    }

    [Fact]
    public void Compressed_levels_are_made_from_uncompressed_ones()
    {
        // The base level's blocks have one colour each, but no block can hold the four that the later levels bring together.
        uint[] quadrants = [Red, Green, Blue, Black];
        Specify(GL_TEXTURE_2D, 8, 8, [.. Enumerable.Range(0, 64).Select(i => quadrants[(i / 32 * 2) + (i % 8 / 4)])],
            format: GL_COMPRESSED_RGB_S3TC_DXT1_EXT);
        gl.GenerateMipmap(GL_TEXTURE_2D);
        AssertNear(0xFF404040, Texels(GL_TEXTURE_2D, level: 3)[0], tolerance: 2);
    }
}
