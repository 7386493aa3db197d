using System.Numerics;

namespace GlSoft.Driver.Tests.Programs;

/// <summary>OpenGL 2.1, section 2.15.3, "Uniform Variables" and "Samplers".</summary>
public sealed unsafe class UniformTests : ProgramTest
{
    private static readonly (string Name, GLEnum Type, int Floats)[] Types =
    [
        ("float", GL_FLOAT, 1), ("vec2", GL_FLOAT_VEC2, 2), ("vec3", GL_FLOAT_VEC3, 3), ("vec4", GL_FLOAT_VEC4, 4),
        ("int", GL_INT, 1), ("ivec2", GL_INT_VEC2, 2), ("ivec3", GL_INT_VEC3, 3), ("ivec4", GL_INT_VEC4, 4),
        ("bool", GL_BOOL, 1), ("bvec2", GL_BOOL_VEC2, 2), ("bvec3", GL_BOOL_VEC3, 3), ("bvec4", GL_BOOL_VEC4, 4),
        ("mat2", GL_FLOAT_MAT2, 4), ("mat3", GL_FLOAT_MAT3, 9), ("mat4", GL_FLOAT_MAT4, 16),
        ("mat2x3", GL_FLOAT_MAT2x3, 6), ("mat2x4", GL_FLOAT_MAT2x4, 8), ("mat3x2", GL_FLOAT_MAT3x2, 6),
        ("mat3x4", GL_FLOAT_MAT3x4, 12), ("mat4x2", GL_FLOAT_MAT4x2, 8), ("mat4x3", GL_FLOAT_MAT4x3, 12),
    ];

    public static TheoryData<string> TypeNames => [.. Types.Select(type => type.Name)];

    [Theory]
    [MemberData(nameof(TypeNames))]
    public void Each_type_is_reported_and_takes_only_its_own_commands(string name)
    {
        var (_, type, floats) = Types.Single(entry => entry.Name == name);
        uint program = Show("vec4(float(u[1]))", $"uniform {name} u[2];");
        Assert.Equal([("u[0]", 2, type)], ActiveUniforms(program));
        int second = Location("u[1]");
        Assert.Equal(new float[floats], Values(program, second, floats));

        bool isBool = name[0] == 'b';
        foreach (var (setter, _, size) in Types.Where(entry => entry.Name[0] != 'b'))
        {
            Load(setter, second, 1);
            AssertError(setter == name || (isBool && size == floats && setter[0] != 'm') ? GL_NO_ERROR : GL_INVALID_OPERATION);
        }
        Assert.Equal(Enumerable.Range(2, floats).Select(value => isBool ? 1f : value), Values(program, second, floats));
        Assert.Equal(new Vector4(isBool ? 1 : 2), Shown());
    }

    [Theory]
    [MemberData(nameof(TypeNames))]
    public void A_list_keeps_its_own_copy_of_the_values(string name)
    {
        var (_, _, floats) = Types.Single(entry => entry.Name == name);
        uint program = Show("vec4(float(u[1]))", $"uniform {name} u[2];");
        int first = Location("u");
        gl.UseProgram(0);
        gl.NewList(1, GL_COMPILE);
        gl.UseProgram(program);
        Load(name.Replace("bool", "int", StringComparison.Ordinal).TrimStart('b'), first, 2);
        gl.EndList();
        Assert.Equal((0, 0f), (Integer(GL_CURRENT_PROGRAM), Values(program, first, floats)[0]));
        gl.CallList(1);
        Assert.Equal(Enumerable.Range(2 + floats, floats).Select(value => name[0] == 'b' ? 1f : value), Values(program, first + 1, floats));
    }

    [Fact]
    public void Matrices_are_given_by_columns_or_transposed_by_rows()
    {
        uint program = Show("vec4(m[1][0], m[1][1][0])", "uniform mat2x3 m[2];");
        gl.UniformMatrix2x3fv(Location("m"), 2, true, Native(0f, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6));
        Assert.Equal(new Vector4(1, 3, 5, 2), Shown());
        Assert.Equal([1, 3, 5, 2, 4, 6], Values(program, Location("m[1]"), 6));
    }

