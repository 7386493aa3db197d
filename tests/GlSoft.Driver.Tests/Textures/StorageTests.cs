namespace GlSoft.Driver.Tests.Textures;

/// <summary>ARB_texture_storage.</summary>
public sealed unsafe class StorageTests : TextureTest
{
    private const GLEnum Plane = GL_TEXTURE_2D;

    [Theory]
    [InlineData(GL_TEXTURE_1D, 2, 1, 1)]
    [InlineData(GL_TEXTURE_2D, 2, 2, 1)]
    [InlineData(GL_TEXTURE_3D, 2, 2, 2)]
    [InlineData(GL_TEXTURE_CUBE_MAP, 2, 2, 1)]
    public void The_levels_are_made_blank_and_complete_and_all_others_are_reset(GLEnum target, int width, int height, int depth)
    {
        BindNew(target);
        Fill(target, Red, level: 2);
        Assert.Equal(0, (int)Parameter(target, GL_TEXTURE_IMMUTABLE_FORMAT));
        Store(target, 2, GL_RGB8, 5);
        GLEnum images = ImageTargetsOf(target)[^1];
        Assert.Equal(((width, height, depth), (0, 0, 0)), (SizeOf(images, 1), SizeOf(images, 2)));
        gl.Enable(target);
        Assert.Equal((1, Black), ((int)Parameter(target, GL_TEXTURE_IMMUTABLE_FORMAT), Sample()));
    }

    [Fact]
    public void Texels_may_change_and_images_may_not_be_specified_again()
    {
        BindNew(Plane);
        Store(Plane, 2, GL_RGBA8, 4);
        Fails(GL_INVALID_OPERATION, () => Specify(Plane, 4, 4));
        Fails(GL_INVALID_OPERATION, () => gl.CopyTexImage2D(Plane, 0, GL_RGBA8, 0, 0, 4, 4, 0));
        Fails(GL_INVALID_OPERATION, () => gl.CompressedTexImage2D(Plane, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 4, 4, 0, 8, null));
        Fails(GL_INVALID_OPERATION, () => Store(Plane, 2, GL_RGBA8, 4));
        Update(Plane, 0, 0, 4, 4, Repeat(Green, 16));
        gl.GenerateMipmap(Plane);
        Assert.Equal((Green, 0), (Texels(Plane, 1)[0], SizeOf(Plane, 2).Width));
    }

    [Fact]
    public void The_base_and_maximum_levels_are_clamped_to_the_levels_that_there_are()
    {
        BindNew(Plane);
        Store(Plane, 2, GL_RGBA8, 2);
        Update(Plane, 0, 0, 1, 1, [Green], level: 1);
        Set(Plane, GL_TEXTURE_BASE_LEVEL, 9);
        Set(Plane, GL_TEXTURE_MAX_LEVEL, 0f);
        gl.Enable(Plane);
        Assert.Equal(Green, Sample());
        Assert.Equal((1, 1), ((int)Parameter(Plane, GL_TEXTURE_BASE_LEVEL), (int)Parameter(Plane, GL_TEXTURE_MAX_LEVEL)));
    }

    [Fact]
    public void A_proxy_describes_every_level_or_none_and_stays_usable()
    {
        Store(GL_PROXY_TEXTURE_2D, 3, GL_RGBA8, 64);
        Assert.Equal((16, 0), (SizeOf(GL_PROXY_TEXTURE_2D, 2).Width, SizeOf(GL_PROXY_TEXTURE_2D, 3).Width));
        Store(GL_PROXY_TEXTURE_2D, 20, GL_RGBA8, 1 << 20);
        Assert.Equal((0, 0), (SizeOf(GL_PROXY_TEXTURE_2D).Width, SizeOf(GL_PROXY_TEXTURE_2D, 2).Width));
    }

    [Theory]
    [InlineData(Plane, 1, GL_RGBA, 4, GL_INVALID_ENUM)]
    [InlineData(Plane, 1, GL_SRGB, 4, GL_INVALID_ENUM)]
    [InlineData(Plane, 1, GL_COMPRESSED_RGB, 4, GL_INVALID_ENUM)]
    [InlineData(GL_TEXTURE_3D, 1, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 4, GL_INVALID_ENUM)]
    [InlineData(GL_TEXTURE_3D, 1, GL_DEPTH_COMPONENT24, 4, GL_INVALID_OPERATION)]
    [InlineData(Plane, 0, GL_RGBA8, 4, GL_INVALID_VALUE)]
    [InlineData(Plane, 1, GL_RGBA8, 0, GL_INVALID_VALUE)]
    [InlineData(Plane, 1, GL_RGBA8, 16385, GL_INVALID_VALUE)]
    [InlineData(Plane, 4, GL_RGBA8, 7, GL_INVALID_OPERATION)]
    [InlineData(GL_TEXTURE_RECTANGLE, 2, GL_RGBA8, 4, GL_INVALID_OPERATION)]
    [InlineData(GL_TEXTURE_3D, 1, GL_RGBA8, 2048, GL_OUT_OF_MEMORY)]
    public void A_refused_command_has_no_effect(GLEnum target, int levels, GLEnum format, int side, GLEnum error)
    {
        BindNew(target);
        Fill(target, Red);
        Fails(error, () => Store(target, levels, format, side));
        Assert.Equal((Red, 0), (Texels(target).Single(), (int)Parameter(target, GL_TEXTURE_IMMUTABLE_FORMAT)));
    }

    [Fact]
    public void A_default_texture_and_a_face_are_refused()
    {
        Fails(GL_INVALID_OPERATION, () => Store(Plane, 1, GL_RGBA8, 1));
        Fails(GL_INVALID_ENUM, () => Store(Faces[0], 1, GL_RGBA8, 1));
    }

    private static void Store(GLEnum target, int levels, GLEnum format, int side)
    {
        switch (DimensionsOf(target))
        {
            case 1: gl.TexStorage1D(target, levels, format, side); break;
            case 2: gl.TexStorage2D(target, levels, format, side, side); break;
            default: gl.TexStorage3D(target, levels, format, side, side, side); break;
        }
    }
}
