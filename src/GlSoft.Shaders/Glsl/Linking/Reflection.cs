using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>
/// A uniform of a basic type, or an array of them. Its 32-bit words are packed without gaps, and a matrix column by column. A bool is
/// stored as the int 0 or 1, and a sampler as the number of its texture unit.
/// </summary>
/// <param name="Name">A name such as <c>lights[2].colors</c>. That of an array has no last subscript.</param>
/// <param name="Count">The number of elements, which is 1 if it is not an array.</param>
/// <param name="Offset">Where it begins among the program's uniform words, or <see cref="NoOffset"/> if it is built in.</param>
public sealed record ActiveUniform(string Name, BasicType Type, int Count, bool IsArray, int Offset)
{
    public const int NoOffset = -1;
}

/// <summary>An attribute that reachable code reads.</summary>
/// <param name="Location">The generic attribute of its first column, or <see cref="NoLocation"/> if it is built in.</param>
public sealed record ActiveAttribute(string Name, BasicType Type, int Location)
{
    public const int NoLocation = -1;
}

/// <summary>A sampler that a stage reads. The uniform word at <paramref name="Offset"/> holds its texture unit.</summary>
public readonly record struct SamplerUse(BaseType Type, int Offset);

/// <summary>One stage of a linked program. If the program has no shader of that stage, its kernel does not exist.</summary>
/// <param name="Samplers">Element n feeds the kernel's texture n.</param>
/// <param name="State">The OpenGL state that it reads through built-in uniforms.</param>
/// <param name="Uniforms">The indices in <see cref="LinkedProgram.Uniforms"/> of the other uniforms that it reads.</param>
public readonly record struct LinkedStage(Kernel Kernel, SamplerUse[] Samplers, StateBinding[] State, int[] Uniforms)
{
    public static LinkedStage None => new(default, [], [], []);

    internal void Release() => Kernel.Block.Release();
}
