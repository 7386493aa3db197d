using System.Text;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Programs.Uniforms;
using GlSoft.Shaders.Glsl.Linking;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>Queries of a program's attributes and uniforms (OpenGL 2.1, sections 2.15.3 and 6.1.14).</summary>
public static unsafe class VariableQueryCommands
{
    public static void GetActiveAttrib(Context gl, uint program, uint index, int bufSize, int* length, int* size, GLenum* type, byte* name)
    {
        if (GlslText.CheckBufferSize(gl, bufSize) && GlslObject.Find<ProgramObject>(gl, program) is { } found
            && FindActive(gl, found.Executable?.Attributes, index) is { } attribute)
        {
            GlslText.Write(attribute.Name, bufSize, length, name);
            WriteSizeAndType(count: 1, attribute.Type, size, type);
        }
    }

    public static void GetActiveUniform(Context gl, uint program, uint index, int bufSize, int* length, int* size, GLenum* type, byte* name)
    {
        if (GlslText.CheckBufferSize(gl, bufSize) && GlslObject.Find<ProgramObject>(gl, program) is { } found
            && FindActive(gl, found.Executable?.Uniforms, index) is { } uniform)
        {
            GlslText.Write(ReportedName(uniform), bufSize, length, name);
            WriteSizeAndType(uniform.Count, uniform.Type, size, type);
        }
    }

    public static int GetAttribLocation(Context gl, uint program, byte* name)
    {
        ReadOnlySpan<byte> wanted = GlslText.Read(name);
        foreach (ActiveAttribute attribute in ProgramCommands.FindLinked(gl, program)?.Attributes ?? [])
        {
            if (Ascii.Equals(wanted, attribute.Name))
                return attribute.Location;
        }
        return -1;
    }

    public static int GetUniformLocation(Context gl, uint program, byte* name) =>
        ProgramCommands.FindLinked(gl, program)?.Locations.Find(GlslText.Read(name)) ?? -1;

    public static void GetUniform(Context gl, uint program, int location, Results results)
    {
        if (ProgramCommands.FindLinked(gl, program) is not { } executable)
            return;
        if (executable.Locations.TryGet(location, out UniformElement element))
            element.Query(executable.Values, results);
        else
            gl.Fail(GL_INVALID_OPERATION, $"program {program} has no uniform at location {location}");
    }

    internal static int AttributeNameBufferSize(Executable? executable)
    {
        int longest = 0;
        foreach (ActiveAttribute attribute in executable?.Attributes ?? [])
            longest = Math.Max(longest, attribute.Name.Length);
        return GlslText.BufferSizeFor(longest);
    }

    internal static int UniformNameBufferSize(Executable? executable)
    {
        int longest = 0;
        foreach (ActiveUniform uniform in executable?.Uniforms ?? [])
            longest = Math.Max(longest, ReportedName(uniform).Length);
        return GlslText.BufferSizeFor(longest);
    }

    /// <summary>OpenGL 2.1 allows an array's name with or without "[0]". Later versions demand it, and programs expect it.</summary>
    private static string ReportedName(ActiveUniform uniform) => uniform.IsArray ? uniform.Name + "[0]" : uniform.Name;

    private static T? FindActive<T>(Context gl, T[]? variables, uint index)
        where T : class
    {
        if (variables != null && index < variables.Length)
            return variables[index];
        gl.Fail(GL_INVALID_VALUE, $"index {index} is not less than the number of active variables, {variables?.Length ?? 0}");
        return null;
    }

    private static void WriteSizeAndType(int count, BasicType basic, int* size, GLenum* type)
    {
        if (size != null)
            *size = count;
        if (type != null)
            *type = GlslTypeNames.Of(basic);
    }
}
