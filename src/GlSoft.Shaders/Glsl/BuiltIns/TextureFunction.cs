using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>
/// A lookup of GLSL 1.20's section 8.7, ARB_texture_rectangle or ARB_shader_texture_lod. Its name says what it does: the kind of
/// sampler, then perhaps Proj, then perhaps Lod or GradARB.
/// </summary>
/// <param name="Dimensions">How many coordinates find a texel.</param>
internal sealed record TextureFunction(
    BaseType Sampler, int Dimensions, bool IsProjective = false, LevelChoice Choice = LevelChoice.Implicit)
{
    public bool IsShadow => Sampler is BaseType.Sampler1DShadow or BaseType.Sampler2DShadow or BaseType.Sampler2DRectShadow;

    private bool IsRectangle => Sampler is BaseType.Sampler2DRect or BaseType.Sampler2DRectShadow;

    public static List<Overload>? Find(string name, ShaderStage stage)
    {
        ReadOnlySpan<char> stem = name;
        LevelChoice choice = Names.StripEnding(ref stem, "Lod") ? LevelChoice.Explicit
            : Names.StripEnding(ref stem, "GradARB") ? LevelChoice.Gradients
            : LevelChoice.Implicit;
        bool isProjective = Names.StripEnding(ref stem, "Proj");
        TextureFunction? plain = stem switch
        {
            "texture1D" => new(BaseType.Sampler1D, 1),
            "texture2D" => new(BaseType.Sampler2D, 2),
            "texture3D" => new(BaseType.Sampler3D, 3),
            "textureCube" when !isProjective => new(BaseType.SamplerCube, 3),
            "shadow1D" => new(BaseType.Sampler1DShadow, 1),
            "shadow2D" => new(BaseType.Sampler2DShadow, 2),
            "texture2DRect" when choice != LevelChoice.Explicit => new(BaseType.Sampler2DRect, 2),
            "shadow2DRect" when choice != LevelChoice.Explicit => new(BaseType.Sampler2DRectShadow, 2),
            _ => null,
        };
        return plain == null ? null : (plain with { IsProjective = isProjective, Choice = choice }).Overloads(stage);
    }

    private List<Overload> Overloads(ShaderStage stage)
    {
        int size = (IsShadow ? 3 : Dimensions) + (IsProjective ? 1 : 0);
        List<Overload> overloads = [Taking(size, stage)];
        if (IsProjective && size < 4)
            overloads.Add(Taking(4, stage));
        if (Choice == LevelChoice.Implicit && stage == ShaderStage.Fragment && !IsRectangle)
            overloads.AddRange((this with { Choice = LevelChoice.Biased }).Overloads(stage));
        return overloads;
    }

    private Overload Taking(int coordinates, ShaderStage stage)
    {
        GlslType[] level = Choice switch
        {
            LevelChoice.Implicit => [],
            LevelChoice.Gradients => [BasicTypes.Vector(Dimensions), BasicTypes.Vector(Dimensions)],
            _ => [BasicTypes.Float],
        };
        bool needsLod = Choice == LevelChoice.Gradients || (Choice == LevelChoice.Explicit && stage == ShaderStage.Fragment);
        return new Overload(BasicTypes.Vector(4), [BasicTypes.Of(Sampler), BasicTypes.Vector(coordinates), .. level], null)
        {
            Texture = this,
            Needs = (needsLod ? Extensions.ShaderTextureLod : 0) | (IsRectangle ? Extensions.TextureRectangle : 0),
        };
    }
}
