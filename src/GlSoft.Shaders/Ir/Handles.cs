using System.Diagnostics;

namespace GlSoft.Shaders.Ir;

/// <summary>A scalar that can be assigned. It keeps the type of its initial value.</summary>
public readonly record struct ScalarVariable(int Index);

/// <summary>An open block or loop, which <see cref="ShaderBuilder.Exit"/> can leave.</summary>
public readonly record struct Label(int Depth);

/// <summary>A run of words in the memory that each lane has to itself.</summary>
public readonly record struct LocalArray(int FirstWord, int Length)
{
    public LocalArray Slice(int start, int length)
    {
        Debug.Assert(start >= 0 && length > 0 && start + length <= Length);
        return new LocalArray(FirstWord + start, length);
    }
}
