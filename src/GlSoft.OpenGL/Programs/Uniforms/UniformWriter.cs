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
        this.gl = gl;
        this.executable = executable;
        this.element = element;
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
                StoreBool(i, values[i] != 0);
        }
        else
        {
            StoreAll(MemoryMarshal.Cast<float, uint>(values));
        }
        Publish();
    }

    public void Write(ReadOnlySpan<int> values)
    {
        if (element.Type.IsSampler && !CheckTextureUnits(values))
            return;
        if (element.Type.Base == BaseType.Bool)
        {
            for (int i = 0; i < values.Length; i++)
                StoreBool(i, values[i] != 0);
        }
        else
        {
            StoreAll(MemoryMarshal.Cast<int, uint>(values));
        }
        Publish();
    }

    /// <summary>Takes matrices row by row.</summary>
    public void WriteTransposed(ReadOnlySpan<float> values)
    {
        int rows = element.Type.Rows, columns = element.Type.Columns;
        ReadOnlySpan<uint> words = MemoryMarshal.Cast<float, uint>(values);
        for (int matrix = 0; matrix < words.Length; matrix += rows * columns)
        {
            for (int row = 0; row < rows; row++)
            {
                for (int column = 0; column < columns; column++)
                    Store(matrix + (column * rows) + row, words[matrix + (row * columns) + column]);
            }
        }
        Publish();
    }

    /// <summary>A bool takes floats or ints, and a sampler takes ints (OpenGL 2.1, section 2.15.3).</summary>
    private static bool Accepts(BasicType declared, BasicType given)
    {
        BaseType wanted = declared.IsSampler ? BaseType.Int : declared.Base;
        bool takesBase = wanted == given.Base || wanted == BaseType.Bool;
        return takesBase && declared.Rows == given.Rows && declared.Columns == given.Columns;
    }

    private static bool RefuseType(Context gl, int location, BasicType declared, BasicType given) => gl.Refuse(
        GL_INVALID_OPERATION,
        $"the uniform at location {location} is a {GlslTypeNames.Of(declared)}, not a {GlslTypeNames.Of(given)}");

    private readonly bool CheckTextureUnits(ReadOnlySpan<int> units)
    {
        int wrong = units.IndexOfAnyExceptInRange(0, GlslLimits.CombinedTextureImageUnits - 1);
        return wrong < 0 || gl.Refuse(GL_INVALID_VALUE, $"the sampler's value {units[wrong]} is not the number of a texture image unit");
    }

    private void StoreAll(ReadOnlySpan<uint> words)
    {
        if (words.SequenceEqual(stored))
            return;
        BeginChange();
        words.CopyTo(stored);
    }

    private void StoreBool(int index, bool truth) => Store(index, truth ? 1u : 0u);

    private void Store(int index, uint word)
    {
        if (stored[index] == word)
            return;
        if (!hasChanged)
            BeginChange();
        stored[index] = word;
    }

    /// <summary>Vertices that are waiting must be drawn with the old values.</summary>
    private void BeginChange()
    {
        gl.FlushVertices();
        hasChanged = true;
    }

    /// <summary>Tells the stages that read the uniform of any change.</summary>
    private readonly void Publish()
    {
        if (!hasChanged)
            return;
        if (element.FeedsVertices && executable.Vertex is { } vertex)
            gl.Programs.Vertex.NoteUniformChange(vertex, element.Offset, stored);
        if (element.FeedsFragments && executable.Fragment is { } fragment)
            gl.Programs.Fragment.NoteUniformChange(fragment, element.Offset, stored);
        gl.Dirty |= Dirty.Uniforms;
        if (!element.Type.IsSampler)
            return;
        executable.Vertex?.FollowSamplers();
        executable.Fragment?.FollowSamplers();
        gl.Dirty |= Dirty.Programs;
    }
}
