namespace GlSoft.Driver.Tests.Textures.Documents;

/// <summary>EXT_subtexture, through its own entry points. Each name begins with the part of the document that it tests.</summary>
public sealed unsafe class SubtextureTests : TextureTest
{
    public static TheoryData<GLEnum> Targets => [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D_EXT];

    /// <summary>Each target with each axis that it has, with and without a border.</summary>
    public static TheoryData<GLEnum, int, int> Axes => new()
    {
        { GL_TEXTURE_1D, 0, 0 }, { GL_TEXTURE_2D, 0, 0 }, { GL_TEXTURE_2D, 1, 0 },
            { GL_TEXTURE_3D, 0, 0 }, { GL_TEXTURE_3D, 1, 0 }, { GL_TEXTURE_3D, 2, 0 },
        { GL_TEXTURE_1D, 0, 1 }, { GL_TEXTURE_2D, 0, 1 }, { GL_TEXTURE_2D, 1, 1 },
            { GL_TEXTURE_3D, 0, 1 }, { GL_TEXTURE_3D, 1, 1 }, { GL_TEXTURE_3D, 2, 1 },
    };

    [Fact]
    public void NameStrings_are_offered_with_the_dependencies() =>
        AssertOffers("GL_EXT_subtexture", "GL_EXT_texture", "GL_EXT_texture3D", "GL_EXT_abgr");

