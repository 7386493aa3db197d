namespace GlSoft.Driver.Tests.Textures.Documents;

/// <summary>The OpenGL 1.2.1 manual page of glTexImage2D. Each name begins with the part of the page that it tests.</summary>
public sealed unsafe class TexImage2DTests : TextureTest
{
    private const GLEnum Plane = GL_TEXTURE_2D, Proxy = GL_PROXY_TEXTURE_2D;

    /// <summary>Each internal format, its components, and the most bits that it asks for in any.</summary>
    public static TheoryData<GLEnum, string, int> InternalFormats => new()
    {
        { (GLEnum)1, "L", 8 }, { (GLEnum)2, "LA", 8 }, { (GLEnum)3, "RGB", 8 }, { (GLEnum)4, "RGBA", 8 },
        { GL_ALPHA, "A", 8 }, { GL_ALPHA4, "A", 4 }, { GL_ALPHA8, "A", 8 }, { GL_ALPHA12, "A", 12 }, { GL_ALPHA16, "A", 16 },
        { GL_LUMINANCE, "L", 8 }, { GL_LUMINANCE4, "L", 4 }, { GL_LUMINANCE8, "L", 8 },
        { GL_LUMINANCE12, "L", 12 }, { GL_LUMINANCE16, "L", 16 },
        { GL_LUMINANCE_ALPHA, "LA", 8 }, { GL_LUMINANCE4_ALPHA4, "LA", 4 },
        { GL_LUMINANCE6_ALPHA2, "LA", 6 }, { GL_LUMINANCE8_ALPHA8, "LA", 8 },
        { GL_LUMINANCE12_ALPHA4, "LA", 12 }, { GL_LUMINANCE12_ALPHA12, "LA", 12 }, { GL_LUMINANCE16_ALPHA16, "LA", 16 },
        { GL_INTENSITY, "I", 8 }, { GL_INTENSITY4, "I", 4 }, { GL_INTENSITY8, "I", 8 },
        { GL_INTENSITY12, "I", 12 }, { GL_INTENSITY16, "I", 16 },
        { GL_R3_G3_B2, "RGB", 3 }, { GL_RGB, "RGB", 8 }, { GL_RGB4, "RGB", 4 }, { GL_RGB5, "RGB", 5 }, { GL_RGB8, "RGB", 8 },
        { GL_RGB10, "RGB", 10 }, { GL_RGB12, "RGB", 12 }, { GL_RGB16, "RGB", 16 },
        { GL_RGBA, "RGBA", 8 }, { GL_RGBA2, "RGBA", 2 }, { GL_RGBA4, "RGBA", 4 }, { GL_RGB5_A1, "RGBA", 5 }, { GL_RGBA8, "RGBA", 8 },
        { GL_RGB10_A2, "RGBA", 10 }, { GL_RGBA12, "RGBA", 12 }, { GL_RGBA16, "RGBA", 16 },
    };

    /// <summary>Each packed type, with its fields' widths from the first component on, and whether that is in the lowest bits.</summary>
    public static TheoryData<GLEnum, int[], bool> PackedTypes => new()
    {
        { GL_UNSIGNED_BYTE_3_3_2, [3, 3, 2], false }, { GL_UNSIGNED_BYTE_2_3_3_REV, [3, 3, 2], true },
        { GL_UNSIGNED_SHORT_5_6_5, [5, 6, 5], false }, { GL_UNSIGNED_SHORT_5_6_5_REV, [5, 6, 5], true },
        { GL_UNSIGNED_SHORT_4_4_4_4, [4, 4, 4, 4], false }, { GL_UNSIGNED_SHORT_4_4_4_4_REV, [4, 4, 4, 4], true },
        { GL_UNSIGNED_SHORT_5_5_5_1, [5, 5, 5, 1], false }, { GL_UNSIGNED_SHORT_1_5_5_5_REV, [5, 5, 5, 1], true },
        { GL_UNSIGNED_INT_8_8_8_8, [8, 8, 8, 8], false }, { GL_UNSIGNED_INT_8_8_8_8_REV, [8, 8, 8, 8], true },
        { GL_UNSIGNED_INT_10_10_10_2, [10, 10, 10, 2], false }, { GL_UNSIGNED_INT_2_10_10_10_REV, [10, 10, 10, 2], true },
    };

