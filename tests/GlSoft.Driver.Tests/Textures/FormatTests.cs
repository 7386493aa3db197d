using System.Text;

namespace GlSoft.Driver.Tests.Textures;

/// <summary>The red, red-green, floating-point, signed and RGTC formats, from specification to sampling and reading back.</summary>
public sealed unsafe class FormatTests : TextureTest
{
    private const GLEnum Plane = GL_TEXTURE_2D;

    /// <summary>Every format here holds these exactly, or else clamps them.</summary>
    private static readonly float[] Given = [3, -1, 0.5f, -8];

    /// <summary>Each format with what a shader reads from a texel, or a border, of <see cref="Given"/>.</summary>
    public static TheoryData<GLEnum, float[]> Samples => new()
    {
        { GL_R8, [1, 0, 0, 1] }, { GL_RG16, [1, 0, 0, 1] }, { GL_COMPRESSED_RED, [1, 0, 0, 1] },
        { GL_R16F, [3, 0, 0, 1] }, { GL_RG32F, [3, -1, 0, 1] }, { GL_RGB16F, [3, -1, 0.5f, 1] }, { GL_RGBA32F, [3, -1, 0.5f, -8] },
        { GL_ALPHA16F_ARB, [0, 0, 0, -8] }, { GL_LUMINANCE32F_ARB, [3, 3, 3, 1] },
        { GL_LUMINANCE_ALPHA16F_ARB, [3, 3, 3, -8] }, { GL_INTENSITY32F_ARB, [3, 3, 3, 3] },
        { GL_R11F_G11F_B10F, [3, 0, 0.5f, 1] }, { GL_RGB9_E5, [3, 0, 0.5f, 1] },
        { GL_RG8_SNORM, [1, -1, 0, 1] }, { GL_LUMINANCE16_ALPHA16_SNORM, [1, 1, 1, -1] }, { GL_ALPHA_SNORM, [0, 0, 0, -1] },
        { GL_COMPRESSED_RG_RGTC2, [1, 0, 0, 1] }, { GL_COMPRESSED_SIGNED_RG_RGTC2, [1, -1, 0, 1] },
    };

    [Theory]
    [MemberData(nameof(Samples))]
    public void Texels_and_borders_are_clamped_only_to_the_formats_range(GLEnum format, float[] expected)
    {
        TexImage(Plane, format, (1, 1, 1), GL_RGBA, GL_FLOAT, Given);
        Set(Plane, GL_TEXTURE_BORDER_COLOR, Given);
        SetWrap(Plane, GL_CLAMP_TO_BORDER);
        DrawToFloatsWith("gl_FragColor = texture2D(plain, gl_TexCoord[0].st);");
        foreach (GLEnum filter in new[] { GL_NEAREST, GL_LINEAR })
        {
            Use(Plane, filter);
            Assert.Equal(expected, SampleFloats(0.5f));
            Assert.Equal(expected, SampleFloats(-3));
        }
    }

    [Theory]
    [InlineData(GL_RGB5_A1, GL_TEXTURE_RED_SIZE, 5, GL_TEXTURE_ALPHA_TYPE, GL_UNSIGNED_NORMALIZED)]
    [InlineData(GL_RG8, GL_TEXTURE_GREEN_SIZE, 8, GL_TEXTURE_BLUE_TYPE, GL_NONE)]
    [InlineData(GL_RGB16F, GL_TEXTURE_ALPHA_SIZE, 0, GL_TEXTURE_BLUE_TYPE, GL_FLOAT)]
    [InlineData(GL_INTENSITY16_SNORM, GL_TEXTURE_INTENSITY_SIZE, 16, GL_TEXTURE_INTENSITY_TYPE, GL_SIGNED_NORMALIZED)]
    [InlineData(GL_R11F_G11F_B10F, GL_TEXTURE_BLUE_SIZE, 10, GL_TEXTURE_RED_TYPE, GL_FLOAT)]
    [InlineData(GL_RGB9_E5, GL_TEXTURE_SHARED_SIZE, 5, GL_TEXTURE_LUMINANCE_TYPE, GL_NONE)]
    [InlineData(GL_DEPTH32F_STENCIL8, GL_TEXTURE_STENCIL_SIZE, 8, GL_TEXTURE_DEPTH_TYPE, GL_FLOAT)]
    public void Queries_give_the_stored_sizes_and_types(GLEnum format, GLEnum sizeName, int size, GLEnum typeName, GLEnum type)
    {
        TexImage<float>(Plane, format, (1, 1, 1), format == GL_DEPTH32F_STENCIL8 ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT, null);
        Assert.Equal((size, type), (LevelValue(Plane, sizeName), (GLEnum)LevelValue(Plane, typeName)));
    }

