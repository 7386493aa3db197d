namespace GlSoft.Driver.Tests.Textures;

/// <summary>ARB_texture_compression and EXT_texture_compression_s3tc. The codec has unit tests of its own.</summary>
public sealed unsafe class CompressionTests : TextureTest
{
    private const GLEnum Plane = GL_TEXTURE_2D, Dxt1 = GL_COMPRESSED_RGB_S3TC_DXT1_EXT;

    /// <summary>DXT1 blocks whose every texel is their first colour.</summary>
    private const ulong RedBlock = 0xF800, GreenBlock = 0x07E0, BlueBlock = 0x001F;

    public static TheoryData<GLEnum, int> Formats => new()
    {
        { Dxt1, 8 }, { GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 8 }, { GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 16 },
            { GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 16 },
        { GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, 8 }, { GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, 8 },
        { GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, 16 }, { GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, 16 },
    };

    [Theory]
    [MemberData(nameof(Formats))]
    public void Blocks_come_back_as_they_were_given(GLEnum format, int blockBytes)
    {
        using var blocks = new GuardedMemory(6 * blockBytes);
        new Random(1).NextBytes(blocks.Span);
        gl.PixelStore(GL_UNPACK_SKIP_ROWS, 4);
        gl.CompressedTexImage2DARB(Plane, 0, format, 9, 5, 0, blocks.Length, blocks.Data);
        Assert.Equal(((int)format, 1), (LevelValue(Plane, GL_TEXTURE_INTERNAL_FORMAT), LevelValue(Plane, GL_TEXTURE_COMPRESSED)));
        Assert.Equal(blocks.Span.ToArray(), Blocks());
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void TexImage_compresses_and_its_blocks_give_the_same_texels_again(GLEnum format, int blockBytes)
    {
        uint[] gradient = [.. Enumerable.Range(0, 64).Select(i => Black | (uint)(0x030201 * i))];
        Specify(Plane, 8, 8, gradient, format: format);
        (uint[] texels, byte[] blocks) = (Texels(Plane), Blocks());
        Assert.All(gradient.Zip(texels), pair => AssertNear(pair.First, pair.Second, tolerance: 10));
        BindNew(Plane);
        fixed (byte* data = blocks)
            gl.CompressedTexImage2DARB(Plane, 0, format, 8, 8, 0, 4 * blockBytes, data);
        Assert.Equal(texels, Texels(Plane));
    }

    [Fact]
    public void Sub_images_replace_whole_blocks_and_are_sampled()
    {
        Upload(7, 6, RedBlock, RedBlock, RedBlock, RedBlock);
        Use(Plane);
        Assert.Equal(Red, Sample(0.9f, 0.9f));
        Replace(4, 4, 3, 2, GreenBlock);
        Update(Plane, 0, 4, 4, 2, Repeat(Blue, 8));
        Assert.Equal([Red, Red, Blue, Green], [Sample(0.1f, 0.1f), Sample(0.9f, 0.1f), Sample(0.1f, 0.9f), Sample(0.9f, 0.9f)]);
        Assert.Equal([.. BitConverter.GetBytes(RedBlock), .. BitConverter.GetBytes(RedBlock)], Blocks()[..16]);
    }

    [Fact]
    public void Regions_that_split_blocks_are_refused_but_for_uncompressed_pixels_at_the_origin()
    {
        Upload(8, 4, RedBlock, RedBlock);
        Fails(GL_INVALID_OPERATION, () => Replace(2, 0, 4, 4, BlueBlock));
        Fails(GL_INVALID_OPERATION, () => Replace(0, 0, 3, 4, BlueBlock));
        Fails(GL_INVALID_OPERATION, () => Update(Plane, 4, 0, 4, 3, Repeat(Blue, 12)));
        Fails(GL_INVALID_OPERATION, () => gl.CopyTexSubImage2D(Plane, 0, 1, 0, 0, 0, 4, 4));
        Assert.Equal([Red], Texels(Plane).Distinct());
        Update(Plane, 0, 0, 1, 1, [Blue]);
        Assert.Equal([Blue, .. Repeat(Red, 31)], Texels(Plane));
    }

    [Fact]
    public void Wrong_sizes_formats_borders_and_targets_are_refused()
    {
        Fails(GL_INVALID_VALUE, () => Upload(4, 4, RedBlock, RedBlock));
        Fails(GL_INVALID_VALUE, () => Upload(-4, -4, RedBlock));
        Fails(GL_INVALID_VALUE, () => Upload(int.MaxValue, int.MaxValue));
        Fails(GL_INVALID_OPERATION, () => gl.CompressedTexImage2DARB(Plane, 0, Dxt1, 4, 4, 1, 8, null));
        Fails(GL_INVALID_ENUM, () => gl.CompressedTexImage2DARB(Plane, 0, GL_COMPRESSED_RGB, 4, 4, 0, 8, null));
        Fails(GL_INVALID_ENUM, () => gl.CompressedTexImage3DARB(GL_TEXTURE_3D, 0, Dxt1, 4, 4, 1, 0, 8, null));
        Fill(Plane, Red, side: 4);
        Fails(GL_INVALID_OPERATION, () => Replace(0, 0, 4, 4, BlueBlock));
        Fails(GL_INVALID_OPERATION, () => gl.GetCompressedTexImageARB(Plane, 0, null));
        Fails(GL_INVALID_OPERATION, () => LevelValue(Plane, GL_TEXTURE_COMPRESSED_IMAGE_SIZE));
    }

    [Theory]
    [InlineData(GL_TEXTURE_2D, GL_COMPRESSED_INTENSITY, 0, GL_INTENSITY)]
    [InlineData(GL_TEXTURE_2D, Dxt1, 1, GL_RGB)]
    [InlineData(GL_TEXTURE_1D, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 0, GL_RGBA)]
    [InlineData(GL_TEXTURE_3D, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, 0, GL_RGB)]
    [InlineData(GL_TEXTURE_2D, GL_COMPRESSED_SLUMINANCE, 0, GL_LUMINANCE)]
    public void What_is_not_compressed_gets_its_base_format(GLEnum target, GLEnum format, int border, GLEnum stored)
    {
        Specify(target, 4, 4, border: border, format: format, depth: 4);
        Assert.Equal(((int)stored, 0), (LevelValue(target, GL_TEXTURE_INTERNAL_FORMAT), LevelValue(target, GL_TEXTURE_COMPRESSED)));
    }

    [Fact]
    public void A_display_list_keeps_blocks_and_generated_levels_are_compressed()
    {
        Set(Plane, GL_GENERATE_MIPMAP, 1);
        uint list = Compile(() => Upload(4, 4, GreenBlock));
        Assert.Equal(0, SizeOf(Plane).Width);
        gl.CallList(list);
        Assert.Equal((Green, 8), (Texels(Plane, 2)[0], LevelValue(Plane, GL_TEXTURE_COMPRESSED_IMAGE_SIZE, 2)));
    }

    [Fact]
    public void The_formats_for_general_use_are_listed() => Assert.Equal(
        [(int)Dxt1, (int)GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, (int)GL_COMPRESSED_RGBA_S3TC_DXT5_EXT],
        Integers(GL_COMPRESSED_TEXTURE_FORMATS, Integer(GL_NUM_COMPRESSED_TEXTURE_FORMATS)));

    private static void Upload(int width, int height, params ulong[] blocks)
    {
        fixed (ulong* data = blocks)
            gl.CompressedTexImage2DARB(Plane, 0, Dxt1, width, height, 0, 8 * blocks.Length, data);
    }

    private static void Replace(int x, int y, int width, int height, ulong block) =>
        gl.CompressedTexSubImage2DARB(Plane, 0, x, y, width, height, Dxt1, 8, &block);

    private static byte[] Blocks()
    {
        using var blocks = new GuardedMemory(LevelValue(Plane, GL_TEXTURE_COMPRESSED_IMAGE_SIZE));
        gl.GetCompressedTexImageARB(Plane, 0, blocks.Data);
        return blocks.Span.ToArray();
    }
}
