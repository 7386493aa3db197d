using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Parsing;

/// <summary>Turns the tokens of literals into constants (GLSL 1.20, sections 4.1.2 to 4.1.4).</summary>
internal static class Literals
{
    public static Constant Bool(Token token) => new(token.Position, BasicTypes.Bool, [Scalar.Of(token.Text == "true")]);

    public static Constant Number(Token token, Dialect dialect)
    {
        bool isFloat = NumberParser.IsFloat(token);
        char? suffix = NumberParser.FloatSuffixOf(token);
        if (!isFloat && suffix == null)
            return Integer(token, dialect);

        float value = NumberParser.ParseFloat(token);
        if (suffix == 'f' && isFloat)
            dialect.Use(Features.FloatSuffix, token.Position);
        else if (suffix != null)
            dialect.Use(Features.CgSuffixes, token.Position, token.Text);
        return new Constant(token.Position, BasicTypes.Float, [value]);
    }

    /// <summary>As in Mesa, a literal keeps its low 32 bits, so that 0xFFFFFFFF is -1.</summary>
    private static Constant Integer(Token token, Dialect dialect)
    {
        ulong value = NumberParser.ParseInteger(token);
        if (value > uint.MaxValue)
            dialect.Log.Warn(token.Position, $"the integer {token.Text} does not fit in 32 bits");
        return new Constant(token.Position, BasicTypes.Int, [Scalar.Of((int)value)]);
    }
}