    [Theory]
    [MemberData(nameof(Axes))]
    public void Chapter3_The_Nth_pixel_goes_to_i_j_k_and_the_rest_of_the_image_stays(GLEnum target, int seed, int border)
    {
        var random = new Random(seed);
        int dimensions = DimensionsOf(target), side = 4 + (2 * border);
        Specify(target, side, side, Distinct(side * side * side), border: border, depth: side);
        uint[] expected = Texels(target);
        for (int trial = 1; trial < 30; trial++)
        {
            int[] start = [.. Enumerable.Range(0, 3).Select(axis => axis < dimensions ? random.Next(side) : 0)];
            int[] size = [.. Enumerable.Range(0, 3).Select(axis => axis < dimensions ? random.Next(1, side - start[axis] + 1) : 1)];
            uint[] pixels = Distinct(size[0] * size[1] * size[2], trial * 1000);
            Sub(target, [.. start.Select(index => index - border)], size, pixels);
            for (int n = 0; n < pixels.Length; n++)
            {
                int i = start[0] + (n % size[0]), j = start[1] + (n / size[0] % size[1]), k = start[2] + (n / (size[0] * size[1]));
                expected[i + (side * (j + (side * k)))] = pixels[n];
            }
            Assert.Equal(expected, Texels(target));
        }
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Overview_No_other_state_or_level_changes_and_the_internal_format_selects_the_components(GLEnum target)
    {
        Fill(target, Blue, side: 4);
        Specify(target, 2, 2, level: 1, format: GL_LUMINANCE8_ALPHA8, depth: 2);
        var size = SizeOf(target, 1);
        Sub(target, [0, 0, 0], [1, 1, 1], [0x40302010], level: 1);
        Assert.Equal((0x40000010u, size), (Texels(target, 1)[0], SizeOf(target, 1)));
        Assert.Equal((int)GL_LUMINANCE8_ALPHA8, LevelValue(target, GL_TEXTURE_INTERNAL_FORMAT, 1));
        Assert.All(Texels(target), texel => Assert.Equal(Blue, texel));
    }

    [Fact]
    public void Chapter3_The_pixels_are_unpacked_and_transferred_as_those_of_TexImage()
    {
        Specify(GL_TEXTURE_3D, 1, 1, depth: 2);
        gl.PixelStore(GL_UNPACK_ROW_LENGTH, 2);
        gl.PixelStore(GL_UNPACK_IMAGE_HEIGHT_EXT, 3);
        gl.PixelStore(GL_UNPACK_SKIP_PIXELS, 1);
        gl.PixelStore(GL_UNPACK_SKIP_ROWS, 2);
        gl.PixelStore(GL_UNPACK_SKIP_IMAGES_EXT, 1);
        gl.PixelTransferf(GL_GREEN_BIAS, 1);
        Sub(GL_TEXTURE_3D, [0, 0, 0], [1, 1, 2], Distinct(18, start: 0));
        Assert.Equal([Green | 11, Green | 17], Texels(GL_TEXTURE_3D));
    }

    [Theory]
    [MemberData(nameof(Axes))]
    public void Chapter3_A_size_of_zero_is_no_error_and_has_no_effect(GLEnum target, int axis, int border)
    {
        Specify(target, 4, 4, Repeat(Red, 64), border: border, depth: 4);
        Succeeds(() => Sub(target, Along(axis, 4 - border, 0), Along(axis, 0, 1), [Green]));
        Assert.All(Texels(target), texel => Assert.Equal(Red, texel));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void NullImages_are_created_as_they_would_otherwise_be_and_never_show_old_memory(GLEnum target)
    {
        int side = target == GL_TEXTURE_2D ? 200 : 34;
        Specify(target, side, side, Repeat(Magenta, side * side * side), border: 1, depth: side);
        var size = SizeOf(target);
        gl.PixelTransferf(GL_RED_BIAS, 1);
        Specify(target, side, side, border: 1, depth: side);
        Assert.Equal((size, 1), (SizeOf(target), LevelValue(target, GL_TEXTURE_BORDER)));
        Assert.Equal([0], Texels(target).Distinct());
    }

    [Theory]
    [InlineData(GL_RGBA8, 0u)]
    [InlineData(GL_RGB8, Black)]
    [InlineData(GL_RGB16, Black)]
    [InlineData(GL_LUMINANCE8, Black)]
    [InlineData(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, Black)]
    [InlineData(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 0u)]
    public void NullImages_may_be_used_uninitialized_and_then_filled_in_part(GLEnum format, uint blank)
    {
        Specify(GL_TEXTURE_2D, 8, 8, format: format);
        Use(GL_TEXTURE_2D, GL_LINEAR);
        Assert.Equal(blank, Sample(0, 0));
        Sub(GL_TEXTURE_2D, [4, 4, 0], [4, 4, 1], Repeat(Untextured, 16));
        Assert.Equal((blank, Untextured), (Sample(0.25f, 0.25f), Sample(0.75f, 0.75f)));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Chapter5_A_display_list_keeps_the_pixels_as_they_were_unpacked_when_it_was_compiled(GLEnum target)
    {
        Fill(target, Red);
        uint[] pixels = [Blue, Green];
        gl.PixelStore(GL_UNPACK_SKIP_PIXELS, 1);
        uint list = Compile(() => Sub(target, [0, 0, 0], [1, 1, 1], pixels));
        pixels[1] = Yellow;
        Assert.Equal([Red], Texels(target));
        gl.CallList(list);
        Assert.Equal([Green], Texels(target));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Dependencies_ABGR_is_accepted(GLEnum target)
    {
        Fill(target, Red);
        Sub(target, [0, 0, 0], [1, 1, 1], [0x01020304], GL_ABGR_EXT);
        Assert.Equal([0x04030201], Texels(target));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Errors_Another_target_or_a_proxy_is_INVALID_ENUM(GLEnum own)
    {
        GLEnum[] all = [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D, GL_PROXY_TEXTURE_3D];
        foreach (GLEnum target in all.Where(target => target != own))
        {
            Specify(target, 1, 1);
            Fails(GL_INVALID_ENUM, () => Sub(target, [0, 0, 0], [1, 1, 1], [Red], dimensions: DimensionsOf(own)));
        }
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Errors_An_array_that_has_not_been_defined_is_INVALID_OPERATION(GLEnum target)
    {
        Fails(GL_INVALID_OPERATION, () => Sub(target, [0, 0, 0], [1, 1, 1], [Red]));
        Fill(target, Red, side: 2);
        Fails(GL_INVALID_OPERATION, () => Sub(target, [0, 0, 0], [1, 1, 1], [Red], level: 1));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Errors_A_negative_level_is_INVALID_VALUE(GLEnum target) =>
        Refuses(target, GL_INVALID_VALUE, [0, 0, 0], [1, 1, 1], level: -1);

    [Theory]
    [MemberData(nameof(Axes))]
    public void Errors_A_negative_size_is_INVALID_VALUE(GLEnum target, int axis, int border) =>
        Refuses(target, GL_INVALID_VALUE, [1, 1, 1], Along(axis, -1, 1), border);

    [Theory]
    [MemberData(nameof(Axes))]
    public void Errors_An_offset_below_minus_the_border_is_INVALID_VALUE(GLEnum target, int axis, int border)
    {
        Refuses(target, GL_INVALID_VALUE, Along(axis, -border - 1, 0), [1, 1, 1], border);
        Refuses(target, GL_INVALID_VALUE, Along(axis, int.MinValue, 0), [1, 1, 1], border);
        Succeeds(() => Sub(target, Along(axis, -border, 0), [1, 1, 1], [Green]));
    }

    [Theory]
    [MemberData(nameof(Axes))]
    public void Errors_Offset_plus_size_beyond_the_size_less_the_border_is_INVALID_VALUE(GLEnum target, int axis, int border)
    {
        Refuses(target, GL_INVALID_VALUE, Along(axis, 3 - border, 0), Along(axis, 2, 1), border);
        Refuses(target, GL_INVALID_VALUE, Along(axis, int.MaxValue, 0), Along(axis, 2, 1), border);
        Refuses(target, GL_INVALID_VALUE, Along(axis, 2, 0), Along(axis, int.MaxValue, 1), border);
        Succeeds(() => Sub(target, Along(axis, 2 - border, 0), Along(axis, 2, 1), [Green, Green]));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Errors_A_format_that_is_not_listed_is_INVALID_ENUM(GLEnum target)
    {
        foreach (GLEnum format in new[] { GL_STENCIL_INDEX, GL_INTENSITY, GL_RGBA8 })
            Refuses(target, GL_INVALID_ENUM, [0, 0, 0], [1, 1, 1], format: format);
        GLEnum[] accepted = [GL_COLOR_INDEX, GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_RGB, GL_RGBA, GL_LUMINANCE, GL_LUMINANCE_ALPHA];
        foreach (GLEnum format in accepted)
            Succeeds(() => Sub(target, [0, 0, 0], [1, 1, 1], [Green], format));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Errors_A_type_that_is_not_listed_is_INVALID_ENUM(GLEnum target)
    {
        foreach (GLEnum type in new[] { GL_DOUBLE, GL_2_BYTES, GL_BITMAP })
            Refuses(target, GL_INVALID_ENUM, [0, 0, 0], [1, 1, 1], type: type);
        foreach (GLEnum type in new[] { GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT, GL_FLOAT })
            Succeeds(() => Sub(target, [0, 0, 0], [1, 1, 1], [0], GL_RED, type));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Errors_Between_Begin_and_End_is_INVALID_OPERATION(GLEnum target)
    {
        Fill(target, Red);
        FailsInsideBeginEnd(() => Sub(target, [0, 0, 0], [1, 1, 1], [Green]));
        Assert.Equal([Red], Texels(target));
    }

    private static int[] Along(int axis, int value, int others) => [.. Enumerable.Range(0, 3).Select(i => i == axis ? value : others)];

    /// <summary>Asserts the error on an image four texels long, and that it changes nothing.</summary>
    private static void Refuses(
        GLEnum target, GLEnum error, int[] offset, int[] size, int border = 0, int level = 0,
            GLEnum format = GL_RGBA, GLEnum type = GL_UNSIGNED_BYTE)
    {
        Specify(target, 4, 4, Repeat(Red, 64), border: border, depth: 4);
        Fails(error, () => Sub(target, offset, size, Repeat(Green, 8), format, type, level));
        Assert.Equal([Red], Texels(target).Distinct());
    }

    private static void Sub(
        GLEnum target, int[] at, int[] size, uint[] data, GLEnum format = GL_RGBA,
            GLEnum type = GL_UNSIGNED_BYTE, int level = 0, int? dimensions = null)
    {
        fixed (uint* pixels = data)
        {
            switch (dimensions ?? DimensionsOf(target))
            {
                case 1: gl.TexSubImage1DEXT(target, level, at[0], size[0], format, type, pixels); break;
                case 2: gl.TexSubImage2DEXT(target, level, at[0], at[1], size[0], size[1], format, type, pixels); break;
                default: gl.TexSubImage3DEXT(target, level, at[0], at[1], at[2], size[0], size[1], size[2], format, type, pixels); break;
            }
        }
    }
}
