namespace GlSoft.Driver.Tests.Programs;

/// <summary>OpenGL 2.1, sections 2.15.1, 2.15.2 and 6.1.14.</summary>
public sealed unsafe class ObjectTests : ProgramTest
{
    [Fact]
    public void New_objects_have_their_initial_state_and_share_their_names()
    {
        uint shader = gl.CreateShader(GL_FRAGMENT_SHADER), program = gl.CreateProgram();
        Assert.Equal((true, false, false, true), (gl.IsShader(shader), gl.IsProgram(shader), gl.IsShader(program), gl.IsProgram(program)));
        Assert.Equal((int)GL_FRAGMENT_SHADER, OfShader(shader, GL_SHADER_TYPE));
        Assert.All(
            [GL_DELETE_STATUS, GL_COMPILE_STATUS, GL_INFO_LOG_LENGTH, GL_SHADER_SOURCE_LENGTH],
            name => Assert.Equal(0, OfShader(shader, name)));
        GLEnum[] names =
        [
            GL_DELETE_STATUS, GL_LINK_STATUS, GL_VALIDATE_STATUS, GL_INFO_LOG_LENGTH, GL_ATTACHED_SHADERS, GL_ACTIVE_UNIFORMS,
            GL_ACTIVE_UNIFORM_MAX_LENGTH, GL_ACTIVE_ATTRIBUTES, GL_ACTIVE_ATTRIBUTE_MAX_LENGTH,
        ];
        Assert.All(names, name => Assert.Equal(0, OfProgram(program, name)));
    }

    [Fact]
    public void A_name_of_the_other_kind_or_of_nothing_is_an_error()
    {
        uint shader = gl.CreateShader(GL_VERTEX_SHADER), program = gl.CreateProgram();
        Action<uint>[] ofShaders =
        [
            gl.CompileShader, gl.DeleteShader, name => SetSource(name, ""), name => gl.AttachShader(program, name),
            name => Assert.Equal(-1, OfShader(name, GL_SHADER_TYPE)), name => gl.GetShaderInfoLog(name, 0, null, (byte*)null),
        ];
        Action<uint>[] ofPrograms =
        [
            gl.LinkProgram, gl.UseProgram, gl.ValidateProgram, gl.DeleteProgram, name => gl.DetachShader(name, shader),
            name => gl.BindAttribLocation(name, 1, Text("a")), name => Assert.Equal(-1, gl.GetUniformLocation(name, Text("a"))),
            name => Assert.Equal(-1, gl.GetAttribLocation(name, Text("a"))), name => Assert.Equal(-1, OfProgram(name, GL_LINK_STATUS)),
        ];
        foreach (var (commands, other) in new[] { (ofShaders, program), (ofPrograms, shader) })
        {
            Assert.All(commands, command =>
            {
                command(other);
                AssertError(GL_INVALID_OPERATION);
                command(1000);
                AssertError(GL_INVALID_VALUE);
            });
        }
        Assert.Equal(0u, gl.CreateShader(GL_TEXTURE_2D));
        AssertError(GL_INVALID_ENUM);
    }

    [Fact]
    public void Strings_are_joined_by_their_lengths_or_their_null_characters()
    {
        uint shader = gl.CreateShader(GL_VERTEX_SHADER);
        byte** strings = stackalloc byte*[] { Native("void ma"u8), Text("in() {"), null, Text("}") };
        gl.ShaderSource(shader, 4, strings, Native(7, -1, 0, 2));
        Assert.Equal(15, OfShader(shader, GL_SHADER_SOURCE_LENGTH));
        Assert.Equal("void main() {}", Source(15));
        Assert.Equal("void", Source(5));
        gl.CompileShader(shader);
        Assert.Equal(1, OfShader(shader, GL_COMPILE_STATUS));

        gl.ShaderSource(shader, 3, strings, Native(7, -1, -1));
        AssertError(GL_INVALID_OPERATION);
        gl.ShaderSource(shader, -1, strings, null);
        AssertError(GL_INVALID_VALUE);
        Assert.Equal("void main() {}", Source(15));

        string Source(int most) => TextOf((room, length, text) => gl.GetShaderSource(shader, room, length, text), most);
    }

