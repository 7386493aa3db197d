using GlSoft.OpenGL.Contexts;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.OpenGL.Programs.Uniforms;

/// <summary>Loading the current program's uniforms (OpenGL 2.1, section 2.15.3).</summary>
public static unsafe class UniformCommands
{
    public static void Uniform1f(Context gl, int location, float x) => SetFloat(gl, location, [x]);

    public static void Uniform2f(Context gl, int location, float x, float y) => SetFloat(gl, location, [x, y]);

    public static void Uniform3f(Context gl, int location, float x, float y, float z) => SetFloat(gl, location, [x, y, z]);

    public static void Uniform4f(Context gl, int location, float x, float y, float z, float w) => SetFloat(gl, location, [x, y, z, w]);

    public static void Uniform1i(Context gl, int location, int x) => SetInt(gl, location, [x]);

    public static void Uniform2i(Context gl, int location, int x, int y) => SetInt(gl, location, [x, y]);

    public static void Uniform3i(Context gl, int location, int x, int y, int z) => SetInt(gl, location, [x, y, z]);

    public static void Uniform4i(Context gl, int location, int x, int y, int z, int w) => SetInt(gl, location, [x, y, z, w]);

    public static void Uniform1fv(Context gl, int location, int count, float* value) => SetFloats(gl, location, count, 1, value);

    public static void Uniform2fv(Context gl, int location, int count, float* value) => SetFloats(gl, location, count, 2, value);

    public static void Uniform3fv(Context gl, int location, int count, float* value) => SetFloats(gl, location, count, 3, value);

    public static void Uniform4fv(Context gl, int location, int count, float* value) => SetFloats(gl, location, count, 4, value);

    public static void Uniform1iv(Context gl, int location, int count, int* value) => SetInts(gl, location, count, 1, value);

    public static void Uniform2iv(Context gl, int location, int count, int* value) => SetInts(gl, location, count, 2, value);

    public static void Uniform3iv(Context gl, int location, int count, int* value) => SetInts(gl, location, count, 3, value);

    public static void Uniform4iv(Context gl, int location, int count, int* value) => SetInts(gl, location, count, 4, value);

    public static void UniformMatrix2fv(Context gl, int location, int count, bool transpose, float* value) =>
        SetMatrices(gl, location, count, 2, 2, transpose, value);

    public static void UniformMatrix3fv(Context gl, int location, int count, bool transpose, float* value) =>
        SetMatrices(gl, location, count, 3, 3, transpose, value);

    public static void UniformMatrix4fv(Context gl, int location, int count, bool transpose, float* value) =>
        SetMatrices(gl, location, count, 4, 4, transpose, value);

    public static void UniformMatrix2x3fv(Context gl, int location, int count, bool transpose, float* value) =>
        SetMatrices(gl, location, count, 2, 3, transpose, value);

    public static void UniformMatrix2x4fv(Context gl, int location, int count, bool transpose, float* value) =>
        SetMatrices(gl, location, count, 2, 4, transpose, value);

    public static void UniformMatrix3x2fv(Context gl, int location, int count, bool transpose, float* value) =>
        SetMatrices(gl, location, count, 3, 2, transpose, value);

    public static void UniformMatrix3x4fv(Context gl, int location, int count, bool transpose, float* value) =>
        SetMatrices(gl, location, count, 3, 4, transpose, value);

    public static void UniformMatrix4x2fv(Context gl, int location, int count, bool transpose, float* value) =>
        SetMatrices(gl, location, count, 4, 2, transpose, value);

    public static void UniformMatrix4x3fv(Context gl, int location, int count, bool transpose, float* value) =>
        SetMatrices(gl, location, count, 4, 3, transpose, value);

    private static void SetFloat(Context gl, int location, ReadOnlySpan<float> components)
    {
        fixed (float* value = components)
            SetFloats(gl, location, 1, components.Length, value);
    }

    private static void SetInt(Context gl, int location, ReadOnlySpan<int> components)
    {
        fixed (int* value = components)
            SetInts(gl, location, 1, components.Length, value);
    }

    private static void SetFloats(Context gl, int location, int count, int size, float* values)
    {
        if (UniformWriter.TryOpen(gl, location, count, new BasicType(BaseType.Float, size), values, out UniformWriter writer))
            writer.Write(new ReadOnlySpan<float>(values, writer.Length));
    }

    private static void SetInts(Context gl, int location, int count, int size, int* values)
    {
        if (UniformWriter.TryOpen(gl, location, count, new BasicType(BaseType.Int, size), values, out UniformWriter writer))
            writer.Write(new ReadOnlySpan<int>(values, writer.Length));
    }

    private static void SetMatrices(Context gl, int location, int count, int columns, int rows, bool transpose, float* values)
    {
        if (!UniformWriter.TryOpen(gl, location, count, new BasicType(BaseType.Float, rows, columns), values, out UniformWriter writer))
            return;
        if (transpose)
            writer.WriteTransposed(new ReadOnlySpan<float>(values, writer.Length));
        else
            writer.Write(new ReadOnlySpan<float>(values, writer.Length));
    }
}
