namespace GlSoft.Driver.Tests.Textures;

/// <summary>Texture parameters and coordinate generation, beyond what the five documents say.</summary>
public sealed unsafe class ParameterTests : TextureTest
{
    private const GLEnum Plane = GL_TEXTURE_2D;

    [Theory]
    [InlineData(GL_TEXTURE_MIN_LOD, -1000f, -2.5f)]
    [InlineData(GL_TEXTURE_MAX_LOD, 1000f, 2.5f)]
    [InlineData(GL_TEXTURE_LOD_BIAS, 0f, 40f)]
    [InlineData(GL_TEXTURE_BASE_LEVEL, 0f, 70f)]
    [InlineData(GL_TEXTURE_MAX_LEVEL, 1000f, 3f)]
    [InlineData(GL_TEXTURE_MAX_ANISOTROPY_EXT, 1f, 3.5f)]
    [InlineData(GL_GENERATE_MIPMAP, 0f, 1f)]
    [InlineData(GL_DEPTH_TEXTURE_MODE, (float)GL_LUMINANCE, (float)GL_ALPHA)]
    [InlineData(GL_TEXTURE_COMPARE_MODE, (float)GL_NONE, (float)GL_COMPARE_R_TO_TEXTURE)]
    [InlineData(GL_TEXTURE_COMPARE_FUNC, (float)GL_LEQUAL, (float)GL_NEVER)]
    [InlineData(GL_TEXTURE_SWIZZLE_B, (float)GL_BLUE, (float)GL_ONE)]
    [InlineData(GL_TEXTURE_SRGB_DECODE_EXT, (float)GL_DECODE_EXT, (float)GL_SKIP_DECODE_EXT)]
    public void A_parameter_has_its_initial_value_goes_into_lists_and_belongs_to_TEXTURE_BIT(GLEnum name, float initial, float other)
    {
        uint list = Compile(() => Set(Plane, name, other));
        Assert.Equal([initial], Parameters(Plane, name));
        gl.PushAttrib(GL_TEXTURE_BIT);
        gl.CallList(list);
        Assert.Equal([other], Parameters(Plane, name));
        gl.PopAttrib();
        Assert.Equal([initial], Parameters(Plane, name));
    }

    [Theory]
    [InlineData(GL_TEXTURE_MAG_FILTER, (float)GL_LINEAR_MIPMAP_LINEAR, GL_INVALID_ENUM)]
    [InlineData(GL_TEXTURE_MIN_FILTER, (float)GL_REPEAT, GL_INVALID_ENUM)]
    [InlineData(GL_TEXTURE_WRAP_T, (float)GL_LINEAR, GL_INVALID_ENUM)]
    [InlineData(GL_TEXTURE_BASE_LEVEL, -1f, GL_INVALID_VALUE)]
    [InlineData(GL_TEXTURE_MAX_LEVEL, -1f, GL_INVALID_VALUE)]
    [InlineData(GL_TEXTURE_MAX_ANISOTROPY_EXT, 0.5f, GL_INVALID_VALUE)]
    [InlineData(GL_TEXTURE_MAX_ANISOTROPY_EXT, float.NaN, GL_INVALID_VALUE)]
    [InlineData(GL_DEPTH_TEXTURE_MODE, (float)GL_RGB, GL_INVALID_ENUM)]
    [InlineData(GL_TEXTURE_COMPARE_FUNC, (float)GL_NONE, GL_INVALID_ENUM)]
    [InlineData(GL_TEXTURE_SWIZZLE_R, (float)GL_RGBA, GL_INVALID_ENUM)]
    [InlineData(GL_TEXTURE_BORDER_COLOR, 1f, GL_INVALID_ENUM)]
    public void A_bad_value_is_refused_and_changes_nothing(GLEnum name, float value, GLEnum error)
    {
        float[] before = Parameters(Plane, name, 4);
        Fails(error, () => gl.TexParameterf(Plane, name, value));
        Assert.Equal(before, Parameters(Plane, name, 4));
    }

    [Fact]
    public void An_integer_border_colour_is_normalized_and_clamped()
    {
        int* color = stackalloc int[] { int.MaxValue, int.MaxValue / 2, -5000, int.MinValue };
        gl.TexParameteriv(Plane, GL_TEXTURE_BORDER_COLOR, color);
        AssertNear([1, 0.5f, 0, 0], Parameters(Plane, GL_TEXTURE_BORDER_COLOR, 4), 1e-6f);
    }

    [Theory]
    [InlineData(GL_SRGB8_ALPHA8)]
    [InlineData(GL_COMPRESSED_SRGB_ALPHA)]
    public void An_sRGB_texture_is_made_linear_when_sampled_unless_that_is_skipped_and_never_when_read(GLEnum format)
    {
        Specify(Plane, 1, 1, [0xBCBCBCBC], format: format);
        gl.Enable(Plane);
        Assert.Equal((0xBC808080, 0xBCBCBCBC), (Sample(), Texels(Plane)[0]));
        Set(Plane, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
        Assert.Equal(0xBCBCBCBC, Sample());
    }

    [Fact]
    public void A_swizzle_does_not_give_an_opaque_texture_an_alpha_to_modulate_by()
    {
        Specify(Plane, 1, 1, [Red], format: GL_RGB);
        gl.Enable(Plane);
        Assert.Equal(Red, Sample());
        Set(Plane, GL_TEXTURE_SWIZZLE_RGBA, (float)GL_GREEN, (float)GL_RED, (float)GL_ONE, (float)GL_ZERO);
        Assert.Equal(Cyan, Sample());
    }

    [Fact]
    public void An_eye_plane_is_fixed_in_eye_space_when_it_is_set_and_an_object_plane_moves_with_the_object()
    {
        Specify(GL_TEXTURE_1D, 4, 1, [Red, Green, Blue, Yellow]);
        Use(GL_TEXTURE_1D);
        gl.Enable(GL_TEXTURE_GEN_S);
        float* plane = stackalloc float[] { 0, 0, 1, 0.125f };
        gl.Translatef(0, 0, -0.25f);
        gl.TexGenfv(GL_S, GL_EYE_PLANE, plane);
        gl.TexGenfv(GL_S, GL_OBJECT_PLANE, plane);
        gl.Translatef(0, 0, 0.5f);
        Assert.Equal(Blue, Sample());
        gl.TexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
        Assert.Equal(Red, Sample());
        gl.Disable(GL_TEXTURE_GEN_S);
        Assert.Equal(Yellow, Sample(0.9f));
        gl.GetTexGenfv(GL_S, GL_EYE_PLANE, plane);
        Assert.Equal(0.375f, plane[3]);
    }

    [Fact]
    public void SPHERE_MAP_generates_only_s_and_t_and_a_plane_needs_a_vector()
    {
        Succeeds(() => gl.TexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
        Fails(GL_INVALID_ENUM, () => gl.TexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
        Fails(GL_INVALID_ENUM, () => gl.TexGenf(GL_S, GL_EYE_PLANE, 1));
    }
}
