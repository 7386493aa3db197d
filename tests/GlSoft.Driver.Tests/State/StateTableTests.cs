using System.Runtime.InteropServices;

namespace GlSoft.Driver.Tests.State;

public sealed unsafe class StateTableTests() : GeometryTest(StateTables.Size, StateTables.Size)
{
    /// <summary>OpenGL 2.1, tables 6.32 to 6.36.</summary>
    private static readonly (GLEnum Name, int Least)[] Minimums =
    [
        (GL_MAX_LIGHTS, 8), (GL_MAX_CLIP_PLANES, 6), (GL_MAX_COLOR_MATRIX_STACK_DEPTH, 2), (GL_MAX_MODELVIEW_STACK_DEPTH, 32),
        (GL_MAX_PROJECTION_STACK_DEPTH, 2), (GL_MAX_TEXTURE_STACK_DEPTH, 2), (GL_SUBPIXEL_BITS, 4), (GL_MAX_3D_TEXTURE_SIZE, 16),
        (GL_MAX_TEXTURE_SIZE, 64), (GL_MAX_TEXTURE_LOD_BIAS, 2), (GL_MAX_CUBE_MAP_TEXTURE_SIZE, 16), (GL_MAX_PIXEL_MAP_TABLE, 32),
        (GL_MAX_NAME_STACK_DEPTH, 64), (GL_MAX_LIST_NESTING, 64), (GL_MAX_EVAL_ORDER, 8), (GL_MAX_ATTRIB_STACK_DEPTH, 16),
        (GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, 16), (GL_MAX_ELEMENTS_INDICES, 1), (GL_MAX_ELEMENTS_VERTICES, 1), (GL_MAX_TEXTURE_UNITS, 2),
        (GL_MAX_VERTEX_ATTRIBS, 16), (GL_MAX_VERTEX_UNIFORM_COMPONENTS, 512), (GL_MAX_VARYING_FLOATS, 32), (GL_MAX_TEXTURE_COORDS, 2),
        (GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, 2), (GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, 1), (GL_MAX_TEXTURE_IMAGE_UNITS, 2),
        (GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, 64), (GL_MAX_DRAW_BUFFERS, 1),
    ];

    [Fact]
    public void Every_value_has_a_query_and_its_initial_value()
    {
        Assert.All(StateTables.All, value =>
        {
            Assert.Equal(value.Initial, value.Read());
            AssertError(GL_NO_ERROR);
            if (value.IsCapability)
                Assert.Equal(value.Initial[0] != 0, gl.IsEnabled(value.Name));
        });
    }

    [Fact]
    public void Simple_values_read_the_same_as_doubles_and_booleans()
    {
        StateChanges.ChangeEverything();
        Assert.All(StateTables.All.Where(value => value.Query == null), value =>
        {
            float[] floats = value.Read();
            double* doubles = Native<double>(new double[floats.Length]);
            byte* booleans = Native<byte>(new byte[floats.Length]);
            gl.GetDoublev(value.Name, doubles);
            gl.GetBooleanv(value.Name, booleans);
            Assert.Equal(floats, new Span<double>(doubles, floats.Length).ToArray().Select(number => (float)number));
            Assert.Equal(floats.Select(number => (byte)(number != 0 ? 1 : 0)), new Span<byte>(booleans, floats.Length).ToArray());
        });
    }

    [Fact]
    public void Integer_queries_round_numbers_and_scale_colours_normals_and_depths()
    {
        gl.LineWidth(2.6f);
        gl.PolygonOffset(-1.6f, 1e20f);
        gl.Color4f(1, -1, 0, 0.5f);
        gl.Normal3f(1, 0, -1);
        Assert.Equal(3, Integer(GL_LINE_WIDTH));
        Assert.Equal(-2, Integer(GL_POLYGON_OFFSET_FACTOR));
        Assert.Equal(int.MaxValue, Integer(GL_POLYGON_OFFSET_UNITS));
        Assert.Equal([int.MaxValue, int.MinValue, 0, int.MaxValue / 2], Integers(GL_CURRENT_COLOR, 4));
        Assert.Equal([int.MaxValue, 0, int.MinValue], Integers(GL_CURRENT_NORMAL, 3));
        Assert.Equal([0, int.MaxValue], Integers(GL_DEPTH_RANGE, 2));
        Assert.Equal(-1, Integer(GL_STENCIL_WRITEMASK));
    }

