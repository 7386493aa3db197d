using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Shaders.Glsl;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>Queries of shader and program objects (OpenGL 2.1, section 6.1.14).</summary>
public static unsafe class ObjectQueryCommands
{
    public static void GetShaderiv(Context gl, uint shader, GLenum pname, Results results)
    {
        if (GlslObject.Find<ShaderObject>(gl, shader) is { } found && !TryGet(found, pname, results))
            gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a property of a shader");
    }

    public static void GetProgramiv(Context gl, uint program, GLenum pname, Results results)
    {
        if (GlslObject.Find<ProgramObject>(gl, program) is { } found && !TryGet(found, pname, results))
            gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a property of a program");
    }

    public static void GetAttachedShaders(Context gl, uint program, int maxCount, int* count, uint* shaders)
    {
        lock (gl.Shared.Lock)
        {
            if (!GlslText.CheckBufferSize(gl, maxCount) || GlslObject.Find<ProgramObject>(gl, program) is not { } found)
                return;
            int written = shaders == null ? 0 : Math.Min(maxCount, found.Shaders.Count);
            for (int i = 0; i < written; i++)
                shaders[i] = found.Shaders[i].Name;
            if (count != null)
                *count = written;
        }
    }

    public static void GetShaderInfoLog(Context gl, uint shader, int bufSize, int* length, byte* infoLog) =>
        GetLog<ShaderObject>(gl, shader, bufSize, length, infoLog);

    public static void GetProgramInfoLog(Context gl, uint program, int bufSize, int* length, byte* infoLog) =>
        GetLog<ProgramObject>(gl, program, bufSize, length, infoLog);

    public static void GetShaderSource(Context gl, uint shader, int bufSize, int* length, byte* source)
    {
        if (GlslText.CheckBufferSize(gl, bufSize) && GlslObject.Find<ShaderObject>(gl, shader) is { } found)
            GlslText.Write(found.Source?.Text, bufSize, length, source);
    }

    internal static void GetLog<T>(Context gl, uint name, int bufSize, int* length, byte* infoLog)
        where T : GlslObject
    {
        if (GlslText.CheckBufferSize(gl, bufSize) && GlslObject.Find<T>(gl, name) is { } found)
            GlslText.Write(found.Log, bufSize, length, infoLog);
    }

    /// <summary>Returns false if that kind of object does not have the property.</summary>
    internal static bool TryGet(GlslObject asked, GLenum pname, Results results)
    {
        int? value = (pname, asked) switch
        {
            (GL_DELETE_STATUS, _) => asked.IsFlaggedForDeletion ? 1 : 0,
            (GL_INFO_LOG_LENGTH, _) => GlslText.BufferSizeFor(asked.Log.Length),
            (GL_SHADER_TYPE, ShaderObject shader) => (int)(shader.Stage == ShaderStage.Vertex ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER),
            (GL_COMPILE_STATUS, ShaderObject shader) => shader.Compiled != null ? 1 : 0,
            (GL_SHADER_SOURCE_LENGTH, ShaderObject shader) => shader.Source is { } source ? source.Text.Length + 1 : 0,
            (GL_LINK_STATUS, ProgramObject program) => program.Executable != null ? 1 : 0,
            (GL_VALIDATE_STATUS, ProgramObject program) => program.IsValidated ? 1 : 0,
            (GL_ATTACHED_SHADERS, ProgramObject program) => program.Shaders.Count,
            (GL_ACTIVE_ATTRIBUTES, ProgramObject program) => program.Executable?.Attributes.Length ?? 0,
            (GL_ACTIVE_UNIFORMS, ProgramObject program) => program.Executable?.Uniforms.Length ?? 0,
            (GL_ACTIVE_ATTRIBUTE_MAX_LENGTH, ProgramObject program) => VariableQueryCommands.AttributeNameBufferSize(program.Executable),
            (GL_ACTIVE_UNIFORM_MAX_LENGTH, ProgramObject program) => VariableQueryCommands.UniformNameBufferSize(program.Executable),
            _ => null,
        };
        if (value is { } known)
            results.Put(known);
        return value != null;
    }
}
