namespace GlSoft.Driver.Tests.Textures;

/// <summary>ARB_sampler_objects.</summary>
public sealed unsafe class SamplerObjectTests : TextureTest
{
    private const GLEnum Plane = GL_TEXTURE_2D;

    private readonly uint sampler;

    public SamplerObjectTests() => sampler = gl.GenSampler();

    [Theory]
    [InlineData(GL_TEXTURE_MIN_FILTER, (int)GL_NEAREST_MIPMAP_LINEAR, (int)GL_LINEAR)]
    [InlineData(GL_TEXTURE_MAG_FILTER, (int)GL_LINEAR, (int)GL_NEAREST)]
    [InlineData(GL_TEXTURE_WRAP_S, (int)GL_REPEAT, (int)GL_CLAMP)]
    [InlineData(GL_TEXTURE_WRAP_T, (int)GL_REPEAT, (int)GL_MIRRORED_REPEAT)]
    [InlineData(GL_TEXTURE_WRAP_R, (int)GL_REPEAT, (int)GL_CLAMP_TO_EDGE)]
    [InlineData(GL_TEXTURE_MIN_LOD, -1000, 2)]
    [InlineData(GL_TEXTURE_MAX_LOD, 1000, 3)]
    [InlineData(GL_TEXTURE_LOD_BIAS, 0, -4)]
    [InlineData(GL_TEXTURE_MAX_ANISOTROPY, 1, 8)]
    [InlineData(GL_TEXTURE_COMPARE_MODE, 0, (int)GL_COMPARE_R_TO_TEXTURE)]
    [InlineData(GL_TEXTURE_COMPARE_FUNC, (int)GL_LEQUAL, (int)GL_LESS)]
    [InlineData(GL_TEXTURE_SRGB_DECODE_EXT, (int)GL_DECODE_EXT, (int)GL_SKIP_DECODE_EXT)]
    public void Each_parameter_has_its_initial_value_and_is_apart_from_the_textures(GLEnum name, int initial, int changed)
    {
        gl.BindSampler(0, sampler);
        Assert.Equal(initial, Get(name));
        Put(name, changed);
        Assert.Equal((changed, initial), (Get(name), (int)Parameter(Plane, name)));
    }

    [Fact]
    public void It_decides_wrapping_and_completeness_while_it_is_bound()
    {
        Specify(Plane, 2, 1, [Red, Green]);
        Use(Plane);
        gl.BindSampler(0, sampler);
        Assert.Equal(Untextured, Sample(s: 1.25f));
        Put(GL_TEXTURE_MIN_FILTER, (int)GL_NEAREST);
        Put(GL_TEXTURE_WRAP_S, (int)GL_CLAMP_TO_EDGE);
        Assert.Equal(Green, Sample(s: 1.25f));
        gl.BindSampler(0, 0);
        Assert.Equal(Red, Sample(s: 1.25f));
    }

