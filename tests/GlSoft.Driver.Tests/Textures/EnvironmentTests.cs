using System.Numerics;

namespace GlSoft.Driver.Tests.Textures;

/// <summary>Holds texture environments to the formulas of OpenGL 1.5's tables 3.21 to 3.26 and of the combiner extensions.</summary>
public sealed unsafe class EnvironmentTests : TextureTest
{
    private static readonly GLEnum[] BaseFormats = [GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA];

    private static readonly GLEnum[] AlphaFunctions =
    [
        GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT,
        GL_MODULATE_ADD_ATI, GL_MODULATE_SIGNED_ADD_ATI, GL_MODULATE_SUBTRACT_ATI,
    ];

    private readonly Random random = new(3);

    [Theory]
    [InlineData(GL_REPLACE)]
    [InlineData(GL_MODULATE)]
    [InlineData(GL_DECAL)]
    [InlineData(GL_BLEND)]
    [InlineData(GL_ADD)]
    public void Each_texture_function_follows_its_table_for_each_base_format_on_a_chain_of_units(GLEnum mode)
    {
        GLEnum[] formats = mode == GL_DECAL ? [GL_RGB, GL_RGBA] : BaseFormats;
        for (int trial = 0; trial < 120; trial++)
        {
            Vector4 color = SetPrimary();
            for (int unit = 0; unit <= trial / 40; unit++)
            {
                GLEnum format = Pick(formats);
                Vector4 texel = SetTexture(unit, format);
                Env(GL_TEXTURE_ENV_MODE, mode);
                color = Saturate(Function(mode, format, color, texel, SetConstant()));
            }
            AssertNear(Pack(color), Sample(), tolerance: 1 + (trial / 40));
        }
    }

    [Theory]
    [InlineData(GL_COMBINE)]
    [InlineData(GL_COMBINE4_NV)]
    public void Random_combiners_follow_their_tables(GLEnum mode)
    {
        GLEnum[] alphaFunctions = mode == GL_COMBINE ? AlphaFunctions : [GL_ADD, GL_ADD_SIGNED];
        GLEnum[] colorFunctions = mode == GL_COMBINE
            ? [.. alphaFunctions, GL_DOT3_RGB, GL_DOT3_RGBA, GL_DOT3_RGB_EXT, GL_DOT3_RGBA_EXT]
            : alphaFunctions;
        for (int trial = 0; trial < 1500; trial++)
        {
            var sources =
                new Dictionary<GLEnum, Vector4> { [GL_ZERO] = Vector4.Zero, [GL_ONE] = Vector4.One, [GL_PRIMARY_COLOR] = SetPrimary() };
            sources[GL_TEXTURE5] = SetTexture(5, GL_RGBA);
            PassOn();
            sources[GL_PREVIOUS] = sources[GL_TEXTURE0] = SetTexture(0, GL_RGBA);
            Env(GL_TEXTURE_ENV_MODE, GL_REPLACE);
            sources[GL_TEXTURE] = sources[GL_TEXTURE2] = SetTexture(2, Pick(BaseFormats));
            sources[GL_CONSTANT] = SetConstant();
            Env(GL_TEXTURE_ENV_MODE, mode);

            (GLEnum colorFunction, GLEnum alphaFunction) = (Pick(colorFunctions), Pick(alphaFunctions));
            (int colorScale, int alphaScale) = (Pick([1, 1, 2, 4]), Pick([1, 1, 2, 4]));
            Vector4 color = Combine(colorFunction, SetHalf(false, colorFunction, colorScale, sources), mode == GL_COMBINE4_NV);
            Vector4 alpha = Combine(alphaFunction, SetHalf(true, alphaFunction, alphaScale, sources), mode == GL_COMBINE4_NV);

            // The EXT forms of the dot product ignore the scales.
            colorScale = colorFunction is GL_DOT3_RGB_EXT or GL_DOT3_RGBA_EXT ? 1 : colorScale;
            float finalAlpha = colorFunction == GL_DOT3_RGBA_EXT
                ? color.X
                : alphaScale * (colorFunction == GL_DOT3_RGBA ? color.X : alpha.W);
            AssertNear(Pack(Saturate((color * colorScale) with { W = finalAlpha })),
                Sample(), tolerance: 2 * Math.Max(colorScale, alphaScale));
        }
    }

    [Theory]
    [InlineData(GL_COMBINE, Blue)]
    [InlineData(GL_COMBINE4_NV, Red)]
    public void Reading_a_unit_without_a_texture_disables_COMBINE_and_gives_COMBINE4_ones(GLEnum mode, uint expected)
    {
        gl.Color3f(0, 0, 1);
        Fill(GL_TEXTURE_2D, Red);
        gl.Enable(GL_TEXTURE_2D);
        Env(GL_TEXTURE_ENV_MODE, mode);
        Env(GL_COMBINE_RGB, GL_ADD);
        Env(GL_SOURCE1_RGB, GL_TEXTURE3);
        Assert.Equal(expected, Sample() | Black);

        gl.ActiveTexture(GL_TEXTURE3);
        BindNew(GL_TEXTURE_2D);
        Fill(GL_TEXTURE_2D, Green);
        gl.Enable(GL_TEXTURE_2D);
        PassOn();
        Assert.Equal(mode == GL_COMBINE ? Yellow : Black, Sample() | Black);
    }