    [Fact]
    public void Names_reach_into_structures_and_arrays_and_no_further()
    {
        uint program = Show(
            "s[1].b[2] + s[0].a + gl_DepthRange.far", "struct S { float a; vec4 b[3]; }; uniform S s[2]; uniform float unused;");
        Assert.Equal(Location("s[1].b"), Location("s[1].b[0]"));
        Assert.Equal(Location("s[1].b") + 2, Location("s[1].b[2]"));
        gl.Uniform1f(Location("s[0].a"), 10);
        gl.Uniform4f(Location("s[1].b[2]"), 1, 2, 3, 4);
        Assert.Equal(new Vector4(12, 13, 14, 15), Shown());
        string[] invalid =
        [
            "", "s", "s[0]", "s[2].a", "s[0].a[0]", "s[1].b[3]", "s[1].b[]", "s[1].b[-1]", "s[1].b[01]", "s[1].b[ 1]", "s[1].b[2].x",
            "s[1].b[99999999999]", "]", "unused", "gl_DepthRange.far", new string('s', 100_000),
        ];
        Assert.All(invalid, name => Assert.Equal(-1, Location(name)));
        Assert.Equal(ActiveUniforms(program).Max(uniform => uniform.Name.Length) + 1, OfProgram(program, GL_ACTIVE_UNIFORM_MAX_LENGTH));
    }

    [Fact]
    public void Elements_past_the_end_are_neither_read_nor_written()
    {
        Show("vec4(a[0], a[1], a[2], b)", "uniform float a[3], b;");
        gl.Uniform1fv(Location("a[1]"), int.MaxValue, Native(5f, 6));
        Assert.Equal(new Vector4(0, 5, 6, 0), Shown());
    }

    [Theory]
    [InlineData("a[2]", 3)]
    [InlineData("a[1] + a[int(gl_Color.x)]", 8)]
    public void An_array_is_as_long_as_its_use(string expression, int size)
    {
        uint program = Show(expression, "uniform vec4 a[8];");
        Assert.Equal([("a[0]", size, GL_FLOAT_VEC4)], ActiveUniforms(program));
        Assert.Equal((size - 1, -1), (Location($"a[{size - 1}]"), Location($"a[{size}]")));
    }

    [Fact]
    public void A_bad_command_changes_nothing()
    {
        gl.Uniform1f(-1, 1);
        AssertError(GL_INVALID_OPERATION);
        uint program = Show("vec4(f) + texture2D(t[1], vec2(0))", "uniform float f = 3.0; uniform sampler2D t[2];");
        int f = Location("f"), t = Location("t");
        (Action Command, GLEnum Error)[] cases =
        [
            (() => gl.Uniform1f(-1, 1), GL_NO_ERROR), (() => gl.Uniform1fv(f, 0, null), GL_NO_ERROR),
            (() => gl.Uniform1f(-2, 1), GL_INVALID_OPERATION), (() => gl.Uniform1f(1000, 1), GL_INVALID_OPERATION),
            (() => gl.Uniform1fv(f, 2, Native(1f, 2)), GL_INVALID_OPERATION), (() => gl.Uniform1f(t, 1), GL_INVALID_OPERATION),
            (() => gl.Uniform1fv(f, -1, Native(1f)), GL_INVALID_VALUE), (() => gl.Uniform1fv(f, 1, null), GL_INVALID_VALUE),
            (() => gl.Uniform1iv(t, 2, Native(1, 16)), GL_INVALID_VALUE), (() => gl.Uniform1i(t, -1), GL_INVALID_VALUE),
            (() => gl.GetUniformfv(program, -1, null), GL_INVALID_OPERATION),
        ];
        Assert.All(cases, entry =>
        {
            entry.Command();
            AssertError(entry.Error);
            Assert.Equal((3, 0), (Values(program, f, 1)[0], Values(program, t, 1)[0]));
        });
    }