    private static (char Component, GLEnum Query)[] SizeQueries =>
    [
        ('R', GL_TEXTURE_RED_SIZE), ('G', GL_TEXTURE_GREEN_SIZE), ('B', GL_TEXTURE_BLUE_SIZE), ('A', GL_TEXTURE_ALPHA_SIZE),
        ('L', GL_TEXTURE_LUMINANCE_SIZE), ('I', GL_TEXTURE_INTENSITY_SIZE),
    ];

    [Fact]
    public void Parameters_Level_n_is_the_nth_mipmap_reduction()
    {
        uint[] colors = [Red, Green, Blue, Yellow, Cyan];
        for (int level = 0; level < colors.Length; level++)
            Fill(Plane, colors[level], Side >> level, level);
        gl.Enable(Plane);
        Set(Plane, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        Assert.Equal(colors, Enumerable.Range(0, colors.Length).Select(level => Stretch(1 << level, 1 << level)[0]));
    }

    [Theory]
    [MemberData(nameof(InternalFormats))]
    public void Parameters_Each_internal_format_has_its_components_at_no_less_than_its_precision(GLEnum format, string components, int bits)
    {
        int alphaBits = format == GL_RGB5_A1 ? 1 : format == GL_RGB10_A2 ? 2 : bits;
        float top = (1 << bits) - 1, alphaTop = (1 << alphaBits) - 1;
        float[] color = [1 / top, (top - 1) / top, 2 / top, Math.Max(alphaTop - 2, 0) / alphaTop];
        foreach (GLEnum target in new[] { Proxy, Plane })
        {
            TexImage(target, format, (1, 1, 1), GL_RGBA, GL_FLOAT, color);
            Assert.Equal((int)format, LevelValue(target, GL_TEXTURE_INTERNAL_FORMAT));
            foreach ((char component, GLEnum query) in SizeQueries)
            {
                int least = !components.Contains(component) ? 0 : component == 'A' ? alphaBits : bits;
                Assert.InRange(LevelValue(target, query), least, least > 0 ? 16 : 0);
            }
        }
        float[] expected =
        [
            components == "A" ? 0 : color[0], components.Contains('G') ? color[1] : 0,
            components.Contains('B') ? color[2] : 0, components.Contains('A') ? color[3] : 1,
        ];
        AssertNear(expected, Components(Plane), 0.501f / (bits > 8 ? ushort.MaxValue : byte.MaxValue));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Parameters_Powers_of_two_plus_the_border_are_supported_up_to_64_and_beyond(int border)
    {
        for (int side = 1; side <= 128; side *= 2)
        {
            Specify(Plane, side + (2 * border), (128 / side) + (2 * border), border: border);
            Assert.Equal((side + (2 * border), (128 / side) + (2 * border), 1), SizeOf(Plane));
            Assert.Equal(border, LevelValue(Plane, GL_TEXTURE_BORDER));
        }
    }

    [Fact]
    public void Parameters_Border_texels_are_stored_and_sampled_in_place_of_the_border_colour()
    {
        uint[] texels = [0, 20, 40, 60, 200, 100, 120, 140, 160];
        Specify(Plane, 3, 3, texels, border: 1);
        Use(Plane, GL_LINEAR);
        SetWrap(Plane, GL_CLAMP);
        Set(Plane, GL_TEXTURE_BORDER_COLOR, 1, 1, 1, 1);
        Assert.Equal(texels, Texels(Plane));
        AssertNear(200, Sample(0.5f, 0.5f));
        AssertNear((60 + 200) / 2, Sample(-4, 0.5f));
        AssertNear((200 + 100 + 140 + 160) / 4, Sample(4, 4));
    }

    [Theory]
    [InlineData(GL_UNSIGNED_BYTE, 0x40u, 0x40 / 255.0)]
    [InlineData(GL_BYTE, 0x40u, 0x81 / 255.0)]
    [InlineData(GL_BYTE, 0xC0u, 0)]
    [InlineData(GL_UNSIGNED_SHORT, 0x1234u, 0x1234 / 65535.0)]
    [InlineData(GL_SHORT, 0x1234u, 0x2469 / 65535.0)]
    [InlineData(GL_UNSIGNED_INT, 0xC0000000u, 0.75)]
    [InlineData(GL_INT, 0x20000000u, 0.25)]
    [InlineData(GL_FLOAT, 0x3E000000u, 0.125)]
    public void Description_Data_is_read_as_signed_or_unsigned_bytes_shorts_longs_or_floats(GLEnum type, uint bits, double red)
    {
        TexImage(Plane, GL_RGBA16, (1, 1, 1), GL_RED, type, [bits]);
        AssertNear([(float)red, 0, 0, 1], Components(Plane), 1f / ushort.MaxValue);
    }

    [Theory]
    [MemberData(nameof(PackedTypes))]
    public void Parameters_Each_packed_type_is_accepted(GLEnum type, int[] widths, bool isReversed)
    {
        const uint Bits = 0x9E3779B9;
        float[] fields = [0, 0, 0, 1];
        for (int i = 0; i < widths.Length; i++)
        {
            int shift = isReversed ? widths[..i].Sum() : widths[(i + 1)..].Sum(), top = (1 << widths[i]) - 1;
            fields[i] = ((Bits >> shift) & top) / (float)top;
        }
        TexImage(Plane, GL_RGBA16, (1, 1, 1), widths.Length == 3 ? GL_RGB : GL_RGBA, type, [Bits]);
        AssertNear(fields, Components(Plane), 1f / ushort.MaxValue);
        if (widths.Length == 4)
        {
            TexImage(Plane, GL_RGBA16, (1, 1, 1), GL_BGRA, type, [Bits]);
            AssertNear([fields[2], fields[1], fields[0], fields[3]], Components(Plane), 1f / ushort.MaxValue);
        }
    }

    [Fact]
    public void Description_Enable_and_Disable_turn_texturing_on_and_off()
    {
        Fill(Plane, Red);
        Assert.Equal((false, Untextured), (gl.IsEnabled(Plane), Sample()));
        gl.Enable(Plane);
        Assert.Equal((true, Red), (gl.IsEnabled(Plane), Sample()));
        gl.Disable(Plane);
        Assert.Equal(Untextured, Sample());
    }

    [Fact]
    public void Description_A_proxy_reads_no_data_and_its_state_is_recalculated()
    {
        using var nothing = new GuardedMemory(0);
        Fill(Plane, Red);
        gl.TexImage2D(Proxy, 0, GL_LUMINANCE16, 66, 34, 1, GL_RGBA, GL_FLOAT, nothing.Data);
        Assert.Equal(
            ((66, 34, 1), 1, 16), (SizeOf(Proxy), LevelValue(Proxy, GL_TEXTURE_BORDER), LevelValue(Proxy, GL_TEXTURE_LUMINANCE_SIZE)));
        Assert.Equal([Red], Texels(Plane));
    }

    [Fact]
    public void Description_A_proxy_that_cannot_be_handled_has_all_its_state_set_to_0_without_an_error()
    {
        Specify(Proxy, 6, 6, border: 1);
        Succeeds(() => Specify(Proxy, 32770, 6, border: 1));
        GLEnum[] names =
            [GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_BORDER, GL_TEXTURE_COMPONENTS, .. SizeQueries.Select(size => size.Query)];
        Assert.All(names, name => Assert.Equal(0, LevelValue(Proxy, name)));
    }

    [Theory]
    [InlineData(8192, 8192)]
    [InlineData(16384, 0)]
    public void Description_A_proxy_of_level_1_answers_for_the_entire_mipmap_array(int width, int expected)
    {
        Specify(Proxy, width, 1, level: 1);
        Assert.Equal(expected, SizeOf(Proxy, 1).Width);
    }

    [Theory]
    [InlineData(0, 0b1101_0000)]
    [InlineData(1, 0b0000_1011)]
    public void Description_BITMAP_data_is_bits_in_the_order_that_UNPACK_LSB_FIRST_says(int lsbFirst, byte bits)
    {
        Map(GL_PIXEL_MAP_I_TO_R, 0, 1);
        Map(GL_PIXEL_MAP_I_TO_B, 1, 0);
        gl.PixelStore(GL_UNPACK_LSB_FIRST, lsbFirst);
        TexImage(Plane, GL_RGB, (8, 1, 1), GL_COLOR_INDEX, GL_BITMAP, [bits]);
        Assert.Equal([Red, Red, Blue, Red, Blue, Blue, Blue, Blue], Texels(Plane));
    }

    [Fact]
    public void Description_Elements_run_from_the_lower_left_corner_along_rows_to_the_upper_right()
    {
        Specify(Plane, Side, Side, Distinct(Side * Side));
        Use(Plane);
        Assert.Equal(Distinct(Side * Side), Stretch(1, 1));
    }

    [Theory]
    [InlineData(1, -3, 3)]
    [InlineData(-1, 1, 5)]
    public void Description_COLOR_INDEX_is_shifted_offset_and_looked_up_in_the_four_maps(int shift, int offset, byte index)
    {
        gl.PixelTransferi(GL_INDEX_SHIFT, shift);
        gl.PixelTransferi(GL_INDEX_OFFSET, offset);
        Map(GL_PIXEL_MAP_I_TO_R, 0, 0, 0, 0.2f);
        Map(GL_PIXEL_MAP_I_TO_G, 0, 0.4f);
        Map(GL_PIXEL_MAP_I_TO_B, 0, 0, 0, 7, 0, 0, 0, 0);
        Map(GL_PIXEL_MAP_I_TO_A, 0.8f);
        gl.PixelTransferf(GL_RED_SCALE, 0);
        TexImage(Plane, GL_RGBA, (1, 1, 1), GL_COLOR_INDEX, GL_UNSIGNED_BYTE, [index]);
        AssertNear([0.2f, 0.4f, 1, 0.8f], Components(Plane));
    }

    /// <summary>The element holds 0.2, 0.4, 0.6 and 0.8, as far as it goes; the colour is in fifths.</summary>
    [Theory]
    [InlineData(GL_RED, 1, 0, 0, 5)]
    [InlineData(GL_GREEN, 0, 1, 0, 5)]
    [InlineData(GL_BLUE, 0, 0, 1, 5)]
    [InlineData(GL_ALPHA, 0, 0, 0, 1)]
    [InlineData(GL_RGB, 1, 2, 3, 5)]
    [InlineData(GL_BGR, 3, 2, 1, 5)]
    [InlineData(GL_RGBA, 1, 2, 3, 4)]
    [InlineData(GL_BGRA, 3, 2, 1, 4)]
    [InlineData(GL_ABGR_EXT, 4, 3, 2, 1)]
    [InlineData(GL_LUMINANCE, 1, 1, 1, 5)]
    [InlineData(GL_LUMINANCE_ALPHA, 1, 1, 1, 2)]
    public void Description_Each_format_is_assembled_into_RGBA_then_scaled_biased_and_clamped(GLEnum format, int r, int g, int b, int a)
    {
        byte[] element = [51, 102, 153, 204];
        float[] color = [r / 5f, g / 5f, b / 5f, a / 5f], scales = [4, -1, 0.5f, -0.5f], biases = [-0.1f, 0.3f, 0.25f, 0.9f];
        TexImage(Plane, GL_RGBA, (1, 1, 1), format, GL_UNSIGNED_BYTE, element);
        AssertNear(color, Components(Plane));
        Transfer([GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE], scales);
        Transfer([GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS], biases);
        TexImage(Plane, GL_RGBA, (1, 1, 1), format, GL_UNSIGNED_BYTE, element);
        AssertNear([.. color.Select((value, i) => Math.Clamp((value * scales[i]) + biases[i], 0, 1))], Components(Plane));
    }

    [Theory]
    [InlineData(1, 0xFF101010)]
    [InlineData(2, 0x40101010u)]
    [InlineData(3, 0xFF302010)]
    [InlineData(4, 0x40302010u)]
    public void Description_One_to_four_components_use_R_then_R_and_A_then_RGB_then_RGBA(int count, uint drawn)
    {
        Specify(Plane, 1, 1, [0x40302010], format: (GLEnum)count);
        gl.Enable(Plane);
        Assert.Equal(drawn, Sample());
    }

    [Fact]
    public void Notes_Texturing_has_no_effect_in_color_index_mode()
    {
        using var indexed = new DriverContext(Side, Side, colorIndexed: true);
        Fill(Plane, Black);
        gl.Enable(Plane);
        gl.Indexi(77);
        gl.Rectf(-1, -1, 1, 1);
        byte index;
        gl.ReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, &index);
        Assert.Equal(77, index);
    }

    /// <summary>No two of these stages commute, so the result shows their order.</summary>
    [Fact]
    public void Notes_The_seven_imaging_stages_apply_in_order_before_clamping()
    {
        const int Entries = 256;
        Table(GL_COLOR_TABLE, value => value * value);
        float* weights = stackalloc float[] { 1, 3 };
        gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 2, 1, GL_LUMINANCE, GL_FLOAT, weights);
        gl.Enable(GL_CONVOLUTION_2D);
        Transfer([GL_POST_CONVOLUTION_RED_SCALE, GL_POST_CONVOLUTION_RED_BIAS], [0.25f, 0.1f]);
        Table(GL_POST_CONVOLUTION_COLOR_TABLE, value => 1 - value);
        gl.MatrixMode(GL_COLOR);
        gl.Scalef(5, 1, 1);
        Transfer([GL_POST_COLOR_MATRIX_RED_SCALE, GL_POST_COLOR_MATRIX_RED_BIAS], [0.5f, -0.5f]);
        Table(GL_POST_COLOR_MATRIX_COLOR_TABLE, MathF.Sqrt);

        TexImage(Plane, GL_LUMINANCE16, (2, 1, 1), GL_RED, GL_FLOAT, [0.4f, 0.8f]);
        float convolved = (0.4f * 0.4f) + (3 * 0.8f * 0.8f);
        AssertNear([MathF.Sqrt(((1 - ((convolved * 0.25f) + 0.1f)) * 5 * 0.5f) - 0.5f), 0, 0, 1], Components(Plane), 0.01f);

        void Table(GLEnum table, Func<float, float> function)
        {
            fixed (float* entries = Enumerable.Range(0, Entries).Select(i => function(i / (Entries - 1f))).ToArray())
                gl.ColorTable(table, GL_LUMINANCE16, Entries, GL_LUMINANCE, GL_FLOAT, entries);
            gl.Enable(table);
        }
    }

