using GlSoft.Shaders.Execution;

namespace GlSoft.Shaders.Assembly;

/// <summary>Where the value of a program parameter comes from.</summary>
public enum ParameterSource : byte
{
    Constant,
    State,
    Environment,
    Local,
}

/// <summary>The texture target that a fragment program samples on a texture image unit.</summary>
public enum SampledTarget : byte
{
    None,
    Texture1D,
    Texture2D,
    Texture3D,
    Cube,
    Rectangle,
    Shadow1D,
    Shadow2D,
    ShadowRectangle,
}

/// <summary>Consecutive environment or local parameters, which must be copied to the kernel's uniforms for each draw.</summary>
/// <param name="First">The number of the first parameter.</param>
/// <param name="Offset">The uniform float at which the first parameter goes.</param>
public readonly record struct ParameterRun(ParameterSource Source, int First, int Count, int Offset);

public readonly record struct SampledUnit(int Unit, SampledTarget Target);

/// <summary>A loaded program. Whoever assembled it holds a reference to its kernel, and must release it.</summary>
/// <param name="Constants">The kernel's uniform floats, with zeros where state and parameters belong.</param>
/// <param name="Textures">Element n feeds the kernel's texture n.</param>
public sealed record AssembledProgram(
    Kernel Kernel, ProgramResources Resources, float[] Constants, StateBinding[] State, ParameterRun[] Parameters, SampledUnit[] Textures);
