namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>The places of all the values that enter a program's stages from outside.</summary>
internal sealed record ProgramLayout(UniformLayout Uniforms, VaryingLayout Varyings, AttributeLayout Attributes);
