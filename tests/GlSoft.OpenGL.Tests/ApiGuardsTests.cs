using System.Numerics;
using System.Text;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.OpenGL.Vertices;
using static GlSoft.OpenGL.Dispatch.Guarded;
using static GlSoft.OpenGL.GlFunction;

namespace GlSoft.OpenGL.Tests;

/// <summary>Contexts of APIs that programs cannot get yet refuse what they lack, and do what they have.</summary>
public sealed unsafe class ApiGuardsTests : IDisposable
{
    private Context gl = null!;

    [Fact]
    public void The_core_profile_refuses_a_removed_function_and_says_so()
    {
        Open(Api.Core, 3, 3);
        Assert.Equal(GL_INVALID_OPERATION, Call(glBegin, () => Begin(gl, GL_TRIANGLES)));
        Assert.False(gl.IsInsideBeginEnd);
        Assert.Equal("GL_INVALID_OPERATION in glBegin: it is not in the core profile of OpenGL 3.3 or its extensions", Message());
        Assert.Equal(GL_INVALID_OPERATION, Call(glNewList, () => NewList(gl, 1, GL_COMPILE)));
        Assert.Equal(GL_INVALID_OPERATION, Call(glGenLists, () => Assert.Equal(0u, GenLists(gl, 1))));
        Assert.Equal(GL_NO_ERROR, Call(glPolygonMode, () => PolygonMode(gl, GL_FRONT_AND_BACK, GL_LINE)));
    }

    [Fact]
    public void The_core_profile_refuses_removed_constants_wherever_they_are_passed()
    {
        Open(Api.Core, 3, 3);
        Assert.Equal(GL_INVALID_ENUM, Call(glEnable, () => Enable(gl, GL_ALPHA_TEST)));
        Assert.Equal("GL_INVALID_ENUM in glEnable: GL_ALPHA_TEST is not in the core profile of OpenGL 3.3 or its extensions", Message());
        Assert.Equal(GL_NO_ERROR, Call(glEnable, () => Enable(gl, GL_CLIP_DISTANCE7)));
        Assert.Equal(GL_INVALID_ENUM, Call(glGetIntegerv, () => Integer(GL_MAX_LIGHTS)));
        Assert.Equal(GL_INVALID_ENUM, Call(glDrawArrays, () => DrawArrays(gl, GL_QUADS, 0, 4)));
        Assert.Equal(GL_INVALID_ENUM, Call(glGetString, () => GetString(gl, GL_EXTENSIONS)));
        Assert.Equal(GL_INVALID_ENUM, SetWrap(GL_CLAMP));
        Assert.Equal(GL_NO_ERROR, SetWrap(GL_CLAMP_TO_BORDER));
        Assert.Equal(GL_INVALID_VALUE, Specify(GL_LUMINANCE8, GL_RGBA));
        Assert.Equal(GL_INVALID_VALUE, Specify((GLenum)3, GL_RGBA));
        Assert.Equal(GL_INVALID_ENUM, Specify(GL_RGBA8, GL_LUMINANCE));
        Assert.Equal(GL_NO_ERROR, Specify(GL_RGBA8, GL_BGRA));
    }

    [Fact]
    public void The_core_profile_needs_generated_names_and_a_vertex_array_object()
    {
        Open(Api.Core, 3, 3);
        Assert.Equal(GL_INVALID_OPERATION, Call(glBindTexture, () => BindTexture(gl, GL_TEXTURE_2D, 7)));
        Assert.Equal(GL_INVALID_OPERATION, Call(glBindBuffer, () => BindBuffer(gl, GL_ARRAY_BUFFER, 7)));
        Assert.Equal(GL_INVALID_OPERATION, Call(glDrawArrays, () => DrawArrays(gl, GL_TRIANGLES, 0, 0)));
        Assert.Equal(GL_INVALID_OPERATION, PointAtBuffer());

        uint name;
        gl.Function = None;
        GenTextures(gl, 1, &name);
        BindTexture(gl, GL_TEXTURE_2D, name);
        GenBuffers(gl, 1, &name);
        BindBuffer(gl, GL_ARRAY_BUFFER, name);
        GenVertexArrays(gl, 1, &name);
        BindVertexArray(gl, name);
        Assert.Equal(GL_NO_ERROR, PointAtBuffer());

        GLenum PointAtBuffer() => Call(glVertexAttribPointer, () => VertexAttribPointer(gl, 0, 4, GL_FLOAT, false, 0, null));
    }

    [Fact]
    public void The_version_and_the_profile_can_be_queried_from_the_versions_that_have_the_queries()
    {
        Open(Api.Core, 3, 2);
        Assert.Equal((3, 2), (Integer(GL_MAJOR_VERSION), Integer(GL_MINOR_VERSION)));
        Assert.Equal((int)GL_CONTEXT_CORE_PROFILE_BIT, Integer(GL_CONTEXT_PROFILE_MASK));
        Assert.Equal((int)GL_CONTEXT_FLAG_DEBUG_BIT, Integer(GL_CONTEXT_FLAGS));

        Open(Api.Compatibility, 2, 1);
        Assert.All(
            [GL_MAJOR_VERSION, GL_CONTEXT_PROFILE_MASK, GL_CONTEXT_FLAGS],
            name => Assert.Equal(GL_INVALID_ENUM, Call(glGetIntegerv, () => Integer(name))));
    }

