using System.Numerics;

namespace GlSoft.Driver.Tests.Fragments;

/// <summary>That each name of the per-fragment state reaches the renderer with its own meaning.</summary>
public sealed unsafe class FragmentStateTests() : GeometryTest(8, 8)
{
    private static readonly Vector4 Source = new(0.2f, 0.4f, 0.6f, 0.8f), Destination = new(0.6f, 0.2f, 0.4f, 0.4f);
    private static readonly Vector4 Constant = new(0.1f, 0.9f, 0.3f, 0.7f);

    [Fact]
    public void Blend_factors_are_those_of_table_4_1()
    {
        (GLEnum Name, Vector4 Factor)[] plain =
        [
            (GL_ZERO, Vector4.Zero), (GL_SRC_COLOR, Source), (GL_DST_COLOR, Destination), (GL_CONSTANT_COLOR, Constant),
            (GL_SRC_ALPHA, new(Source.W)), (GL_DST_ALPHA, new(Destination.W)), (GL_CONSTANT_ALPHA, new(Constant.W)),
        ];
        gl.BlendColor(Constant.X, Constant.Y, Constant.Z, Constant.W);
        foreach (var (name, factor) in plain.Concat(plain.Select(entry => (entry.Name + 1, Vector4.One - entry.Factor))))
        {
            gl.BlendFuncSeparate(name, GL_ZERO, GL_ZERO, name);
            AssertBlends((Source * factor) with { W = Destination.W * factor.W });
        }
        gl.BlendFunc(GL_SRC_ALPHA_SATURATE, GL_ZERO);
        AssertBlends(Source * new Vector4(0.6f, 0.6f, 0.6f, 1));
    }

    [Fact]
    public void Blend_equations_may_differ_for_alpha()
    {
        gl.BlendFunc(GL_ONE, GL_ONE);
        gl.BlendEquationSeparate(GL_MIN, GL_FUNC_SUBTRACT);
        AssertBlends(new Vector4(0.2f, 0.2f, 0.4f, 0.4f));
        gl.BlendEquationSeparate(GL_FUNC_REVERSE_SUBTRACT, GL_MAX);
        AssertBlends(new Vector4(0.4f, 0, 0, 0.8f));
        gl.BlendEquation(GL_LOGIC_OP);
        gl.LogicOp(GL_INVERT);
        AssertBlends(Vector4.One - Destination);
    }

    [Theory]
    [InlineData(GL_KEEP, 255, 255)]
    [InlineData(GL_ZERO, 255, 0)]
    [InlineData(GL_REPLACE, 3, 255)]
    [InlineData(GL_INCR, 255, 255)]
    [InlineData(GL_INCR_WRAP, 255, 0)]
    [InlineData(GL_DECR, 0, 0)]
    [InlineData(GL_DECR_WRAP, 0, 255)]
    [InlineData(GL_INVERT, 15, 240)]
    public void Stencil_operations_use_the_clamped_reference(GLEnum operation, int before, int after)
    {
        gl.ClearStencil(before);
        gl.Clear(GL_STENCIL_BUFFER_BIT);
        gl.Enable(GL_STENCIL_TEST);
        gl.StencilFunc(GL_ALWAYS, 256, 0xFF);
        gl.StencilOp(GL_KEEP, GL_KEEP, operation);
        gl.Rectf(-1, -1, 1, 1);
        Assert.Equal(after, Stencil(1, 1));
    }

    [Fact]
    public void Back_faces_have_their_own_stencil_state_only_while_it_is_two_sided()
    {
        gl.Enable(GL_STENCIL_TEST);
        gl.StencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        gl.ActiveStencilFaceEXT(GL_BACK);
        gl.StencilOp(GL_KEEP, GL_KEEP, GL_DECR_WRAP);
        gl.Rectf(0, -1, -1, 0);
        gl.Enable(GL_STENCIL_TEST_TWO_SIDE_EXT);
        gl.Rectf(1, -1, 0, 0);
        gl.Rectf(0, 0, 1, 1);
        Assert.Equal((1, 255, 1), (Stencil(1, 1), Stencil(6, 1), Stencil(6, 6)));
    }