    [Theory]
    [InlineData(GL_RGB16F)]
    [InlineData(GL_RGB8_SNORM)]
    [InlineData(GL_RGB10)]
    [InlineData(GL_RGB32F)]
    public void A_null_image_without_alpha_samples_as_opaque_black(GLEnum format)
    {
        TexImage<float>(Plane, format, (3, 3, 1), GL_RGBA, GL_FLOAT, null);
        Use(Plane);
        DrawToFloatsWith("gl_FragColor = texture2D(plain, gl_TexCoord[0].st);");
        Assert.Equal([0, 0, 0, 1], SampleFloats(0.5f));
    }

    [Fact]
    public void Signed_bytes_pass_through_a_signed_texture_unchanged()
    {
        sbyte[] bytes = [.. Enumerable.Range(-127, 255).Select(value => (sbyte)value)];
        TexImage(Plane, GL_R16_SNORM, (bytes.Length, 1, 1), GL_RED, GL_BYTE, bytes);
        Assert.Equal(bytes, GetImage<sbyte>(Plane, GL_RED, GL_BYTE, 1));
        Assert.Equal(0, GetImage<float>(Plane, GL_RED, GL_FLOAT, 1)[127]);
    }

    [Fact]
    public void Transfer_operations_do_not_clamp_on_the_way_to_a_float_texture()
    {
        gl.PixelTransferf(GL_RED_SCALE, 100);
        gl.PixelTransferf(GL_GREEN_BIAS, -2);
        TexImage(Plane, GL_RG16F, (1, 1, 1), GL_RG, GL_HALF_FLOAT, [(Half)2, (Half)0.5]);
        Assert.Equal([200, -1.5f, 0, 1], Components(Plane));
    }

    [Fact]
    public void Luminance_is_taken_from_red_and_not_summed()
    {
        Specify(Plane, 1, 1, [0x40302010], format: GL_LUMINANCE8_ALPHA8);
        Assert.Equal([0x40000010], Texels(Plane));
    }