    [Fact]
    public void Notes_The_size_that_counts_is_the_one_after_convolution()
    {
        float* weights = stackalloc float[] { 0, 0, 0, 0, 1, 0, 0, 0, 0 };
        gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_INTENSITY, 3, 3, GL_LUMINANCE, GL_FLOAT, weights);
        gl.Enable(GL_CONVOLUTION_2D);
        Specify(Plane, 4, 3, Distinct(12, start: 0));
        Assert.Equal([Black | 5, Black | 6], Texels(Plane));
        Specify(Proxy, 16386, 3);
        Assert.Equal((16384, 1, 1), SizeOf(Proxy));
        Fails(GL_INVALID_VALUE, () => Specify(Plane, 3, 3, border: 1));
    }

    [Fact]
    public void Notes_PixelStore_and_PixelTransfer_affect_the_image_exactly_as_they_affect_DrawPixels()
    {
        byte[] memory = new byte[4096];
        new Random(1).NextBytes(memory);
        gl.PixelStore(GL_UNPACK_SWAP_BYTES, 1);
        gl.PixelStore(GL_UNPACK_ROW_LENGTH, 21);
        gl.PixelStore(GL_UNPACK_SKIP_ROWS, 2);
        gl.PixelStore(GL_UNPACK_SKIP_PIXELS, 3);
        gl.PixelStore(GL_UNPACK_ALIGNMENT, 8);
        gl.PixelStore(GL_UNPACK_SKIP_IMAGES, 5);
        Transfer([GL_RED_SCALE, GL_MAP_COLOR], [0.5f, 1]);
        foreach (GLEnum map in new[] { GL_PIXEL_MAP_R_TO_R, GL_PIXEL_MAP_G_TO_G, GL_PIXEL_MAP_B_TO_B, GL_PIXEL_MAP_A_TO_A })
            Map(map, 1, 0.2f, 0.6f, 0, 0.4f);
        TexImage(Plane, GL_RGBA, (Side, Side, 1), GL_BGR, GL_UNSIGNED_SHORT, memory);
        gl.RasterPos2f(-1, -1);
        fixed (byte* pixels = memory)
            gl.DrawPixels(Side, Side, GL_BGR, GL_UNSIGNED_SHORT, pixels);
        Transfer([GL_RED_SCALE, GL_MAP_COLOR], [1, 0]);
        Assert.Equal(Screen(), Texels(Plane));
        Assert.InRange(Screen().Distinct().Count(), 20, 75);
    }

    [Fact]
    public void Notes_A_null_pointer_allocates_the_image_for_subtextures_to_initialize()
    {
        Specify(Plane, 2, 1);
        Update(Plane, 1, 0, 1, 1, [Green]);
        Assert.Equal([0, Green], Texels(Plane));
    }

    [Fact]
    public void Notes_The_image_is_that_of_the_active_unit()
    {
        BindNew(Plane);
        Fill(Plane, Red);
        gl.ActiveTextureARB(GL_TEXTURE1_ARB);
        Fill(Plane, Green);
        Assert.Equal([Green], Texels(Plane));
        gl.ActiveTextureARB(GL_TEXTURE0_ARB);
        Assert.Equal([Red], Texels(Plane));
    }

    [Theory]
    [InlineData(GL_TEXTURE_1D)]
    [InlineData(GL_PROXY_TEXTURE_3D)]
    [InlineData(GL_NONE)]
    public void Errors_Another_target_is_INVALID_ENUM(GLEnum target) => Refuses(GL_INVALID_ENUM, target: target);

    [Theory]
    [InlineData(GL_STENCIL_INDEX)]
    [InlineData(GL_INTENSITY)]
    [InlineData(GL_RGBA8)]
    public void Errors_A_format_that_is_not_accepted_is_INVALID_ENUM(GLEnum format) => Refuses(GL_INVALID_ENUM, format: format);

    [Fact]
    public void Errors_DEPTH_COMPONENT_for_a_colour_texture_is_INVALID_OPERATION_since_OpenGL_1_4() =>
        Refuses(GL_INVALID_OPERATION, format: GL_DEPTH_COMPONENT);

    [Theory]
    [InlineData(GL_DOUBLE)]
    [InlineData(GL_RGBA)]
    public void Errors_A_type_that_is_no_type_constant_is_INVALID_ENUM(GLEnum type) => Refuses(GL_INVALID_ENUM, type: type);

    [Theory]
    [InlineData(GL_RGBA)]
    [InlineData(GL_LUMINANCE)]
    [InlineData(GL_STENCIL_INDEX)]
    public void Errors_BITMAP_without_COLOR_INDEX_is_INVALID_ENUM(GLEnum format) =>
        Refuses(GL_INVALID_ENUM, format: format, type: GL_BITMAP);

    [Theory]
    [InlineData(-1)]
    [InlineData(15)]
    [InlineData(int.MaxValue)]
    public void Errors_A_level_below_0_or_above_the_logarithm_of_the_maximum_is_INVALID_VALUE(int level) =>
        Refuses(GL_INVALID_VALUE, level: level);

    [Theory]
    [InlineData((GLEnum)0)]
    [InlineData((GLEnum)5)]
    [InlineData(GL_BGRA)]
    [InlineData(GL_COLOR_INDEX)]
    public void Errors_An_internal_format_that_is_not_accepted_is_INVALID_VALUE(GLEnum format) =>
        Refuses(GL_INVALID_VALUE, internalFormat: format);

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(16385, 0)]
    [InlineData(16387, 1)]
    [InlineData(int.MaxValue, 1)]
    [InlineData(1, 1)]
    public void Errors_A_size_below_0_above_the_maximum_or_smaller_than_its_border_is_INVALID_VALUE(int side, int border)
    {
        Refuses(GL_INVALID_VALUE, width: side, height: 4, border: border);
        Refuses(GL_INVALID_VALUE, width: 4, height: side, border: border);
    }

    [Fact]
    public void Errors_A_size_that_is_no_power_of_two_is_no_error_since_ARB_texture_non_power_of_two()
    {
        AssertOffers("GL_ARB_texture_non_power_of_two");
        Specify(Plane, 3, 5, Distinct(15));
        Assert.Equal(Distinct(15), Texels(Plane));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(2)]
    public void Errors_A_border_other_than_0_or_1_is_INVALID_VALUE(int border) =>
        Refuses(GL_INVALID_VALUE, width: 8, height: 8, border: border);

    [Fact]
    public void Errors_Between_Begin_and_End_is_INVALID_OPERATION()
    {
        FailsInsideBeginEnd(() => Fill(Plane, Red));
        Assert.Equal(0, SizeOf(Plane).Width);
    }

    [Theory]
    [MemberData(nameof(PackedTypes))]
    public void Errors_A_packed_type_with_a_format_that_it_does_not_match_is_INVALID_OPERATION(GLEnum type, int[] widths, bool _)
    {
        GLEnum[] others = widths.Length == 3 ? [GL_RGBA, GL_BGRA] : [GL_RGB];
        foreach (GLEnum format in others.Concat([GL_BGR, GL_RED, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_COLOR_INDEX]))
            Refuses(GL_INVALID_OPERATION, format: format, type: type);
    }

    /// <summary>Asserts the error, that no data is read for it, and that the old image stays.</summary>
    private static void Refuses(
        GLEnum error, GLEnum target = Plane, int level = 0, GLEnum internalFormat = GL_RGBA, int width = 1, int height = 1, int border = 0,
        GLEnum format = GL_RGBA, GLEnum type = GL_UNSIGNED_BYTE)
    {
        using var nothing = new GuardedMemory(0);
        Fill(Plane, Red);
        Fails(error, () => gl.TexImage2D(target, level, internalFormat, width, height, border, format, type, nothing.Data));
        Assert.Equal([Red], Texels(Plane));
    }

    private static void Map(GLEnum map, params float[] entries)
    {
        fixed (float* first = entries)
            gl.PixelMapfv(map, entries.Length, first);
    }

    private static void Transfer(GLEnum[] names, float[] values)
    {
        foreach ((GLEnum name, float value) in names.Zip(values))
            gl.PixelTransferf(name, value);
    }
}