    [Fact]
    public void Separate_stencil_state_lasts_until_a_plain_command_sets_both_sides()
    {
        gl.Enable(GL_STENCIL_TEST);
        gl.StencilFuncSeparateATI(GL_ALWAYS, GL_NEVER, 9, 0xFF);
        gl.StencilOpSeparateATI(GL_FRONT_AND_BACK, GL_KEEP, GL_KEEP, GL_INCR);
        gl.StencilOpSeparateATI(GL_BACK, GL_REPLACE, GL_KEEP, GL_KEEP);
        gl.Rectf(0, -1, -1, 0);
        gl.Rectf(0, 0, 1, 1);
        gl.StencilFunc(GL_ALWAYS, 0, 0xFF);
        gl.StencilOp(GL_KEEP, GL_KEEP, GL_INVERT);
        gl.StencilMask(0x0F);
        gl.Rectf(1, -1, 0, 0);
        Assert.Equal((9, 1, 15), (Stencil(1, 1), Stencil(6, 6), Stencil(6, 1)));
    }

    [Theory]
    [InlineData(GL_LINEAR, 0.75)]
    [InlineData(GL_EXP, 0.6065)]
    [InlineData(GL_EXP2, 0.7788)]
    public void Fog_takes_its_distance_from_the_eye_or_from_the_coordinate(GLEnum mode, double factor)
    {
        var expected = new Rgba((byte)Math.Round(255 * factor), 255, (byte)Math.Round(255 * factor));
        gl.Enable(GL_FOG);
        gl.Fogi(GL_FOG_MODE, mode);
        gl.Fogf(GL_FOG_END, 2);
        gl.Fogfv(GL_FOG_COLOR, Native<float>(0, 1, 0, 0));
        gl.Translatef(0, 0, -0.5f);
        gl.Rectf(-1, -1, 1, 1);
        AssertAll(expected, 2);
        gl.LoadIdentity();
        gl.Fogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
        gl.FogCoordf(0.5f);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Rectf(-1, -1, 1, 1);
        AssertAll(expected, 2);
    }

    [Fact]
    public void The_secondary_colour_is_added_only_while_summing_and_unlit()
    {
        gl.Color3f(1, 0, 0);
        gl.SecondaryColor3f(0, 1, 0);
        AssertDraws(Rgba.Red);
        gl.Enable(GL_COLOR_SUM);
        AssertDraws(new Rgba(255, 255, 0));
        gl.Enable(GL_LIGHTING);
        AssertDraws(new Rgba(10, 10, 10));
    }

    [Fact]
    public void Points_shrink_with_distance_down_to_their_least_size()
    {
        gl.PointSize(8);
        gl.PointParameterfv(GL_POINT_DISTANCE_ATTENUATION, Native<float>(0, 0, 64));
        Draw(GL_POINTS, new Vector3(0, 0, -0.5f));
        Assert.Equal(4, Pixels().Count(Rgba.White));
        gl.PointParameterf(GL_POINT_SIZE_MIN, 4);
        Draw(GL_POINTS, new Vector3(0, 0, -0.5f));
        Assert.Equal(16, Pixels().Count(Rgba.White));
    }

    private void AssertDraws(Rgba expected)
    {
        gl.Rectf(-1, -1, 1, 1);
        AssertAll(expected, 1);
    }

    private void AssertBlends(Vector4 expected)
    {
        gl.ClearColor(Destination.X, Destination.Y, Destination.Z, Destination.W);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Enable(GL_BLEND);
        gl.Color4f(Source.X, Source.Y, Source.Z, Source.W);
        Vector4 bytes = Vector4.Round(expected * 255);
        AssertDraws(new Rgba((byte)bytes.X, (byte)bytes.Y, (byte)bytes.Z, (byte)bytes.W));
    }
}