    [Fact]
    public void A_source_past_the_limit_fails_to_compile_with_a_log()
    {
        uint shader = gl.CreateShader(GL_VERTEX_SHADER);
        SetSource(shader, PlainVertices + new string(' ', 5 << 20));
        gl.CompileShader(shader);
        Assert.Equal(0, OfShader(shader, GL_COMPILE_STATUS));
        Assert.NotEmpty(ShaderLog(shader));
    }

    [Fact]
    public void A_failed_compilation_has_a_log_and_fails_the_link()
    {
        uint shader = Shader(GL_FRAGMENT_SHADER, GreenFragments), program = gl.CreateProgram();
        gl.AttachShader(program, shader);
        SetSource(shader, "void main() { missing = 1; }");
        gl.LinkProgram(program);
        Assert.Equal(1, OfProgram(program, GL_LINK_STATUS));

        gl.CompileShader(shader);
        Assert.Equal(0, OfShader(shader, GL_COMPILE_STATUS));
        Assert.Contains("missing", ShaderLog(shader), StringComparison.Ordinal);
        Assert.Equal(ShaderLog(shader).Length + 1, OfShader(shader, GL_INFO_LOG_LENGTH));
        gl.LinkProgram(program);
        Assert.Equal(0, OfProgram(program, GL_LINK_STATUS));
        Assert.NotEmpty(ProgramLog(program));
        gl.UseProgram(program);
        AssertError(GL_INVALID_OPERATION);
    }

    [Fact]
    public void Deleted_objects_keep_their_names_while_they_are_used()
    {
        uint program = Use(null, GreenFragments), shader = 0;
        gl.GetAttachedShaders(program, 1, null, &shader);
        for (int time = 0; time < 2; time++)
        {
            gl.DeleteShader(shader);
            gl.DeleteProgram(program);
        }
        Assert.Equal((1, 1), (OfShader(shader, GL_DELETE_STATUS), OfProgram(program, GL_DELETE_STATUS)));
        gl.UseProgram(program);
        Cover();
        gl.UseProgram(0);
        Assert.False(gl.IsProgram(program) || gl.IsShader(shader));
        AssertAll(Rgba.Green);
    }

    [Fact]
    public void A_shader_is_attached_once_and_goes_with_its_last_program()
    {
        uint shader = gl.CreateShader(GL_VERTEX_SHADER), first = gl.CreateProgram(), second = gl.CreateProgram();
        gl.AttachShader(first, shader);
        gl.AttachShader(second, shader);
        gl.AttachShader(second, shader);
        AssertError(GL_INVALID_OPERATION);
        gl.DeleteShader(shader);
        gl.DetachShader(first, shader);
        gl.DetachShader(first, shader);
        AssertError(GL_INVALID_OPERATION);
        Assert.True(gl.IsShader(shader));
        gl.DetachShader(second, shader);
        Assert.False(gl.IsShader(shader));
    }

    [Fact]
    public void A_new_link_is_installed_and_a_failed_one_leaves_the_old()
    {
        uint program = Use(null, GreenFragments), shader = 0;
        gl.GetAttachedShaders(program, 1, null, &shader);
        SetSource(shader, TintedFragments);
        gl.CompileShader(shader);
        Cover();
        gl.LinkProgram(program);
        AssertAll(Rgba.Green);

        int tint = Location("tint");
        gl.AttachShader(program, Shader(GL_FRAGMENT_SHADER, GreenFragments));
        gl.LinkProgram(program);
        Assert.Equal((0, 0), (OfProgram(program, GL_LINK_STATUS), OfProgram(program, GL_ACTIVE_UNIFORMS)));
        gl.Uniform4f(tint, 0, 0, 1, 1);
        Cover();
        AssertAll(Rgba.Blue);
    }

    [Fact]
    public void A_program_without_shaders_is_fixed_function()
    {
        Use(null, null);
        gl.Color3f(1, 0, 0);
        Cover();
        AssertAll(Rgba.Red);
    }

