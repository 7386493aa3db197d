namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>Where the values that enter a program's stages lie.</summary>
internal sealed record ProgramLayout(UniformLayout Uniforms, VaryingLayout Varyings, AttributeLayout Attributes);
