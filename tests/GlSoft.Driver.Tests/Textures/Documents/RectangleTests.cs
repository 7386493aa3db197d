namespace GlSoft.Driver.Tests.Textures.Documents;

/// <summary>ARB_texture_rectangle, but for its shading language. Each name begins with the part of the document that it tests.</summary>
public sealed unsafe class RectangleTests : TextureTest
{
    private const GLEnum Rectangle = GL_TEXTURE_RECTANGLE_ARB, Proxy = GL_PROXY_TEXTURE_RECTANGLE_ARB;

    public static TheoryData<GLEnum> Targets => [Rectangle, Proxy];

    [Fact]
    public void NameStrings_ARB_EXT_and_NV_are_offered() =>
        AssertOffers("GL_ARB_texture_rectangle", "GL_EXT_texture_rectangle", "GL_NV_texture_rectangle");

    [Fact]
    public void NewTokens_The_enable_and_the_binding_are_answered_by_every_Get_command()
    {
        gl.Enable(Rectangle);
        AssertGets(Rectangle, 1);
        AssertGets(GL_TEXTURE_BINDING_RECTANGLE_ARB, (int)BindNew(Rectangle));
        gl.Disable(Rectangle);
        AssertGets(Rectangle, 0);
    }

    [Fact]
    public void NewTokens_The_proxy_is_accepted_by_GetTexParameteriv() =>
        Assert.Equal(GL_CLAMP_TO_EDGE, Parameter(Proxy, GL_TEXTURE_WRAP_S));

    [Fact]
    public void Section3_8_1_Width_and_height_may_each_be_the_maximum_and_no_more()
    {
        int most = gl.GetInteger(GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB);
        Specify(Rectangle, most, 1);
        Assert.Equal((most, 1, 1), SizeOf(Rectangle));
        Specify(Rectangle, 1, most);
        Fails(GL_INVALID_VALUE, () => Specify(Rectangle, most + 1, 1));
        Fails(GL_INVALID_VALUE, () => Specify(Rectangle, 1, most + 1));
        Assert.Equal((1, most, 1), SizeOf(Rectangle));
    }

    [Theory]
    [InlineData(5, 3)]
    [InlineData(1, 7)]
    [InlineData(0, 3)]
    public void Section3_8_1_The_texture_is_a_single_image_of_any_size_and_of_depth_1(int width, int height)
    {
        Specify(Rectangle, width, height, Distinct(width * height));
        Assert.Equal(((width, height, 1), 0), (SizeOf(Rectangle), SizeOf(GL_TEXTURE_2D).Width));
        Assert.Equal(Distinct(width * height), Texels(Rectangle));
    }

    [Fact]
    public void Section3_8_2_The_copy_and_sub_image_commands_accept_the_target()
    {
        uint[] screen = DrawDistinctPixels();
        gl.CopyTexImage2D(Rectangle, 0, GL_RGBA8, 1, 2, 3, 1, 0);
        gl.CopyTexSubImage2D(Rectangle, 0, 1, 0, 7, 0, 1, 1);
        Update(Rectangle, 2, 0, 1, 1, [Green]);
        Assert.Equal([screen[(2 * Side) + 1], screen[7], Green], Texels(Rectangle));
    }

    [Fact]
    public void Section3_8_2_One_and_three_dimensional_commands_do_not_accept_the_target()
    {
        Fill(Rectangle, Red);
        Fails(GL_INVALID_ENUM, () => gl.TexSubImage1D(Rectangle, 0, 0, 1, GL_RGBA, GL_UNSIGNED_BYTE, null));
        Fails(GL_INVALID_ENUM, () => gl.TexSubImage3D(Rectangle, 0, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, null));
        Fails(GL_INVALID_ENUM, () => gl.CopyTexSubImage1D(Rectangle, 0, 0, 0, 0, 1));
        Fails(GL_INVALID_ENUM, () => gl.CopyTexSubImage3D(Rectangle, 0, 0, 0, 0, 0, 0, 1, 1));
    }

    [Fact]
    public void Section3_8_4_The_three_clamps_and_the_two_plain_filters_are_set_and_queried()
    {
        foreach (GLEnum mode in new[] { GL_CLAMP, GL_CLAMP_TO_BORDER, GL_CLAMP_TO_EDGE })
        {
            SetWrap(Rectangle, mode);
            Assert.Equal((mode, (float)mode), (Parameter(Rectangle, GL_TEXTURE_WRAP_R), Parameters(Rectangle, GL_TEXTURE_WRAP_S)[0]));
        }
        Set(Rectangle, GL_TEXTURE_MIN_FILTER, (float)GL_NEAREST);
        Assert.Equal(GL_NEAREST, Parameter(Rectangle, GL_TEXTURE_MIN_FILTER));
        gl.TexParameter(Rectangle, GL_TEXTURE_MIN_FILTER, (float)GL_LINEAR);
        Assert.Equal(GL_LINEAR, Parameter(Rectangle, GL_TEXTURE_MIN_FILTER));
    }

