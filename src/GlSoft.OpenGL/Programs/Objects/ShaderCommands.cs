using System.Runtime.InteropServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Shaders.Glsl;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>Shader objects (OpenGL 2.1, section 2.15.1).</summary>
public static unsafe class ShaderCommands
{
    /// <summary>Any negative length means that a string ends at its null character.</summary>
    private const int NullTerminated = -1;

    public static uint CreateShader(Context gl, GLenum type)
    {
        if (type is not (GL_VERTEX_SHADER or GL_FRAGMENT_SHADER))
        {
            gl.Fail(GL_INVALID_ENUM, $"type {type} is neither VERTEX_SHADER nor FRAGMENT_SHADER");
            return 0;
        }
        var shader = new ShaderObject(GlslObject.NewName(gl), type == GL_VERTEX_SHADER ? ShaderStage.Vertex : ShaderStage.Fragment);
        gl.Programs.Names.Add(shader);
        return shader.Name;
    }

    public static bool IsShader(Context gl, uint shader) => gl.Programs.Names.Find(shader) is ShaderObject;

    public static void DeleteShader(Context gl, uint shader) => GlslObject.Delete<ShaderObject>(gl, shader);

    public static void ShaderSource(Context gl, uint shader, int count, byte** strings, int* lengths)
    {
        if (GlslObject.Find<ShaderObject>(gl, shader) is not { } found)
            return;
        if (count < 0)
            gl.Fail(GL_INVALID_VALUE, $"count {count} is negative");
        else if (count > 0 && Guards.RefuseNull(gl, strings))
            return;
        else if (JoinStrings(strings, lengths, count) is { } source)
            found.Source = source;
        else
            gl.Fail(GL_INVALID_OPERATION, $"one of the {count} strings for shader {shader} is null");
    }

    /// <summary>Compiles outside the share group's lock, so that other contexts go on drawing.</summary>
    public static void CompileShader(Context gl, uint shader)
    {
        if (GlslObject.Find<ShaderObject>(gl, shader) is not { } found)
            return;
        GlslOptions options = gl.Capabilities.Glsl;
        CompiledShader? compiled = null;
        if (found.Source is { } source)
            compiled = CompiledShader.Compile(found.Stage, options, source.Text, source.Starts);
        lock (gl.Shared.Lock)
        {
            found.Compiled = compiled is { Succeeded: true } ? compiled : null;
            found.Log = compiled?.Log ?? "error: the shader has no source\n";
        }
        if (found.Compiled == null)
            gl.Errors.ReportCompilerLog(found.Log);
    }

    /// <summary>
    /// Returns null if one of the strings is null. It keeps at most one byte more than the compiler accepts, which is enough to make
    /// compiling a longer source fail.
    /// </summary>
    private static ShaderText? JoinStrings(byte** strings, int* lengths, int count)
    {
        var starts = new int[count];
        int total = 0;
        for (int i = 0; i < count; i++)
        {
            int givenLength = lengths == null ? NullTerminated : lengths[i];
            if (strings[i] == null && givenLength != 0)
                return null;
            starts[i] = total;
            int room = GlslLimits.SourceBytes + 1 - total;
            if (room > 0)
                total += Math.Min(LengthOf(strings[i], givenLength), room);
        }

        var text = new byte[total];
        for (int i = 0; i < count; i++)
        {
            int end = i + 1 < count ? starts[i + 1] : total;
            new ReadOnlySpan<byte>(strings[i], end - starts[i]).CopyTo(text.AsSpan(starts[i]));
        }
        return new ShaderText(text, starts);
    }

    /// <summary>Many programs count the null character into a length, so it ends a string that has a length too.</summary>
    private static int LengthOf(byte* text, int givenLength)
    {
        if (givenLength < 0)
            return MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text).Length;
        int terminator = new ReadOnlySpan<byte>(text, givenLength).IndexOf((byte)0);
        return terminator >= 0 ? terminator : givenLength;
    }
}
