using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Fragments;

/// <summary>The names of the renderer's per-fragment choices, each list in its enum's order.</summary>
internal static class FragmentNames
{
    public static ReadOnlySpan<GLenum> BlendFactors =>
    [
        GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA,
        GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR, GL_CONSTANT_ALPHA,
        GL_ONE_MINUS_CONSTANT_ALPHA, GL_SRC_ALPHA_SATURATE,
    ];

    public static ReadOnlySpan<GLenum> BlendEquations => [GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX];

    public static ReadOnlySpan<GLenum> StencilOps =>
        [GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP];

    /// <summary>From <see cref="FogMode.Linear"/> on.</summary>
    public static ReadOnlySpan<GLenum> FogModes => [GL_LINEAR, GL_EXP, GL_EXP2];

    public static ReadOnlySpan<GLenum> FogDistances => [GL_EYE_PLANE_ABSOLUTE_NV, GL_EYE_PLANE, GL_EYE_RADIAL_NV];

    public static GLenum Name(this Comparison comparison) => GL_NEVER + (uint)comparison;

    public static GLenum Name(this BlendFactor factor) => BlendFactors[(int)factor];

    public static GLenum Name(this StencilOp operation) => StencilOps[(int)operation];
}
