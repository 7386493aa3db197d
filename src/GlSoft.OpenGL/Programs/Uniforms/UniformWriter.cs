using System.Runtime.InteropServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Programs.Objects;
using GlSoft.Shaders.Glsl;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.OpenGL.Programs.Uniforms;

/// <summary>The words that one checked Uniform command loads. Values that are there already leave everything as it is.</summary>
internal unsafe ref struct UniformWriter
{
    private readonly Context gl;
    private readonly Executable executable;
    private readonly UniformElement element;
    private readonly Span<uint> stored;
    private bool hasChanged;

    private UniformWriter(Context gl, Executable executable, UniformElement element, int count)
    {
        (this.gl, this.executable, this.element) = (gl, executable, element);
        stored = executable.Values.AsSpan(element.Offset, Math.Min(count, element.Remaining) * element.Type.Components);
    }

    /// <summary>How many values are taken. Those past the end of an array are ignored.</summary>
    public readonly int Length => stored.Length;

    /// <summary>Records any error of the command, and says whether there is anything to write.</summary>
    public static bool TryOpen(Context gl, int location, int count, BasicType given, void* values, out UniformWriter writer)
    {
        writer = default;
        if (count < 0)
            return gl.Refuse(GL_INVALID_VALUE, $"count {count} is negative");
        if (gl.Programs.Executable is not { } executable)
            return gl.Refuse(GL_INVALID_OPERATION, "no program is in use");
        if (!executable.Locations.TryGet(location, out UniformElement element))
            return location != -1 && gl.Refuse(GL_INVALID_OPERATION, $"the program in use has no uniform at location {location}");
        if (!Accepts(element.Type, given))
            return RefuseType(gl, location, element.Type, given);
        if (count > 1 && !element.IsArray)
            return gl.Refuse(GL_INVALID_OPERATION, $"count is {count}, and the uniform at location {location} is not an array");
        writer = new UniformWriter(gl, executable, element, count);
        return count > 0 && !Guards.RefuseNull(gl, values);
    }

    public void Write(ReadOnlySpan<float> values)
    {
        if (element.Type.Base == BaseType.Bool)
        {
            for (int i = 0; i < values.Length; i++)
                Write(i, values[i] != 0 ? 1u : 0u);
        }
        else
        {
            WriteAll(MemoryMarshal.Cast<float, uint>(values));
        }
    }

    public void Write(ReadOnlySpan<int> values)
    {
        if (element.Type.IsSampler && values.ContainsAnyExceptInRange(0, GlslLimits.CombinedTextureImageUnits - 1))
        {
            int unit = values[values.IndexOfAnyExceptInRange(0, GlslLimits.CombinedTextureImageUnits - 1)];
            gl.Fail(GL_INVALID_VALUE, $"the sampler's value {unit} is not the number of a texture image unit");
            return;
        }
        for (int i = 0; i < values.Length; i++)
            Write(i, element.Type.Base == BaseType.Bool && values[i] != 0 ? 1u : (uint)values[i]);
        if (!hasChanged || !element.Type.IsSampler)
            return;
        executable.Vertex?.FollowSamplers();
        executable.Fragment?.FollowSamplers();
        gl.Dirty |= Dirty.Programs;
    }

    /// <summary>Takes matrices row by row.</summary>
    public void WriteTransposed(ReadOnlySpan<float> values)
    {
        var (_, rows, columns) = element.Type;
        for (int matrix = 0, next = 0; matrix < values.Length; matrix += rows * columns)
        {
            for (int row = 0; row < rows; row++)
            {
                for (int column = 0; column < columns; column++)
                    Write(matrix + (column * rows) + row, BitConverter.SingleToUInt32Bits(values[next++]));
            }
        }
    }

    private static bool Accepts(BasicType declared, BasicType given) =>
        declared.Rows == given.Rows && declared.Columns == given.Columns
        && (declared.Base == given.Base || declared.Base == BaseType.Bool || (declared.IsSampler && given.Base == BaseType.Int));

    private void WriteAll(ReadOnlySpan<uint> words)
    {
        if (words.SequenceEqual(stored))
            return;
        PrepareChange();
        words.CopyTo(stored);
    }

    private void Write(int index, uint value)
    {
        if (stored[index] == value)
            return;
        if (!hasChanged)
            PrepareChange();
        stored[index] = value;
    }

    private void PrepareChange()
    {
        hasChanged = true;
        gl.FlushVertices();
        if (element.FeedsVertices)
            executable.Vertex?.Version += 1;
        if (element.FeedsFragments)
            executable.Fragment?.Version += 1;
        gl.Dirty |= Dirty.Uniforms;
    }

    private static bool RefuseType(Context gl, int location, BasicType declared, BasicType given) => gl.Refuse(
        GL_INVALID_OPERATION,
        $"the uniform at location {location} is a {GlslTypeNames.Of(declared)}, not a {GlslTypeNames.Of(given)}");
}