    [Fact]
    public void A_scaled_sum_does_not_magnify_the_rounding_of_its_terms()
    {
        Fill(GL_TEXTURE_2D, Black);
        gl.Enable(GL_TEXTURE_2D);
        gl.Color3f(0.5f, 0.5f, 0.5f);
        Env(GL_TEXTURE_ENV_MODE, GL_COMBINE);
        Env(GL_COMBINE_RGB, GL_ADD_SIGNED);
        Env(GL_SOURCE0_RGB, GL_PRIMARY_COLOR);
        Env(GL_OPERAND0_RGB, GL_ONE_MINUS_SRC_COLOR);
        Env(GL_OPERAND1_RGB, GL_ONE_MINUS_SRC_COLOR);
        gl.TexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
        AssertNear(0xFFFFFFFF, Sample());
    }

    [Fact]
    public void Binding_a_texture_of_another_format_changes_the_function()
    {
        gl.Color4f(0, 0, 1, 0);
        Env(GL_TEXTURE_ENV_MODE, GL_REPLACE);
        gl.Enable(GL_TEXTURE_2D);
        Specify(GL_TEXTURE_2D, 1, 1, [Red], format: GL_RGB);
        uint alpha = BindNew(GL_TEXTURE_2D);
        Specify(GL_TEXTURE_2D, 1, 1, [Red], format: GL_ALPHA);
        foreach (uint name in new[] { alpha, 0u, alpha })
        {
            gl.BindTexture(GL_TEXTURE_2D, name);
            Assert.Equal(name == 0 ? 0xFFu : Blue, Sample());
        }
    }

    [Theory]
    [InlineData(GL_TEXTURE_ENV_MODE, GL_MODULATE, GL_COMBINE, GL_INTERPOLATE, GL_INVALID_ENUM)]
    [InlineData(GL_COMBINE_RGB, GL_MODULATE, GL_DOT3_RGB, GL_DECAL, GL_INVALID_ENUM)]
    [InlineData(GL_COMBINE_ALPHA, GL_MODULATE, GL_SUBTRACT, GL_DOT3_RGBA, GL_INVALID_ENUM)]
    [InlineData(GL_SOURCE0_RGB, GL_TEXTURE, GL_TEXTURE7, GL_TEXTURE8, GL_INVALID_ENUM)]
    [InlineData(GL_SOURCE2_ALPHA, GL_CONSTANT, GL_ZERO, GL_SRC_ALPHA, GL_INVALID_ENUM)]
    [InlineData(GL_OPERAND2_RGB, GL_SRC_ALPHA, GL_SRC_COLOR, GL_DST_COLOR, GL_INVALID_ENUM)]
    [InlineData(GL_OPERAND3_ALPHA_NV, GL_ONE_MINUS_SRC_ALPHA, GL_SRC_ALPHA, GL_SRC_COLOR, GL_INVALID_ENUM)]
    [InlineData(GL_RGB_SCALE, (GLEnum)1, (GLEnum)4, (GLEnum)3, GL_INVALID_VALUE)]
    public void A_setting_is_per_unit_refuses_bad_values_and_belongs_to_TEXTURE_BIT(
        GLEnum name, GLEnum initial, GLEnum good, GLEnum bad, GLEnum error)
    {
        gl.PushAttrib(GL_TEXTURE_BIT);
        Env(name, good);
        Fails(error, () => Env(name, bad));
        Assert.Equal(good, Get());
        gl.ActiveTexture(GL_TEXTURE1);
        Assert.Equal(initial, Get());
        gl.PopAttrib();
        Assert.Equal((GL_TEXTURE0, initial), (Enum(GL_ACTIVE_TEXTURE), Get()));

        GLEnum Get()
        {
            int value;
            gl.GetTexEnviv(GL_TEXTURE_ENV, name, &value);
            return (GLEnum)value;
        }
    }

    private static Vector4 Function(GLEnum mode, GLEnum format, Vector4 f, Vector4 s, Vector4 c)
    {
        Vector4 function = mode switch
        {
            GL_REPLACE => s,
            GL_MODULATE => f * s,
            GL_DECAL => (f * (1 - s.W)) + (s * s.W),
            GL_BLEND => (f * (Vector4.One - s)) + (c * s),
            _ => f + s,
        };
        float alpha = format is GL_LUMINANCE or GL_RGB || mode == GL_DECAL ? f.W : mode == GL_REPLACE
            || format == GL_INTENSITY ? function.W : f.W * s.W;
        return (format == GL_ALPHA ? f : function) with { W = alpha };
    }

