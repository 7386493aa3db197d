using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>
/// A uniform of a basic type, or an array of them. Its 32-bit words are packed without gaps and matrices column by column; a
/// bool is stored as the int 0 or 1, and a sampler as the number of its texture unit.
/// </summary>
/// <param name="Name">Such as <c>lights[2].colors</c>: without the last index, if it is an array.</param>
/// <param name="Count">The number of elements: 1 if it is no array.</param>
/// <param name="Offset">Where it begins among the program's uniform words, or -1 for built-in state.</param>
public sealed record ActiveUniform(string Name, BasicType Type, int Count, bool IsArray, int Offset);

/// <param name="Location">The generic attribute of its first column, or -1 for a built-in one.</param>
public sealed record ActiveAttribute(string Name, BasicType Type, int Location);

/// <summary>A sampler that a stage reads. The uniform word at <paramref name="Offset"/> holds its texture unit.</summary>
public readonly record struct SamplerUse(BaseType Type, int Offset);

/// <summary>One stage of a linked program. The kernel of a stage without shaders does not exist.</summary>
/// <param name="Samplers">Element n feeds the kernel's texture n.</param>
/// <param name="State">The OpenGL state that it reads.</param>
/// <param name="Uniforms">Which of the program's active uniforms it reads, but for the built-in ones.</param>
public readonly record struct LinkedStage(Kernel Kernel, SamplerUse[] Samplers, StateBinding[] State, int[] Uniforms)
{
    public static LinkedStage None => new(default, [], [], []);
}
