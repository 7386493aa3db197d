using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Linking;
using GlSoft.Shaders.Glsl.Types;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>Lowers texture lookups, and gives a stage's textures to the samplers that they use.</summary>
internal sealed class Samplers(ShaderBuilder builder)
{
    private readonly HashSet<SamplerUse> mentioned = [];

    public List<SamplerUse> Textures { get; } = [];

    /// <returns>The value that stands for the sampler.</returns>
    public Scalar Mention(BaseType type, int offset)
    {
        mentioned.Add(new SamplerUse(type, offset));
        return offset;
    }

    public Scalar[] LookUp(Position position, TextureFunction function, Scalar[][] operands)
    {
        Value[] coordinates = Array.ConvertAll(Coordinates(function, operands[1]), each => each.In(builder));
        Scalar[] level = function.Choice switch
        {
            LevelChoice.Implicit => [],
            LevelChoice.Gradients => [.. operands[2], .. operands[3]],
            _ => operands[2],
        };

        // Where a subscript leaves the sampler to each lane, every sampler that it might be is looked up.
        Scalar sampler = operands[0][0];
        Scalar[] color = new Scalar[4];
        foreach (SamplerUse use in sampler.IsConstant ? [new SamplerUse(function.Sampler, sampler.Integer)] : mentioned)
        {
            if (use.Type != function.Sampler || !mentioned.Contains(use))
                continue;
            Value[] texel =
                builder.Sample(TextureOf(use, position), coordinates, function.Choice, Array.ConvertAll(level, each => each.In(builder)));
            for (int i = 0; i < color.Length; i++)
                color[i] = Scalar.Select(Scalar.Equal(sampler, use.Offset), new Scalar(builder, texel[i], isTruth: false), color[i]);
        }
        return color;
    }

    private static Scalar[] Coordinates(TextureFunction function, Scalar[] given)
    {
        Scalar[] used = function.IsShadow ? [given[0], function.Dimensions > 1 ? given[1] : 0, given[2]] : given[..function.Dimensions];
        return function.IsProjective ? Array.ConvertAll(used, each => each / given[^1]) : used;
    }

    private int TextureOf(SamplerUse use, Position position)
    {
        if (!Textures.Contains(use))
            Textures.Add(use);
        if (Textures.Count > GlslLimits.TextureImageUnits)
            throw position.Error($"one stage uses more than {GlslLimits.TextureImageUnits} samplers");
        return Textures.IndexOf(use);
    }
}