    [Fact]
    public void Limits_are_at_least_the_minimums()
    {
        Assert.All(Minimums, limit => Assert.InRange(Integer(limit.Name), limit.Least, int.MaxValue));
        Assert.All(Integers(GL_MAX_VIEWPORT_DIMS, 2), size => Assert.True(size >= Integer(GL_MAX_TEXTURE_SIZE)));
        GLEnum[] ranges =
            [GL_ALIASED_POINT_SIZE_RANGE, GL_SMOOTH_POINT_SIZE_RANGE, GL_ALIASED_LINE_WIDTH_RANGE, GL_SMOOTH_LINE_WIDTH_RANGE];
        Assert.All(ranges, name => Assert.True(Floats(name, 2) is [> 0 and <= 1, >= 1]));
        Assert.True(Float(GL_SMOOTH_POINT_SIZE_GRANULARITY) > 0 && Float(GL_SMOOTH_LINE_WIDTH_GRANULARITY) > 0);
        Assert.DoesNotContain(0, Integers(GL_COMPRESSED_TEXTURE_FORMATS, Integer(GL_NUM_COMPRESSED_TEXTURE_FORMATS)));

        int width = 0, height = 0, bits = 0;
        gl.GetConvolutionParameteriv(GL_CONVOLUTION_2D, GL_MAX_CONVOLUTION_WIDTH, &width);
        gl.GetConvolutionParameteriv(GL_CONVOLUTION_2D, GL_MAX_CONVOLUTION_HEIGHT, &height);
        gl.GetQueryiv(GL_SAMPLES_PASSED, GL_QUERY_COUNTER_BITS, &bits);
        Assert.True(width >= 3 && height >= 3 && bits >= 32);
    }

    [Fact]
    public void A_name_that_is_no_state_is_an_error_and_writes_nothing()
    {
        int* values = Native<int>(new int[16]);
        for (var name = (GLEnum)0; name <= (GLEnum)0xFFFF; name++)
        {
            values[0] = 0x12345678;
            gl.GetIntegerv(name, values);
            GLEnum error = gl.GetError();
            Assert.True(error == (values[0] == 0x12345678 ? GL_INVALID_ENUM : GL_NO_ERROR), $"0x{(int)name:X4} gave {error}");
        }
    }

    [Fact]
    public void The_strings_name_the_driver_and_fit_old_programs()
    {
        Assert.Equal("GlSoft", Text(GL_VENDOR));
        Assert.Matches(@"^GlSoft \((128|256)-bit vectors, \d+ threads?\)$", Text(GL_RENDERER));
        Assert.Matches(@"^2\.1 GlSoft \d+\.\d+\.\d+$", Text(GL_VERSION));
        Assert.Equal("1.20", Text(GL_SHADING_LANGUAGE_VERSION));
        Assert.Matches(@"^(GL_\w+ )+$", Text(GL_EXTENSIONS));
        Assert.InRange(Text(GL_EXTENSIONS).Length, 1, 4095);
        string[] names = Text(GL_EXTENSIONS).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.Distinct(names);
        Assert.True(Array.IndexOf(names, "GL_ARB_multitexture") is > 0 and var old && old < Array.IndexOf(names, "GL_KHR_debug"));
    }

    private static string Text(GLEnum name) => Marshal.PtrToStringUTF8((nint)gl.GetString(name))!;
}