    [Fact]
    public void One_texture_is_sampled_in_two_ways_on_two_units()
    {
        Specify(Plane, 2, 1, [Red, Green]);
        Use(Plane);
        gl.ActiveTexture(GL_TEXTURE1);
        gl.Enable(Plane);
        gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, (int)GL_ADD);
        gl.MultiTexCoord2f(GL_TEXTURE1, 1.25f, 0);
        Put(GL_TEXTURE_MIN_FILTER, (int)GL_NEAREST);
        Put(GL_TEXTURE_WRAP_S, (int)GL_CLAMP_TO_EDGE);
        gl.BindSampler(1, sampler);
        Assert.Equal(Red | Green, Sample(s: 1.25f));
        Put(GL_TEXTURE_MIN_FILTER, (int)GL_NEAREST_MIPMAP_NEAREST);
        Assert.Equal(Red, Sample(s: 1.25f));
    }

    [Fact]
    public void A_rectangle_is_incomplete_under_parameters_that_it_could_not_have()
    {
        Fill(GL_TEXTURE_RECTANGLE, Red);
        gl.Enable(GL_TEXTURE_RECTANGLE);
        gl.BindSampler(0, sampler);
        Put(GL_TEXTURE_MIN_FILTER, (int)GL_NEAREST);
        foreach (GLEnum wrap in new[] { GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T })
        {
            Assert.Equal(Untextured, Sample());
            Put(wrap, (int)GL_CLAMP_TO_EDGE);
        }
        Assert.Equal(Red, Sample());
    }

    [Fact]
    public void The_border_colour_is_kept_as_given_and_clamped_when_it_is_sampled()
    {
        int* integers = stackalloc[] { -1, 7, int.MaxValue, int.MinValue, 0, 0, 0, 0 };
        gl.SamplerParameterIiv(sampler, GL_TEXTURE_BORDER_COLOR, integers);
        gl.GetSamplerParameterIiv(sampler, GL_TEXTURE_BORDER_COLOR, integers + 4);
        Assert.Equal([-1, 7, int.MaxValue, int.MinValue], new Span<int>(integers + 4, 4).ToArray());

        float* floats = stackalloc[] { -1f, 2, 0, 1, 0, 0, 0, 0 };
        gl.SamplerParameterfv(sampler, GL_TEXTURE_BORDER_COLOR, floats);
        gl.GetSamplerParameterfv(sampler, GL_TEXTURE_BORDER_COLOR, floats + 4);
        Assert.Equal([-1, 2, 0, 1], new Span<float>(floats + 4, 4).ToArray());

        Fill(Plane, Red);
        gl.Enable(Plane);
        Put(GL_TEXTURE_WRAP_S, (int)GL_CLAMP_TO_BORDER);
        gl.BindSampler(0, sampler);
        Assert.Equal(Green, Sample(s: 3));
    }

    [Fact]
    public void Deleting_unbinds_it_and_attributes_do_not_save_it()
    {
        gl.PushAttrib(GL_TEXTURE_BIT);
        gl.BindSampler(15, sampler);
        gl.PopAttrib();
        gl.ActiveTexture(GL_TEXTURE15);
        Assert.Equal((true, (int)sampler), (gl.IsSampler(sampler), Integer(GL_SAMPLER_BINDING)));
        gl.DeleteSampler(sampler);
        Assert.Equal((false, 0), (gl.IsSampler(sampler), Integer(GL_SAMPLER_BINDING)));
    }

    [Fact]
    public void Binding_and_setting_go_into_lists()
    {
        uint list = Compile(() =>
        {
            uint level = 5;
            gl.BindSampler(0, sampler);
            gl.SamplerParameterIuiv(sampler, GL_TEXTURE_MAX_LOD, &level);
        });
        Assert.Equal((0, 1000), (Integer(GL_SAMPLER_BINDING), Get(GL_TEXTURE_MAX_LOD)));
        gl.CallList(list);
        Assert.Equal(((int)sampler, 5), (Integer(GL_SAMPLER_BINDING), Get(GL_TEXTURE_MAX_LOD)));
    }

    [Fact]
    public void Bad_arguments_change_nothing()
    {
        Fails(GL_INVALID_VALUE, () => gl.BindSampler(16, sampler));
        Fails(GL_INVALID_OPERATION, () => gl.BindSampler(0, sampler + 1));
        Fails(GL_INVALID_OPERATION, () => gl.SamplerParameteri(0, GL_TEXTURE_MAX_LOD, 1));
        Fails(GL_INVALID_ENUM, () => Put(GL_TEXTURE_BASE_LEVEL, 1));
        Fails(GL_INVALID_ENUM, () => Get(GL_TEXTURE_BASE_LEVEL));
        Fails(GL_INVALID_ENUM, () => Put(GL_TEXTURE_BORDER_COLOR, 1));
        Fails(GL_INVALID_ENUM, () => Put(GL_TEXTURE_WRAP_S, (int)GL_LINEAR));
        Fails(GL_INVALID_VALUE, () => gl.SamplerParameterIiv(sampler, GL_TEXTURE_WRAP_S, null));
        Assert.Equal((0, (int)GL_REPEAT), (Integer(GL_SAMPLER_BINDING), Get(GL_TEXTURE_WRAP_S)));
    }

    private void Put(GLEnum name, int value) => gl.SamplerParameteri(sampler, name, value);

    private int Get(GLEnum name)
    {
        int value = 0;
        gl.GetSamplerParameteriv(sampler, name, &value);
        return value;
    }
}
