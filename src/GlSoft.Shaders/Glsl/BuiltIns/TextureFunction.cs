using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>What lowering needs to know about a texture lookup.</summary>
/// <param name="IsProjective">Whether the coordinates are divided by their last component.</param>
/// <param name="Choice">How the level of detail is chosen.</param>
internal sealed record TextureFunction(BaseType Sampler, bool IsProjective, LevelChoice Choice)
{
    /// <summary>How many coordinates it takes to find a texel.</summary>
    public int Dimensions => Sampler switch
    {
        BaseType.Sampler1D or BaseType.Sampler1DShadow => 1,
        BaseType.Sampler3D or BaseType.SamplerCube => 3,
        _ => 2,
    };

    public bool IsShadow => new BasicType(Sampler).IsShadowSampler;

    /// <summary>Every lookup takes its sampler first, and the projective ones have "Proj" in their names.</summary>
    public static TextureFunction Of(Overload overload, LevelChoice choice) =>
        new(overload.Parameters[0].Base, overload.Function.Prototype.Contains("Proj"), choice);
}