    /// <summary>The texels are 40, 80 and 200 along one axis, and the border is 0.</summary>
    [Theory]
    [InlineData(GL_CLAMP, -9f, 20u)]
    [InlineData(GL_CLAMP, 2f, 140u)]
    [InlineData(GL_CLAMP, 9f, 100u)]
    [InlineData(GL_CLAMP_TO_EDGE, -9f, 40u)]
    [InlineData(GL_CLAMP_TO_EDGE, 9f, 200u)]
    [InlineData(GL_CLAMP_TO_BORDER, -9f, 0u)]
    [InlineData(GL_CLAMP_TO_BORDER, -0.25f, 10u)]
    [InlineData(GL_CLAMP_TO_BORDER, 3.25f, 50u)]
    [InlineData(GL_CLAMP_TO_BORDER, 9f, 0u)]
    public void Section3_8_7_s_and_t_are_clamped_to_ranges_in_texels(GLEnum mode, float coordinate, uint red)
    {
        Use(Rectangle, GL_LINEAR);
        SetWrap(Rectangle, mode);
        Specify(Rectangle, 3, 1, [40, 80, 200]);
        AssertNear(red, Sample(coordinate, 0.5f));
        Specify(Rectangle, 1, 3, [40, 80, 200]);
        AssertNear(red, Sample(0.5f, coordinate));
    }

    [Fact]
    public void Section3_8_8_u_and_v_are_s_and_t_so_texels_map_to_pixels_one_to_one()
    {
        Specify(Rectangle, Side, Side, Distinct(Side * Side));
        gl.Enable(Rectangle);
        Assert.Equal(Distinct(Side * Side), Stretch(Side, Side));
    }

