using GlSoft.Shaders.Execution;

namespace GlSoft.Shaders.Assembly;

public enum ParameterSource : byte
{
    Constant,
    State,
    Environment,
    Local,
}

/// <summary>What a fragment program samples from a texture image unit.</summary>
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

/// <summary>Consecutive environment or local parameters, which the uniform floats from the offset on must hold at each draw.</summary>
public readonly record struct ParameterRun(ParameterSource Source, int First, int Count, int Offset);

public readonly record struct SampledUnit(int Unit, SampledTarget Target);

/// <summary>A loaded program. Whoever assembled it holds a reference to its kernel.</summary>
/// <param name="Constants">The kernel's uniform floats, with zeros where state and parameters belong.</param>
/// <param name="Textures">Element n feeds the kernel's texture n.</param>
public sealed record AssembledProgram(
    Kernel Kernel, ProgramResources Resources, float[] Constants, StateBinding[] State, ParameterRun[] Parameters, SampledUnit[] Textures);
