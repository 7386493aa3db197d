using System.Numerics;
using System.Text;

namespace GlSoft.Driver.Tests.Programs;

/// <summary>For tests that build GLSL programs.</summary>
public abstract unsafe class ProgramTest() : GeometryTest(16, 16)
{
    protected const string PlainVertices = "void main() { gl_Position = gl_Vertex; }";
    protected const string GreenFragments = "void main() { gl_FragColor = vec4(0.0, 1.0, 0.0, 1.0); }";
    protected const string TintedFragments = "uniform vec4 tint; void main() { gl_FragColor = tint; }";

    protected delegate void TextQuery(int room, int* length, byte* text);

    protected static int OfShader(uint shader, GLEnum name)
    {
        int value = -1;
        gl.GetShaderiv(shader, name, &value);
        return value;
    }

    protected static int OfProgram(uint program, GLEnum name)
    {
        int value = -1;
        gl.GetProgramiv(program, name, &value);
        return value;
    }

    /// <summary>The query may write no more than the room, and must end its text with a null character.</summary>
    protected static string TextOf(TextQuery query, int room = 4096)
    {
        using var memory = new GuardedMemory(room);
        int length = -1;
        query(room, &length, (byte*)memory.Data);
        Assert.Equal(0, ((byte*)memory.Data)[length]);
        return Encoding.Latin1.GetString((byte*)memory.Data, length);
    }

    protected static string ProgramLog(uint program) => TextOf((room, length, text) => gl.GetProgramInfoLog(program, room, length, text));

    protected static string ShaderLog(uint shader) => TextOf((room, length, text) => gl.GetShaderInfoLog(shader, room, length, text));

    protected static void Cover() => gl.Rectf(-1, -1, 1, 1);

    protected byte* Text(string text) => Native<byte>(Encoding.Latin1.GetBytes(text + "\0"));

    protected void SetSource(uint shader, string source)
    {
        byte* text = Text(source);
        gl.ShaderSource(shader, 1, &text, null);
    }

    protected uint Shader(GLEnum type, string source)
    {
        uint shader = gl.CreateShader(type);
        SetSource(shader, source);
        gl.CompileShader(shader);
        Assert.True(OfShader(shader, GL_COMPILE_STATUS) == 1, ShaderLog(shader));
        return shader;
    }

    /// <summary>Builds a program and puts it to use. A stage without a source is left to fixed function.</summary>
    /// <param name="attributes">The names to bind, by location.</param>
    protected uint Use(string? vertices, string? fragments, params string?[] attributes)
    {
        uint program = gl.CreateProgram();
        if (vertices != null)
            gl.AttachShader(program, Shader(GL_VERTEX_SHADER, vertices));
        if (fragments != null)
            gl.AttachShader(program, Shader(GL_FRAGMENT_SHADER, fragments));
        foreach (var (index, name) in attributes.Index().Where(entry => entry.Item != null))
            gl.BindAttribLocation(program, (uint)index, Text(name!));
        gl.LinkProgram(program);
        Assert.True(OfProgram(program, GL_LINK_STATUS) == 1, ProgramLog(program));
        gl.UseProgram(program);
        return program;
    }

    /// <summary>Uses a vertex shader that shows feedback the value of a vec4 expression.</summary>
    protected uint Show(string expression, string declarations = "", params string?[] attributes) => Use(
        $"#version 120\n{declarations}\nvoid main() {{ gl_Position = vec4(0, 0, 0, 1); gl_TexCoord[0] = {expression}; }}",
        null,
        attributes);

    /// <summary>The expression's value at each vertex that the drawing makes.</summary>
    protected Vector4[] Shown(Action draw) => [.. VerticesOf(draw, room: 1024).Select(vertex => vertex.TexCoord)];

    protected Vector4 Shown() => Assert.Single(Shown(() => Draw(GL_POINTS, Vector3.Zero)));

    protected int Location(string name) => gl.GetUniformLocation((uint)Integer(GL_CURRENT_PROGRAM), Text(name));

    /// <summary>Binds a texture of one texel to a unit, and leaves that unit active.</summary>
    protected void BindTexel(int unit, uint name, Rgba color)
    {
        gl.ActiveTexture(GL_TEXTURE0 + unit);
        gl.BindTexture(GL_TEXTURE_2D, name);
        gl.TexImage2D(GL_TEXTURE_2D, 0, (int)GL_RGBA, 1u, 1u, 0, GL_RGBA, GL_UNSIGNED_BYTE, Native(color));
    }
}