    [Theory]
    [InlineData(0.5f, false)]
    [InlineData(2f, true)]
    public void Section3_8_8_The_scale_factor_counts_texels_and_chooses_between_the_filters(float texelsPerPixel, bool minifies)
    {
        Specify(Rectangle, 40, 1, [.. Enumerable.Range(0, 40).Select(x => x % 2 == 0 ? Red : Blue)]);
        gl.Enable(Rectangle);
        Set(Rectangle, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        Assert.Equal(minifies, Stretch(Side * texelsPerPixel, 1)[1] is not (Red or Blue));
    }

    [Theory]
    [InlineData(0.99f, 0.99f, 0)]
    [InlineData(1.01f, 0.5f, 1)]
    [InlineData(3f, 0.5f, 2)]
    [InlineData(0.5f, 2f, 3)]
    [InlineData(7f, 7f, 5)]
    public void Section3_8_8_Equations_3_19_and_3_20_choose_the_nearest_texel_and_k_is_irrelevant(float s, float t, int texel)
    {
        Specify(Rectangle, 3, 2, Distinct(6));
        Use(Rectangle);
        SetWrap(Rectangle, GL_CLAMP);
        Assert.Equal((Distinct(6)[texel], Distinct(6)[texel]), (Sample(s, t, r: -5), Sample(2 * s, 2 * t, r: 9, q: 2)));
    }

    [Fact]
    public void Section3_8_8_Equation_3_22_weights_four_texels()
    {
        Specify(Rectangle, 2, 2, [16, 32, 64, 240]);
        gl.Enable(Rectangle);
        AssertNear(((16 * 3 * 1) + (32 * 1 * 1) + (64 * 3 * 3) + (240 * 1 * 3)) / 16, Sample(0.75f, 1.25f));
    }

    [Fact]
    public void Section3_8_11_There_is_only_one_level_and_none_is_generated()
    {
        Set(Rectangle, GL_GENERATE_MIPMAP, 1f);
        Fill(Rectangle, Red, side: 4);
        gl.Enable(Rectangle);
        Assert.Equal([Red], Stretch(1000, 1000).Distinct());
        Fails(GL_INVALID_VALUE, () => LevelValue(Rectangle, GL_TEXTURE_WIDTH, 1));
        Fails(GL_INVALID_ENUM, () => gl.GenerateMipmap(Rectangle));
    }

    [Fact]
    public void Section3_8_11_The_proxy_is_operated_on_as_the_others_are()
    {
        Specify(Proxy, 37, 11, format: GL_RGB16);
        Assert.Equal(((37, 11, 1), 16), (SizeOf(Proxy), LevelValue(Proxy, GL_TEXTURE_RED_SIZE)));
        Assert.Equal((0, 0), (SizeOf(Rectangle).Width, SizeOf(GL_PROXY_TEXTURE_2D).Width));
        Succeeds(() => Specify(Proxy, 16385, 1));
        Assert.Equal(((0, 0, 0), 0), (SizeOf(Proxy), LevelValue(Proxy, GL_TEXTURE_RED_SIZE)));
    }

    [Fact]
    public void Section3_8_11_The_proxy_cannot_be_used_as_a_texture_or_read()
    {
        Specify(Proxy, 1, 1);
        Fails(GL_INVALID_ENUM, () => gl.BindTexture(Proxy, 1));
        Fails(GL_INVALID_ENUM, () => gl.Enable(Proxy));
        Fails(GL_INVALID_ENUM, () => Update(Proxy, 0, 0, 1, 1, [Red]));
        Fails(GL_INVALID_ENUM, () => Texels(Proxy));
    }

    [Fact]
    public void Section3_8_12_An_object_remains_a_rectangle_until_it_is_deleted()
    {
        uint name = BindNew(Rectangle), plane = BindNew(GL_TEXTURE_2D);
        Fails(GL_INVALID_OPERATION, () => gl.BindTexture(GL_TEXTURE_2D, name));
        Fails(GL_INVALID_OPERATION, () => gl.BindTexture(Rectangle, plane));
        gl.DeleteTexture(name);
        Succeeds(() => gl.BindTexture(GL_TEXTURE_2D, name));
    }

    [Fact]
    public void Section3_8_12_Objects_are_bound_again_and_deleting_one_binds_the_default()
    {
        gl.Enable(Rectangle);
        Fill(Rectangle, Green);
        uint name = BindNew(Rectangle);
        Fill(Rectangle, Red);
        gl.BindTexture(Rectangle, 0);
        Assert.Equal(Green, Sample());
        gl.BindTexture(Rectangle, name);
        Assert.Equal(Red, Sample());
        gl.DeleteTexture(name);
        Assert.Equal((Green, 0), (Sample(), gl.GetInteger(GL_TEXTURE_BINDING_RECTANGLE_ARB)));
    }

    [Fact]
    public void Section3_8_15_The_rectangle_precedes_1D_and_2D_and_yields_to_3D_and_the_cube_map()
    {
        GLEnum[] rising = [GL_TEXTURE_1D, GL_TEXTURE_2D, Rectangle, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP];
        for (int i = 0; i < rising.Length; i++)
            Fill(rising[i], Black | (uint)i);
        for (int enabled = 1; enabled < 1 << rising.Length; enabled++)
        {
            for (int i = 0; i < rising.Length; i++)
                (((enabled >> i) & 1) != 0 ? gl.Enable : (Action<GLEnum>)gl.Disable)(rising[i]);
            Assert.Equal(Black | (uint)int.Log2(enabled), Sample());
        }
    }

    [Fact]
    public void Section5_4_TexImage2D_of_the_proxy_is_executed_at_once_and_that_of_the_texture_is_compiled()
    {
        uint list = Compile(() =>
        {
            Specify(Proxy, 9, 9);
            Specify(Rectangle, 1, 1, [Red]);
        });
        Assert.Equal((9, 0), (SizeOf(Proxy).Width, SizeOf(Rectangle).Width));
        Specify(Proxy, 2, 2);
        gl.CallList(list);
        Assert.Equal((2, Red), (SizeOf(Proxy).Width, Texels(Rectangle)[0]));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Section6_1_3_Both_GetTexLevelParameter_commands_accept_the_target_and_its_proxy(GLEnum target)
    {
        Specify(target, 7, 3);
        gl.GetTexLevelParameter(target, 0, GL_TEXTURE_HEIGHT, out float height);
        Assert.Equal((7, 3f), (LevelValue(target, GL_TEXTURE_WIDTH), height));
    }

    [Fact]
    public void Section6_1_4_GetTexImage_returns_the_image_without_convolving_it()
    {
        Specify(Rectangle, 3, 2, Distinct(6));
        float half = 0.5f;
        gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_INTENSITY, 1, 1, GL_LUMINANCE, GL_FLOAT, &half);
        gl.Enable(GL_CONVOLUTION_2D);
        Assert.Equal(Distinct(6), Texels(Rectangle));
    }

    [Theory]
    [InlineData(GL_COMPRESSED_RGB)]
    [InlineData(GL_COMPRESSED_RGB_S3TC_DXT1_EXT)]
    public void Issue9_Compressed_formats_given_to_TexImage2D_are_stored_uncompressed(GLEnum format)
    {
        Specify(Rectangle, 3, 2, Distinct(6), format: format);
        Assert.Equal(((int)GL_RGB, 0), (LevelValue(Rectangle, GL_TEXTURE_INTERNAL_FORMAT), LevelValue(Rectangle, GL_TEXTURE_COMPRESSED)));
        Assert.Equal(Distinct(6), Texels(Rectangle));
    }

    [Fact]
    public void Issues13and14_Depth_textures_compare_with_an_r_that_is_clamped_to_0_and_1()
    {
        TexImage(Rectangle, GL_DEPTH_COMPONENT24, (3, 1, 1), GL_DEPTH_COMPONENT, GL_FLOAT, [0.2f, 0.6f, 1]);
        Use(Rectangle);
        AssertNear(0xFF999999, Sample(1.5f, 0.5f));
        Set(Rectangle, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        Assert.Equal((Untextured, Black), (Sample(1.5f, 0.5f, r: 0.55f), Sample(1.5f, 0.5f, r: 0.65f)));
        Assert.Equal(Untextured, Sample(2.5f, 0.5f, r: 2.5f));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Errors_The_colour_table_commands_with_the_target_are_INVALID_ENUM(GLEnum target)
    {
        uint* entry = stackalloc uint[] { Red };
        Fails(GL_INVALID_ENUM, () => gl.ColorTable(target, GL_RGBA, 1, GL_RGBA, GL_UNSIGNED_BYTE, entry));
        Fails(GL_INVALID_ENUM, () => gl.ColorTableEXT(target, GL_RGBA, 1, GL_RGBA, GL_UNSIGNED_BYTE, entry));
        Fails(GL_INVALID_ENUM, () => gl.ColorSubTable(target, 0, 1, GL_RGBA, GL_UNSIGNED_BYTE, entry));
        Fails(GL_INVALID_ENUM, () => gl.CopyColorTable(target, GL_RGBA, 0, 0, 1));
        Fails(GL_INVALID_ENUM, () => gl.CopyColorSubTable(target, 0, 0, 0, 1));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Errors_TexImage2D_with_a_format_or_internal_format_of_indices_is_INVALID_ENUM(GLEnum target)
    {
        Fails(GL_INVALID_ENUM, () => TexImage<byte>(target, GL_RGBA, (1, 1, 1), GL_COLOR_INDEX, GL_UNSIGNED_BYTE, [0]));
        Fails(GL_INVALID_ENUM, () => Specify(target, 1, 1, format: GL_COLOR_INDEX));
        for (GLEnum format = GL_COLOR_INDEX1_EXT; format <= GL_COLOR_INDEX16_EXT; format++)
            Fails(GL_INVALID_ENUM, () => Specify(target, 1, 1, format: format));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0, -1)]
    [InlineData(1, 0)]
    [InlineData(-1, 0)]
    public void Errors_TexImage2D_with_a_border_or_a_level_other_than_zero_is_INVALID_VALUE(int level, int border)
    {
        Fails(GL_INVALID_VALUE, () => Specify(Rectangle, 4, 4, level: level, border: border));
        Fails(GL_INVALID_VALUE, () => gl.CopyTexImage2D(Rectangle, level, GL_RGBA, 0, 0, 4, 4, border));
        Assert.Equal(0, SizeOf(Rectangle).Width);
    }

    [Fact]
    public void Errors_TexImage2D_with_a_negative_width_or_height_is_INVALID_VALUE()
    {
        Fails(GL_INVALID_VALUE, () => Specify(Rectangle, -1, 1));
        Fails(GL_INVALID_VALUE, () => Specify(Rectangle, 1, -1));
    }

    [Fact]
    public void Errors_A_sub_image_of_a_level_other_than_zero_is_INVALID_VALUE()
    {
        Fill(Rectangle, Red, side: 2);
        Fails(GL_INVALID_VALUE, () => Update(Rectangle, 0, 0, 1, 1, [Green], level: 1));
        Fails(GL_INVALID_VALUE, () => gl.CopyTexSubImage2D(Rectangle, 1, 0, 0, 0, 0, 1, 1));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Errors_CompressedTexImage_with_the_target_is_INVALID_ENUM(GLEnum target)
    {
        const GLEnum Format = GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
        Fails(GL_INVALID_ENUM, () => gl.CompressedTexImage1DARB(target, 0, Format, 4, 0, 8, null));
        Fails(GL_INVALID_ENUM, () => gl.CompressedTexImage2DARB(target, 0, Format, 4, 4, 0, 8, null));
        Fails(GL_INVALID_ENUM, () => gl.CompressedTexImage3DARB(target, 0, Format, 4, 4, 1, 0, 8, null));
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void Errors_CompressedTexSubImage_with_the_target_is_INVALID_ENUM(GLEnum target)
    {
        const GLEnum Format = GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
        Specify(target, 4, 4, format: Format);
        Fails(GL_INVALID_ENUM, () => gl.CompressedTexSubImage1DARB(target, 0, 0, 4, Format, 8, null));
        Fails(GL_INVALID_ENUM, () => gl.CompressedTexSubImage2DARB(target, 0, 0, 0, 4, 4, Format, 8, null));
        Fails(GL_INVALID_ENUM, () => gl.CompressedTexSubImage3DARB(target, 0, 0, 0, 0, 4, 4, 1, Format, 8, null));
    }

    [Theory]
    [InlineData(GL_REPEAT)]
    [InlineData(GL_MIRRORED_REPEAT)]
    [InlineData(GL_MIRROR_CLAMP_ATI)]
    [InlineData(GL_MIRROR_CLAMP_TO_EDGE_ATI)]
    [InlineData(GL_MIRROR_CLAMP_TO_BORDER_EXT)]
    public void Errors_A_wrap_mode_that_repeats_or_mirrors_is_INVALID_ENUM(GLEnum mode)
    {
        foreach (GLEnum name in new[] { GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R })
        {
            Fails(GL_INVALID_ENUM, () => Set(Rectangle, name, mode));
            Assert.Equal(GL_CLAMP_TO_EDGE, Parameter(Rectangle, name));
        }
    }

    [Fact]
    public void Errors_A_mipmap_filter_is_INVALID_ENUM()
    {
        for (GLEnum filter = GL_NEAREST_MIPMAP_NEAREST; filter <= GL_LINEAR_MIPMAP_LINEAR; filter++)
            Fails(GL_INVALID_ENUM, () => Set(Rectangle, GL_TEXTURE_MIN_FILTER, filter));
        Assert.Equal(GL_LINEAR, Parameter(Rectangle, GL_TEXTURE_MIN_FILTER));
    }

    /// <summary>The document says INVALID_ENUM in section 3.8.4, and INVALID_VALUE in its list of errors.</summary>
    [Fact]
    public void Errors_A_base_level_other_than_zero_is_INVALID_OPERATION_as_OpenGL_4_5_settled_it()
    {
        Succeeds(() => gl.TexParameter(Rectangle, GL_TEXTURE_BASE_LEVEL, 0));
        Fails(GL_INVALID_OPERATION, () => gl.TexParameter(Rectangle, GL_TEXTURE_BASE_LEVEL, 1));
        Assert.Equal(0, (int)Parameter(Rectangle, GL_TEXTURE_BASE_LEVEL));
    }

    [Fact]
    public void Errors_GetTexImage_of_a_level_other_than_zero_is_INVALID_VALUE() =>
        Fails(GL_INVALID_VALUE, () => gl.GetTexImage(Rectangle, 1, GL_RGBA, GL_UNSIGNED_BYTE, null));

    [Theory]
    [InlineData(0u)]
    [InlineData(7u)]
    public void NewState_Initial_values_of_the_default_and_of_a_new_object(uint name)
    {
        Assert.Equal((false, 0), (gl.IsEnabled(Rectangle), gl.GetInteger(GL_TEXTURE_BINDING_RECTANGLE_ARB)));
        gl.BindTexture(Rectangle, name);
        GLEnum[] names = [GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER, GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R];
        Assert.Equal(
            [GL_LINEAR, GL_LINEAR, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE], names.Select(n => Parameter(Rectangle, n)));
        Assert.Equal((0, 0, 0), SizeOf(Rectangle));
    }

    [Fact]
    public void NewState_Each_unit_has_its_own_enable_and_binding_and_all_belongs_to_TEXTURE_BIT()
    {
        gl.PushAttrib(GL_TEXTURE_BIT);
        gl.ActiveTexture(GL_TEXTURE1);
        Use(Rectangle);
        BindNew(Rectangle);
        gl.ActiveTexture(GL_TEXTURE0);
        Assert.Equal((false, 0), (gl.IsEnabled(Rectangle), gl.GetInteger(GL_TEXTURE_BINDING_RECTANGLE_ARB)));
        gl.PopAttrib();
        gl.ActiveTexture(GL_TEXTURE1);
        NewState_Initial_values_of_the_default_and_of_a_new_object(0);
    }

    [Fact]
    public void NewImplementationDependentState_The_maximum_size_is_answered_by_every_Get_command() =>
        AssertGets(GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB, 16384);
}
