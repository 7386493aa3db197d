using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Glsl.Language;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>The texture lookup functions of GLSL 1.20, section 8.7, ARB_texture_rectangle and ARB_shader_texture_lod.</summary>
internal static class TextureFunctions
{
    public static BuiltInFunction[] Prototypes(string name) => name switch
    {
        "texture1D" => WithOptionalBias("vec4 texture1D(sampler1D, float)"),
        "texture1DProj" =>
        [
            .. WithOptionalBias("vec4 texture1DProj(sampler1D, vec2)"),
            .. WithOptionalBias("vec4 texture1DProj(sampler1D, vec4)"),
        ],
        "texture2D" => WithOptionalBias("vec4 texture2D(sampler2D, vec2)"),
        "texture2DProj" =>
        [
            .. WithOptionalBias("vec4 texture2DProj(sampler2D, vec3)"),
            .. WithOptionalBias("vec4 texture2DProj(sampler2D, vec4)"),
        ],
        "texture3D" => WithOptionalBias("vec4 texture3D(sampler3D, vec3)"),
        "texture3DProj" => WithOptionalBias("vec4 texture3DProj(sampler3D, vec4)"),
        "textureCube" => WithOptionalBias("vec4 textureCube(samplerCube, vec3)"),
        "shadow1D" => WithOptionalBias("vec4 shadow1D(sampler1DShadow, vec3)"),
        "shadow2D" => WithOptionalBias("vec4 shadow2D(sampler2DShadow, vec3)"),
        "shadow1DProj" => WithOptionalBias("vec4 shadow1DProj(sampler1DShadow, vec4)"),
        "shadow2DProj" => WithOptionalBias("vec4 shadow2DProj(sampler2DShadow, vec4)"),

        "texture1DLod" => WithLod("vec4 texture1DLod(sampler1D, float, float)"),
        "texture1DProjLod" =>
        [
            .. WithLod("vec4 texture1DProjLod(sampler1D, vec2, float)"),
            .. WithLod("vec4 texture1DProjLod(sampler1D, vec4, float)"),
        ],
        "texture2DLod" => WithLod("vec4 texture2DLod(sampler2D, vec2, float)"),
        "texture2DProjLod" =>
        [
            .. WithLod("vec4 texture2DProjLod(sampler2D, vec3, float)"),
            .. WithLod("vec4 texture2DProjLod(sampler2D, vec4, float)"),
        ],
        "texture3DLod" => WithLod("vec4 texture3DLod(sampler3D, vec3, float)"),
        "texture3DProjLod" => WithLod("vec4 texture3DProjLod(sampler3D, vec4, float)"),
        "textureCubeLod" => WithLod("vec4 textureCubeLod(samplerCube, vec3, float)"),
        "shadow1DLod" => WithLod("vec4 shadow1DLod(sampler1DShadow, vec3, float)"),
        "shadow2DLod" => WithLod("vec4 shadow2DLod(sampler2DShadow, vec3, float)"),
        "shadow1DProjLod" => WithLod("vec4 shadow1DProjLod(sampler1DShadow, vec4, float)"),
        "shadow2DProjLod" => WithLod("vec4 shadow2DProjLod(sampler2DShadow, vec4, float)"),

        // A rectangle texture has no mipmaps, so its lookups take neither a bias nor a level.
        "texture2DRect" => [WithoutBias("vec4 texture2DRect(sampler2DRect, vec2)", Features.RectangleTextures)],
        "texture2DRectProj" =>
        [
            WithoutBias("vec4 texture2DRectProj(sampler2DRect, vec3)", Features.RectangleTextures),
            WithoutBias("vec4 texture2DRectProj(sampler2DRect, vec4)", Features.RectangleTextures),
        ],
        "shadow2DRect" => [WithoutBias("vec4 shadow2DRect(sampler2DRectShadow, vec3)", Features.RectangleTextures)],
        "shadow2DRectProj" => [WithoutBias("vec4 shadow2DRectProj(sampler2DRectShadow, vec4)", Features.RectangleTextures)],

        "texture1DGradARB" => [WithGradients("vec4 texture1DGradARB(sampler1D, float, float, float)")],
        "texture1DProjGradARB" =>
        [
            WithGradients("vec4 texture1DProjGradARB(sampler1D, vec2, float, float)"),
            WithGradients("vec4 texture1DProjGradARB(sampler1D, vec4, float, float)"),
        ],
        "texture2DGradARB" => [WithGradients("vec4 texture2DGradARB(sampler2D, vec2, vec2, vec2)")],
        "texture2DProjGradARB" =>
        [
            WithGradients("vec4 texture2DProjGradARB(sampler2D, vec3, vec2, vec2)"),
            WithGradients("vec4 texture2DProjGradARB(sampler2D, vec4, vec2, vec2)"),
        ],
        "texture3DGradARB" => [WithGradients("vec4 texture3DGradARB(sampler3D, vec3, vec3, vec3)")],
        "texture3DProjGradARB" => [WithGradients("vec4 texture3DProjGradARB(sampler3D, vec4, vec3, vec3)")],
        "textureCubeGradARB" => [WithGradients("vec4 textureCubeGradARB(samplerCube, vec3, vec3, vec3)")],
        "shadow1DGradARB" => [WithGradients("vec4 shadow1DGradARB(sampler1DShadow, vec3, float, float)")],
        "shadow1DProjGradARB" => [WithGradients("vec4 shadow1DProjGradARB(sampler1DShadow, vec4, float, float)")],
        "shadow2DGradARB" => [WithGradients("vec4 shadow2DGradARB(sampler2DShadow, vec3, vec2, vec2)")],
        "shadow2DProjGradARB" => [WithGradients("vec4 shadow2DProjGradARB(sampler2DShadow, vec4, vec2, vec2)")],
        "texture2DRectGradARB" => [WithGradients("vec4 texture2DRectGradARB(sampler2DRect, vec2, vec2, vec2)")],
        "texture2DRectProjGradARB" =>
        [
            WithGradients("vec4 texture2DRectProjGradARB(sampler2DRect, vec3, vec2, vec2)"),
            WithGradients("vec4 texture2DRectProjGradARB(sampler2DRect, vec4, vec2, vec2)"),
        ],
        "shadow2DRectGradARB" => [WithGradients("vec4 shadow2DRectGradARB(sampler2DRectShadow, vec3, vec2, vec2)")],
        "shadow2DRectProjGradARB" => [WithGradients("vec4 shadow2DRectProjGradARB(sampler2DRectShadow, vec4, vec2, vec2)")],

        // From GLSL 1.30 on, one name serves every kind of sampler.
        "texture" =>
        [
            .. WithOptionalBias("vec4 texture(sampler1D, float)", Features.OverloadedLookups),
            .. WithOptionalBias("vec4 texture(sampler2D, vec2)", Features.OverloadedLookups),
            .. WithOptionalBias("vec4 texture(sampler3D, vec3)", Features.OverloadedLookups),
            .. WithOptionalBias("vec4 texture(samplerCube, vec3)", Features.OverloadedLookups),
        ],

        // These are the lookups of Cg.
        "tex1D" => [WithoutBias("vec4 tex1D(sampler1D, float)", Features.CgFunctions)],
        "tex2D" => [WithoutBias("vec4 tex2D(sampler2D, vec2)", Features.CgFunctions)],
        "tex3D" => [WithoutBias("vec4 tex3D(sampler3D, vec3)", Features.CgFunctions)],
        "texCUBE" => [WithoutBias("vec4 texCUBE(samplerCube, vec3)", Features.CgFunctions)],
        "texRECT" => [WithoutBias("vec4 texRECT(sampler2DRect, vec2)", Features.CgFunctions)],
        _ => [],
    };

    private static BuiltInFunction WithoutBias(string prototype, Feature? feature) =>
        new(prototype, null, feature) { Lookup = LevelChoice.Implicit };

    /// <summary>Only a fragment shader may add the bias, which is one more float.</summary>
    private static BuiltInFunction[] WithOptionalBias(string prototype, Feature? feature = null) =>
    [
        WithoutBias(prototype, feature),
        new(prototype.TrimEnd(')') + ", float)", null, feature) { Lookup = LevelChoice.Biased, Stage = ShaderStage.Fragment },
    ];

    /// <summary>Every vertex shader has these, but a fragment shader needs an extension.</summary>
    private static BuiltInFunction[] WithLod(string prototype) =>
    [
        new(prototype, null) { Lookup = LevelChoice.Explicit, Stage = ShaderStage.Vertex },
        new(prototype, null, Features.FragmentLodLookups) { Lookup = LevelChoice.Explicit, Stage = ShaderStage.Fragment },
    ];

    private static BuiltInFunction WithGradients(string prototype) =>
        new(prototype, null, Features.GradientLookups) { Lookup = LevelChoice.Gradients };
}