    [Fact]
    public void Each_primitive_has_the_values_of_its_own_time_and_program()
    {
        uint first = Use(null, TintedFragments), second = Use(null, TintedFragments);
        int tint = Location("tint");
        UsePixelCoordinates();
        gl.Uniform4f(tint, 1, 0, 0, 1);
        gl.Recti(0, 0, 1, 1);
        gl.Uniform4f(tint, 0, 1, 0, 1);
        gl.Recti(1, 0, 2, 1);
        gl.UseProgram(first);
        gl.Uniform4f(tint, 0, 0, 1, 1);
        gl.Recti(2, 0, 3, 1);
        gl.UseProgram(second);
        gl.Recti(3, 0, 4, 1);
        gl.LinkProgram(second);
        gl.Recti(3, 0, 5, 1);
        gl.UseProgram(0);
        gl.Recti(4, 0, 5, 1);
        Assert.Equal([Rgba.Red, Rgba.Green, Rgba.Blue, Rgba.Transparent, Rgba.White], Pixels().Pixels[..5]);
    }

    [Fact]
    public void A_uniform_of_both_stages_changes_in_both()
    {
        Use(
            "uniform float u; varying float v; void main() { gl_Position = gl_Vertex; v = u; }",
            "uniform float u; varying float v; void main() { gl_FragColor = vec4(u, v, 0.0, 1.0); }");
        Cover();
        gl.Uniform1f(Location("u"), 1);
        Cover();
        AssertAll(new Rgba(255, 255, 0));
    }

    [Fact]
    public void A_sampler_follows_its_unit_and_that_units_texture()
    {
        BindTexel(0, 1, Rgba.Red);
        BindTexel(15, 2, Rgba.Green);
        Use(null, "uniform sampler2D image; void main() { gl_FragColor = texture2D(image, vec2(0.5)); }");
        AssertDraws(Rgba.Red);
        gl.Uniform1i(Location("image"), 15);
        AssertDraws(Rgba.Green);
        gl.TexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1u, 1u, GL_RGBA, GL_UNSIGNED_BYTE, Native(Rgba.Blue));
        AssertDraws(Rgba.Blue);
        gl.DeleteTextures(1u, Native(2u));
        AssertDraws(Rgba.Black);

        void AssertDraws(Rgba color)
        {
            Cover();
            AssertAll(color);
        }
    }

    private static List<(string Name, int Size, GLEnum Type)> ActiveUniforms(uint program)
    {
        List<(string, int, GLEnum)> uniforms = [];
        for (uint index = 0; index < OfProgram(program, GL_ACTIVE_UNIFORMS); index++)
        {
            (int Size, GLEnum Type) found = default;
            string name = TextOf((room, length, text) =>
            {
                (int size, GLEnum type) = (0, 0);
                gl.GetActiveUniform(program, index, room, length, &size, &type, text);
                found = (size, type);
            });
            uniforms.Add((name, found.Size, found.Type));
        }
        return uniforms;
    }

    private float[] Values(uint program, int location, int count)
    {
        float* values = Native<float>(new float[count]);
        gl.GetUniformfv(program, location, values);
        return new Span<float>(values, count).ToArray();
    }

    /// <summary>Loads 2, 3, 4 and so on with the command for that type, and then spoils the memory that they came from.</summary>
    private void Load(string type, int location, int count)
    {
        int size = Types.Single(entry => entry.Name == type).Floats;
        int[] numbers = [.. Enumerable.Range(2, size * count)];
        void* values = type[0] == 'i' ? Native<int>(numbers) : Native<float>([.. numbers.Select(number => (float)number)]);
        if (type[0] == 'm')
            ((delegate* unmanaged<int, int, byte, void*, void>)Library.Find($"glUniformMatrix{type[3..]}fv"))(location, count, 0, values);
        else
            ((delegate* unmanaged<int, int, void*, void>)Library.Find($"glUniform{size}{(type[0] == 'i' ? 'i' : 'f')}v"))(
                location, count, values);
        new Span<int>(values, numbers.Length).Clear();
    }
}
