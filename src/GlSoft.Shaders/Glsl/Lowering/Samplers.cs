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
    /// <summary>Which component of a shadow lookup's coordinates is the reference (GLSL 1.20, section 8.7).</summary>
    private const int ReferenceComponent = 2;

    private readonly HashSet<SamplerUse> mentioned = [];

    public List<SamplerUse> Textures { get; } = [];

    /// <returns>The value that stands for the sampler, which is the number of its uniform word.</returns>
    public Scalar Mention(BaseType type, int word)
    {
        mentioned.Add(new SamplerUse(type, word));
        return Scalar.Of(word);
    }

    /// <param name="operands">The sampler, the coordinates, and then the bias, the level or the two gradients.</param>
    public Scalar[] LookUp(Position position, TextureFunction function, Scalar[][] operands)
    {
        // Where a subscript leaves the sampler to each lane, every sampler that it might be is looked up.
        Scalar sampler = operands[0][0];
        var color = new Scalar[TextureAccess.Channels];
        foreach (SamplerUse use in sampler.IsConstant ? [new SamplerUse(function.Sampler, sampler.Integer)] : mentioned)
        {
            if (use.Type != function.Sampler || !mentioned.Contains(use))
                continue;
            Value[] texel = Describe(TextureOf(use, position), function, operands).Emit(builder);
            Scalar isChosen = Scalar.Equal(sampler, Scalar.Of(use.Offset));
            for (int i = 0; i < color.Length; i++)
                color[i] = Scalar.Select(isChosen, new Scalar(builder, texel[i]), color[i]);
        }
        return color;
    }

    private static TextureAccess Describe(int texture, TextureFunction function, Scalar[][] operands)
    {
        Scalar[] given = operands[1];
        Scalar divisor = function.IsProjective ? given[^1] : 1;
        Scalar[] coordinates = Array.ConvertAll(given[..function.Dimensions], coordinate => coordinate / divisor);
        var access = new TextureAccess(new TextureMode((byte)texture, function.Choice));
        access.With(TextureOperand.Coordinates, ValuesOf(coordinates));
        if (function.IsShadow)
            access.With(TextureOperand.Reference, (given[ReferenceComponent] / divisor).Value);
        if (function.Choice == LevelChoice.Gradients)
            access.With(TextureOperand.GradientX, ValuesOf(operands[2])).With(TextureOperand.GradientY, ValuesOf(operands[3]));
        else if (function.Choice != LevelChoice.Implicit)
            access.With(TextureOperand.Level, ValuesOf(operands[2]));
        return access;
    }

    private static Value[] ValuesOf(Scalar[] scalars) => Array.ConvertAll(scalars, scalar => scalar.Value);

    private int TextureOf(SamplerUse use, Position position)
    {
        if (!Textures.Contains(use))
            Textures.Add(use);
        if (Textures.Count > GlslLimits.TextureImageUnits)
            throw position.Error($"one stage uses more than {GlslLimits.TextureImageUnits} samplers");
        return Textures.IndexOf(use);
    }
}