    [Fact]
    public void Contexts_share_a_program_but_not_the_state_that_it_reads()
    {
        uint program = Use(null, "uniform float blue; void main() { gl_FragColor = gl_Fog.color + vec4(0.0, 0.0, blue, 1.0); }");
        gl.Fogfv(GL_FOG_COLOR, Native(1f, 0, 0, 0));
        Cover();
        AssertAll(Rgba.Red);
        using (new DriverContext(Width, Height, Context))
        {
            gl.UseProgram(program);
            gl.Uniform1f(Location("blue"), 1);
            gl.DeleteProgram(program);
            Cover();
            AssertPixel(0, 0, Rgba.Blue);
        }
        Context.MakeCurrent();
        Cover();
        AssertAll(new Rgba(255, 0, 255));
        gl.UseProgram(0);
        Assert.False(gl.IsProgram(program));
    }

    [Fact]
    public void The_ARB_commands_take_either_kind_of_object()
    {
        uint program = Use(PlainVertices, null), shader = 0;
        gl.GetAttachedObjectsARB(program, 1, null, &shader);
        Assert.Equal(program, gl.GetHandleARB(GL_PROGRAM_OBJECT_ARB));
        Assert.Equal((int)GL_PROGRAM_OBJECT_ARB, Parameter(program, GL_OBJECT_TYPE_ARB));
        Assert.Equal((int)GL_SHADER_OBJECT_ARB, Parameter(shader, GL_OBJECT_TYPE_ARB));
        Assert.Equal((int)GL_VERTEX_SHADER_ARB, Parameter(shader, GL_OBJECT_SUBTYPE_ARB));
        Assert.Equal(-1, Parameter(shader, GL_OBJECT_LINK_STATUS_ARB));
        AssertError(GL_INVALID_OPERATION);
        Assert.Equal(-1, Parameter(shader, GL_TEXTURE_2D));
        AssertError(GL_INVALID_ENUM);

        gl.UseProgramObjectARB(0);
        gl.DeleteObjectARB(shader);
        Assert.Equal(1, Parameter(shader, GL_OBJECT_DELETE_STATUS_ARB));
        gl.DeleteObjectARB(program);
        Assert.False(gl.IsProgram(program) || gl.IsShader(shader));

        static float Parameter(uint handle, GLEnum name)
        {
            float value = -1;
            gl.GetObjectParameterfvARB(handle, name, &value);
            return value;
        }
    }

    [Fact]
    public void Samplers_of_two_types_on_one_unit_fail_validation_and_drawing_but_not_clearing()
    {
        uint program = Use(null, """
            uniform sampler2D plane;
            uniform samplerCube cube;
            void main() { gl_FragColor = texture2D(plane, vec2(0.0)) + textureCube(cube, vec3(1.0)); }
            """);
        gl.ValidateProgram(program);
        Assert.Equal(0, OfProgram(program, GL_VALIDATE_STATUS));
        Assert.Contains("samplers", ProgramLog(program), StringComparison.Ordinal);
        Assert.All((Action[])[Cover, () => gl.RasterPos2i(0, 0), () => gl.DrawArrays(GL_POINTS, 0, 1u)], draw =>
        {
            draw();
            AssertError(GL_INVALID_OPERATION);
        });
        gl.Clear(GL_COLOR_BUFFER_BIT);
        AssertError(GL_NO_ERROR);

        gl.Uniform1i(Location("cube"), 1);
        gl.ValidateProgram(program);
        Assert.Equal((1, ""), (OfProgram(program, GL_VALIDATE_STATUS), ProgramLog(program)));
        Cover();
        AssertAll(Rgba.Black);
    }

    [Fact]
    public void A_vertex_sampler_must_agree_with_the_target_that_fixed_function_uses()
    {
        Show("texture2D(plane, vec2(0))", "uniform sampler2D plane;");
        gl.Enable(GL_TEXTURE_2D);
        Cover();
        AssertError(GL_NO_ERROR);
        gl.Enable(GL_TEXTURE_3D);
        Cover();
        AssertError(GL_INVALID_OPERATION);
    }
}
