using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Environments;

/// <summary>
/// Turns a unit's environment into the renderer's combiners (tables 3.22 to 3.26). Where the channels that a texel has filled
/// in allow it, the alpha combiner is made equal to the colour's, which the renderer computes in one pass.
/// </summary>
/// <param name="unit">The unit's index.</param>
/// <param name="baseFormat">The base internal format of its texture.</param>
/// <param name="texturing">A bit for each unit that has a complete texture.</param>
internal struct EnvironmentLowering(int unit, GLenum baseFormat, int texturing)
{
    private bool readsMissingTexture;

    private static CombinerOperand Previous => new(ColorSource.Previous);

    private static CombinerOperand One => new(ColorSource.Zero, Inverted: true);

    private static Combiner Unchanged => new(CombineFunction.Replace, Previous);

    private readonly CombinerOperand Texel => new(ColorSource.Texture0 + (byte)unit);

    private readonly Combiner Modulated => new(CombineFunction.Modulate, Texel, Previous);

    private readonly bool IsOpaque => baseFormat is GL_RGB or GL_LUMINANCE;

    public void Lower(in TextureEnvironment environment, ref TextureUnitState state)
    {
        (Combiner color, Combiner alpha) = environment.Mode is GL_COMBINE or GL_COMBINE4_NV
            ? Combine(environment)
            : Function(environment.Mode);
        if (IsOpaque && state.Sampler.Swizzle == null && IsSame(alpha, Unchanged) && IsSame(color, Modulated))
            alpha = Modulated;
        state.Color = color;
        state.Alpha = color.Function != CombineFunction.Dot3 && IsSame(ForAlpha(color), alpha) ? color : alpha;
        state.Constant = environment.Color;

        // ARB_texture_env_crossbar turns a unit off that reads a missing texture; NV_texture_env_combine4 gives it ones.
        bool isOff = readsMissingTexture && environment.Mode == GL_COMBINE;
        state.Combines = !isOff && !(IsSame(color, Unchanged) && IsSame(alpha, Unchanged));
    }

    private readonly (Combiner Color, Combiner Alpha) Function(GLenum mode)
    {
        Combiner function = mode switch
        {
            GL_MODULATE => Modulated,
            GL_ADD => new(CombineFunction.Add, Texel, Previous),
            GL_BLEND => new(CombineFunction.Interpolate, new(ColorSource.Constant), Previous, Texel),
            GL_DECAL when baseFormat == GL_RGBA => new(CombineFunction.Interpolate, Texel, Previous, Texel with { Alpha = true }),
            GL_DECAL when baseFormat != GL_RGB => Unchanged,
            _ => new(CombineFunction.Replace, Texel),
        };
        Combiner alpha =
            IsOpaque || mode == GL_DECAL ? Unchanged
            : mode is GL_ADD or GL_BLEND && baseFormat != GL_INTENSITY ? Modulated
            : function;
        return (baseFormat == GL_ALPHA ? Unchanged : function, alpha);
    }

    private (Combiner Color, Combiner Alpha) Combine(in TextureEnvironment environment)
    {
        bool hasFour = environment.Mode == GL_COMBINE4_NV;
        Combiner color = Combine(environment.Rgb, hasFour);
        return environment.Rgb.Function switch
        {
            GL_DOT3_RGBA => (color, color with { ScaleShift = (byte)environment.Alpha.ScaleShift }),
            GL_DOT3_RGBA_EXT => (color, color),
            _ => (color, ForAlpha(Combine(environment.Alpha, hasFour))),
        };
    }

    /// <summary>Only the arguments that the function uses are lowered, as only they can read a missing texture.</summary>
    private Combiner Combine(in CombineSettings half, bool hasFour)
    {
        (CombineFunction function, int arguments) = half.Function switch
        {
            GL_REPLACE => (CombineFunction.Replace, 1),
            GL_MODULATE => (CombineFunction.Modulate, 2),
            GL_ADD => hasFour ? (CombineFunction.AddProducts, 4) : (CombineFunction.Add, 2),
            GL_ADD_SIGNED => hasFour ? (CombineFunction.AddProductsSigned, 4) : (CombineFunction.AddSigned, 2),
            GL_SUBTRACT => (CombineFunction.Subtract, 2),
            GL_INTERPOLATE => (CombineFunction.Interpolate, 3),
            GL_MODULATE_ADD_ATI => (CombineFunction.AddProducts, 3),
            GL_MODULATE_SIGNED_ADD_ATI => (CombineFunction.AddProductsSigned, 3),
            GL_MODULATE_SUBTRACT_ATI => (CombineFunction.SubtractProducts, 3),
            _ => (CombineFunction.Dot3, 2),
        };
        Four<CombinerOperand> a = default;
        for (int i = 0; i < arguments; i++)
            a[i] = Argument(half.Sources[i], half.Operands[i]);

        // EXT_texture_env_dot3 ignores the scale, where its ARB successor does not.
        byte shift = (byte)(half.Function is GL_DOT3_RGB_EXT or GL_DOT3_RGBA_EXT ? 0 : half.ScaleShift);
        if (half.Function is >= GL_MODULATE_ADD_ATI and <= GL_MODULATE_SUBTRACT_ATI)
            return new(function, a[0], a[2], a[1], One, shift);

        // One order for operands that commute, so that more halves come out equal.
        if (function is CombineFunction.Modulate or CombineFunction.Add or CombineFunction.AddSigned && a[0].Source < a[1].Source)
            (a[0], a[1]) = (a[1], a[0]);
        return new(function, a[0], a[1], a[2], a[3], shift);
    }

    private CombinerOperand Argument(GLenum source, GLenum operand)
    {
        CombinerOperand value = source switch
        {
            GL_TEXTURE => Texel,
            GL_PREVIOUS => Previous,
            GL_CONSTANT => new(ColorSource.Constant),
            GL_PRIMARY_COLOR => new(ColorSource.Primary),
            GL_ZERO => default,
            GL_ONE => One,
            _ => TexelOf((int)(source - GL_TEXTURE0)),
        };
        bool inverts = operand is GL_ONE_MINUS_SRC_COLOR or GL_ONE_MINUS_SRC_ALPHA;
        return new(value.Source, Alpha: operand is GL_SRC_ALPHA or GL_ONE_MINUS_SRC_ALPHA, Inverted: value.Inverted != inverts);
    }

    private CombinerOperand TexelOf(int other)
    {
        if ((texturing & (1 << other)) != 0)
            return new(ColorSource.Texture0 + (byte)other);
        readsMissingTexture = true;
        return One;
    }

    /// <summary>An alpha combiner reads only alphas, so its operands need not say so.</summary>
    private static Combiner ForAlpha(Combiner c) =>
        c with { A = ForAlpha(c.A), B = ForAlpha(c.B), C = ForAlpha(c.C), D = ForAlpha(c.D) };

    private static CombinerOperand ForAlpha(CombinerOperand operand) => operand with { Alpha = false };

    private static bool IsSame(Combiner left, Combiner right) => Bits.AreSame(left, right);
}