    [Fact]
    public void OpenGL_ES_1_has_fixed_function_with_fewer_variants_constants_and_units()
    {
        Open(Api.Es1, 1, 1);
        Assert.Equal(GL_NO_ERROR, Call(glColor4f, () => Color(gl, new Vector4(0.5f))));
        Assert.Equal(GL_INVALID_OPERATION, Call(glColor3f, () => Color(gl, Vector4.Zero)));
        Assert.Equal(GL_INVALID_OPERATION, Call(glCreateProgram, () => CreateProgram(gl)));
        Assert.Equal(GL_NO_ERROR, Call(glEnable, () => Enable(gl, GL_LIGHTING)));
        Assert.Equal(GL_INVALID_ENUM, Call(glEnable, () => Enable(gl, GL_LINE_STIPPLE)));
        Assert.Equal(GL_NO_ERROR, Call(glActiveTexture, () => ActiveTexture(gl, GL_TEXTURE7)));
        Assert.Equal(GL_INVALID_ENUM, Call(glActiveTexture, () => ActiveTexture(gl, GL_TEXTURE8)));
        Assert.Equal(GL_NO_ERROR, SetEnvironment(GL_COMBINE));
        Assert.Equal(GL_INVALID_ENUM, SetEnvironment(GL_COMBINE4_NV));
        Assert.Equal(6, Integer(GL_MAX_CLIP_PLANES));

        Vector4 color;
        void* cursor = &color;
        Get(gl, GL_CURRENT_COLOR, new Results(&cursor, NumberType.Float));
        Assert.Equal(new Vector4(0.5f), color);

        GLenum SetEnvironment(GLenum mode) => With(mode, glTexEnvi, value => TexEnv(gl, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, value));
    }

    [Theory]
    [InlineData(2, GL_INVALID_OPERATION, GL_INVALID_ENUM)]
    [InlineData(3, GL_NO_ERROR, GL_NO_ERROR)]
    public void OpenGL_ES_gains_functions_and_constants_with_its_version(int major, GLenum ofFunction, GLenum ofConstant)
    {
        Open(Api.Es2, major, 0);
        Assert.Equal(ofFunction, Call(glIsVertexArray, () => IsVertexArray(gl, 1)));
        Assert.Equal(ofConstant, Call(glBindTexture, () => BindTexture(gl, GL_TEXTURE_3D, 1)));
        Assert.Equal(GL_INVALID_OPERATION, Call(glMatrixMode, () => MatrixMode(gl, GL_MODELVIEW)));
        Assert.Equal(GL_INVALID_ENUM, SetWrap(GL_CLAMP_TO_BORDER));
        Assert.Equal(GL_NO_ERROR, Specify(GL_LUMINANCE, GL_LUMINANCE));
    }

    [Theory]
    [InlineData(Api.Compatibility, 2, 1, "#version 120", true)]
    [InlineData(Api.Compatibility, 2, 0, "#version 120", false)]
    [InlineData(Api.Es2, 2, 0, "#version 120", false)]
    [InlineData(Api.Compatibility, 2, 1, "#version 100", false)]
    public void The_compiler_takes_the_languages_of_the_context(Api api, int major, int minor, string directive, bool compiles)
    {
        Open(api, major, minor);
        uint shader = CreateShader(gl, GL_VERTEX_SHADER);
        fixed (byte* text = Encoding.ASCII.GetBytes(directive + "\nvoid main() { gl_Position = vec4(0.0); }\0"))
        {
            byte* source = text;
            ShaderSource(gl, shader, 1, &source, null);
        }
        CompileShader(gl, shader);
        int status = -1;
        void* cursor = &status;
        GetShaderiv(gl, shader, GL_COMPILE_STATUS, new Results(&cursor, NumberType.Int));
        Assert.Equal(compiles ? 1 : 0, status);
    }

    [Theory]
    [InlineData(Api.Compatibility, 2, 1, true)]
    [InlineData(Api.Core, 3, 3, false)]
    public void Vertex_commands_skip_the_guards_only_where_the_context_has_them_all(Api api, int major, int minor, bool skips)
    {
        Open(api, major, minor);
        Context.Current = gl;
        bool hasShortcut = VertexShortcuts.Batch != null;
        Context.Current = null;
        Assert.Equal(skips, hasShortcut);
    }

    public void Dispose() => gl?.Dispose();

    private void Open(Api api, int major, int minor)
    {
        Dispose();
        gl = new Context(new DrawableFormat(false, true, false, false, false), null, debug: true, new(api, new(major, minor)));
    }

    /// <summary>Does what the function's export does around its command, and gives the error.</summary>
    private GLenum Call(GlFunction function, Action command)
    {
        gl.Command = function.ToString();
        gl.Function = function;
        command();
        gl.Function = None;
        return GetError(gl);
    }

    private GLenum With(GLenum value, GlFunction function, Action<Parameters> command)
    {
        var parameters = new Parameters(&value, NumberType.Int, isScalar: true);
        return Call(function, () => command(parameters));
    }

    private GLenum SetWrap(GLenum mode) => With(mode, glTexParameteri, value => TexParameter(gl, GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, value));

    private GLenum Specify(GLenum internalFormat, GLenum format) =>
        Call(glTexImage2D, () => TexImage2D(gl, GL_TEXTURE_2D, 0, (int)internalFormat, 1, 1, 0, format, GL_UNSIGNED_BYTE, null));

    private int Integer(GLenum name)
    {
        int value = -1;
        void* cursor = &value;
        Get(gl, name, new Results(&cursor, NumberType.Int));
        return value;
    }

    private string Message() => Encoding.ASCII.GetString(gl.Errors.Output.Log.OldestText[..^1]);
}