    [Fact]
    public void Floats_are_copied_and_read_unclamped_unless_reading_clamps()
    {
        DrawToFloatsWith("gl_FragColor = vec4(3.0, -1.0, 0.5, -8.0);");
        Assert.Equal(Given, SampleFloats(0));
        gl.CopyTexImage2D(Plane, 0, GL_RGBA16F, 0, 0, 1, 1, 0);
        Assert.Equal(Given, Components(Plane));

        short* shorts = stackalloc short[4];
        gl.ReadPixels(0, 0, 1, 1, GL_RGBA, GL_SHORT, shorts);
        Assert.Equal((short.MaxValue, 0), (shorts[0], shorts[1]));
        gl.ClampColor(GL_CLAMP_READ_COLOR, (GLEnum)1);
        Assert.Equal([1, 0, 0.5f, 0], SampleFloats(0));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Drawn_pixels_and_the_border_query_follow_the_fragment_clamp(bool clamps)
    {
        float[] expected = clamps ? [1, 0, 0.5f, 0] : Given;
        DrawToFloats();
        gl.ClampColor(GL_CLAMP_FRAGMENT_COLOR, (GLEnum)(clamps ? 1 : 0));
        Set(Plane, GL_TEXTURE_BORDER_COLOR, Given);
        Assert.Equal(expected, Parameters(Plane, GL_TEXTURE_BORDER_COLOR, 4));

        gl.RasterPos2f(-1, -1);
        foreach (float zoom in new[] { 1f, 2f })
        {
            gl.Clear(GL_COLOR_BUFFER_BIT);
            gl.Finish();
            gl.PixelZoom(zoom, zoom);
            fixed (float* pixels = Given)
                gl.DrawPixels(1, 1, GL_RGBA, GL_FLOAT, pixels);
            Assert.Equal(expected, FirstPixel());
        }
    }

    [Theory]
    [InlineData(GL_RGBA16F, 3)]
    [InlineData(GL_RGBA16, 1)]
    public void Only_a_float_colour_table_keeps_values_above_one(GLEnum format, float expected)
    {
        gl.ClampColor(GL_CLAMP_FRAGMENT_COLOR, (GLEnum)0);
        float* returned = stackalloc float[4];
        fixed (float* entry = Given)
            gl.ColorTable(GL_COLOR_TABLE, format, 1, GL_RGBA, GL_FLOAT, entry);
        gl.GetColorTable(GL_COLOR_TABLE, GL_RGBA, GL_FLOAT, returned);
        Assert.Equal(expected, returned[0]);
        Fails(GL_INVALID_ENUM, () => gl.ColorTable(GL_COLOR_TABLE, GL_RG8, 1, GL_RGBA, GL_FLOAT, null));
    }

    [Theory]
    [InlineData(GL_RGBA, GL_UNSIGNED_INT_10F_11F_11F_REV)]
    [InlineData(GL_BGR, GL_UNSIGNED_INT_5_9_9_9_REV)]
    [InlineData(GL_RG, GL_FLOAT_32_UNSIGNED_INT_24_8_REV)]
    [InlineData(GL_RG, GL_UNSIGNED_INT_24_8)]
    public void A_packed_type_needs_its_own_format(GLEnum format, GLEnum type) =>
        Fails(GL_INVALID_OPERATION, () => TexImage<float>(Plane, GL_RGBA, (1, 1, 1), format, type, null));

    [Fact]
    public void A_combiner_takes_float_texels_unclamped_and_clamps_its_result()
    {
        TexImage(Plane, GL_RGBA32F, (1, 1, 1), GL_RGBA, GL_FLOAT, [4, -4, 40, 1f]);
        Use(Plane);
        gl.Color4f(0.05f, 0.05f, 0.05f, 1);
        Assert.Equal(0xFFFF0033, Sample());
    }

    [Fact]
    public void Fixed_function_treats_red_as_rgb()
    {
        Specify(Plane, 1, 1, [0x11223380], format: GL_R8);
        Use(Plane);
        gl.Color4ub(10, 20, 30, 40);
        foreach (GLEnum mode in new[] { GL_REPLACE, GL_DECAL })
        {
            gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
            Assert.Equal(0x28000080u, Sample());
        }
    }

    [Theory]
    [InlineData(GL_DEPTH_COMPONENT32F, 1.5f, 0)]
    [InlineData(GL_DEPTH32F_STENCIL8, 1f, 1)]
    [InlineData(GL_DEPTH_COMPONENT16, 1.5f, 1)]
    public void The_reference_is_clamped_only_for_fixed_point_depths(GLEnum format, float reference, float passes)
    {
        TexImage(Plane, format, (1, 1, 1), GL_DEPTH_COMPONENT, GL_FLOAT, [7f]);
        Set(Plane, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        Set(Plane, GL_DEPTH_TEXTURE_MODE, GL_RED);
        Use(Plane);
        DrawToFloatsWith("gl_FragColor = shadow2D(shadow, gl_TexCoord[0].sts);");
        Assert.Equal([passes, 0, 0, 1], SampleFloats(reference));
    }

    [Fact]
    public void Float_mipmaps_keep_their_range_and_stencil_has_none()
    {
        TexImage(Plane, GL_R32F, (2, 1, 1), GL_RED, GL_FLOAT, [1e20f, -3e20f]);
        gl.GenerateMipmap(Plane);
        Assert.Equal([-1e20f, 0, 0, 1], Components(Plane, level: 1));
        TexImage<uint>(Plane, GL_DEPTH24_STENCIL8, (2, 1, 1), GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, null);
        Fails(GL_INVALID_OPERATION, () => gl.GenerateMipmap(Plane));
    }

    [Fact]
    public void Rgtc_blocks_are_kept_as_given_and_other_targets_store_signed_bytes()
    {
        ulong block = 0x0000_0000_0008_817F, returned = 0;
        gl.CompressedTexImage2D(Plane, 0, GL_COMPRESSED_SIGNED_RED_RGTC1, 2, 1, 0, sizeof(ulong), &block);
        gl.GetCompressedTexImage(Plane, 0, &returned);
        Assert.Equal(block, returned);
        Assert.Equal([1, 0, 0, 1, -1, 0, 0, 1], Components(Plane));

        TexImage(GL_TEXTURE_1D, GL_COMPRESSED_SIGNED_RED_RGTC1, (1, 1, 1), GL_RED, GL_FLOAT, [-1f]);
        Assert.Equal(0, LevelValue(GL_TEXTURE_1D, GL_TEXTURE_COMPRESSED));
        Assert.Equal([-1, 0, 0, 1], Components(GL_TEXTURE_1D));
    }

    /// <summary>A large upright picture takes the blitter, which must agree with the stages for texels of every size.</summary>
    [Theory]
    [InlineData(GL_LUMINANCE8, GL_NEAREST)]
    [InlineData(GL_INTENSITY8, GL_LINEAR)]
    [InlineData(GL_RG8, GL_LINEAR)]
    [InlineData(GL_LUMINANCE8_ALPHA8, GL_NEAREST)]
    [InlineData(GL_RGB5, GL_LINEAR)]
    [InlineData(GL_RGBA4, GL_NEAREST)]
    public void A_large_picture_of_narrow_texels_is_drawn_as_a_tinted_one_is(GLEnum format, GLEnum filter)
    {
        var random = new Random(1);
        Specify(Plane, 16, 16, [.. Enumerable.Range(0, 256).Select(_ => (uint)random.NextInt64())], format: format);
        Use(Plane, filter);
        SetWrap(Plane, GL_CLAMP_TO_EDGE);
        gl.Viewport(0, 0, 64, 64);
        gl.BindFramebuffer(GL_FRAMEBUFFER, FramebufferOf(GL_RGBA8, 64));
        uint[] blitted = Stretch(1, 1);
        gl.Color4f(0.9999f, 0.9999f, 0.9999f, 0.9999f);
        Assert.All(blitted.Zip(Stretch(1, 1)), pair => AssertNear(pair.Second, pair.First));
        Assert.InRange(blitted.Distinct().Count(), 10, int.MaxValue);
    }

    private static uint FramebufferOf(GLEnum format, int side)
    {
        uint buffer = gl.GenRenderbuffer(), framebuffer = gl.GenFramebuffer();
        gl.BindRenderbuffer(GL_RENDERBUFFER, buffer);
        gl.RenderbufferStorage(GL_RENDERBUFFER, format, side, side);
        gl.BindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, buffer);
        return framebuffer;
    }

    private static void DrawToFloats() => gl.BindFramebuffer(GL_FRAMEBUFFER, FramebufferOf(GL_RGBA32F, Side));

    private static void DrawToFloatsWith(string statement)
    {
        DrawToFloats();
        uint program = gl.CreateProgram(), shader = gl.CreateShader(GL_FRAGMENT_SHADER);
        string source = $"uniform sampler2D plain; uniform sampler2DShadow shadow; void main() {{ {statement} }}\0";
        fixed (byte* text = Encoding.ASCII.GetBytes(source))
        {
            byte* first = text;
            gl.ShaderSource(shader, 1, &first, null);
        }
        gl.CompileShader(shader);
        gl.AttachShader(program, shader);
        gl.LinkProgram(program);
        gl.UseProgram(program);
    }

    private static float[] SampleFloats(float s)
    {
        Cover((_, _) => gl.TexCoord2f(s, 0.5f));
        return FirstPixel();
    }

    private static float[] FirstPixel()
    {
        float[] color = new float[4];
        fixed (float* pixels = color)
            gl.ReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, pixels);
        return color;
    }
}