    private static Vector4 Combine(GLEnum function, Vector4[] a, bool hasFour)
    {
        var half = new Vector4(0.5f);
        Vector4 sum = hasFour ? (a[0] * a[1]) + (a[2] * a[3]) : a[0] + a[1];
        return function switch
        {
            GL_REPLACE => a[0],
            GL_MODULATE => a[0] * a[1],
            GL_ADD => sum,
            GL_ADD_SIGNED => sum - half,
            GL_INTERPOLATE => (a[0] * a[2]) + (a[1] * (Vector4.One - a[2])),
            GL_SUBTRACT => a[0] - a[1],
            GL_MODULATE_ADD_ATI => (a[0] * a[2]) + a[1],
            GL_MODULATE_SIGNED_ADD_ATI => (a[0] * a[2]) + a[1] - half,
            GL_MODULATE_SUBTRACT_ATI => (a[0] * a[2]) - a[1],
            _ => new Vector4(4 * Vector3.Dot((a[0] - half).AsVector3(), (a[1] - half).AsVector3())),
        };
    }

    private static Vector4 Saturate(Vector4 color) => Vector4.Clamp(color, Vector4.Zero, Vector4.One);

    private static uint Pack(Vector4 color) =>
        BitConverter.ToUInt32([.. Enumerable.Range(0, 4).Select(i => (byte)MathF.Round(color[i] * 255))]);

    private T Pick<T>(T[] options) => options[random.Next(options.Length)];

    private Vector4 RandomColor() => new Vector4(random.Next(256), random.Next(256), random.Next(256), random.Next(256)) / 255;

    private static void Env(GLEnum name, GLEnum value) => gl.TexEnvi(GL_TEXTURE_ENV, name, value);

    /// <summary>Makes the active unit leave the colour as it is.</summary>
    private static void PassOn()
    {
        Env(GL_TEXTURE_ENV_MODE, GL_COMBINE);
        foreach ((GLEnum function, GLEnum source) in new[] { (GL_COMBINE_RGB, GL_SOURCE0_RGB), (GL_COMBINE_ALPHA, GL_SOURCE0_ALPHA) })
        {
            Env(function, GL_REPLACE);
            Env(source, GL_PREVIOUS);
        }
    }

    private Vector4 SetPrimary()
    {
        Vector4 color = RandomColor();
        gl.Color4fv((float*)&color);
        return color;
    }

    private Vector4 SetConstant()
    {
        Vector4 color = RandomColor();
        gl.TexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (float*)&color);
        return color;
    }

    /// <summary>Makes a unit active, gives it a texture of one colour, and returns the texture source colour.</summary>
    private Vector4 SetTexture(int unit, GLEnum format)
    {
        Vector4 t = RandomColor();
        gl.ActiveTexture(GL_TEXTURE0 + unit);
        gl.BindTexture(GL_TEXTURE_2D, (uint)unit + 1);
        gl.Enable(GL_TEXTURE_2D);
        Specify(GL_TEXTURE_2D, 1, 1, [Pack(t)], format: format);
        return format switch
        {
            GL_ALPHA => new(0, 0, 0, t.W),
            GL_LUMINANCE => new(t.X, t.X, t.X, 1),
            GL_LUMINANCE_ALPHA => new(t.X, t.X, t.X, t.W),
            GL_INTENSITY => new(t.X),
            GL_RGB => t with { W = 1 },
            _ => t,
        };
    }

    /// <summary>Sets the colour or the alpha half of a combiner with random sources and operands, and returns its four arguments.</summary>
    private Vector4[] SetHalf(bool isAlpha, GLEnum function, int scale, Dictionary<GLEnum, Vector4> sources)
    {
        Env(isAlpha ? GL_COMBINE_ALPHA : GL_COMBINE_RGB, function);
        gl.TexEnvf(GL_TEXTURE_ENV, isAlpha ? GL_ALPHA_SCALE : GL_RGB_SCALE, scale);
        var arguments = new Vector4[4];
        for (int n = 0; n < 4; n++)
        {
            GLEnum source = Pick([.. sources.Keys.Order()]), operand = GL_SRC_COLOR + random.Next(isAlpha ? 2 : 0, 4);
            Env((isAlpha ? GL_SOURCE0_ALPHA : GL_SOURCE0_RGB) + n, source);
            Env((isAlpha ? GL_OPERAND0_ALPHA : GL_OPERAND0_RGB) + n, operand);
            Vector4 value = operand is GL_SRC_ALPHA or GL_ONE_MINUS_SRC_ALPHA ? new(sources[source].W) : sources[source];
            arguments[n] = operand is GL_ONE_MINUS_SRC_COLOR or GL_ONE_MINUS_SRC_ALPHA ? Vector4.One - value : value;
        }
        return arguments;
    }
}
