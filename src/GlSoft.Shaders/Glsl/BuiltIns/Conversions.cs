using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>Converts between bool, int and float (GLSL 1.20, section 5.4.1).</summary>
internal static class Conversions
{
    public static Scalar Integer(int value) => value;

    public static Scalar Convert(Scalar value, BaseType from, BaseType to) => (from, to) switch
    {
        (BaseType.Float, BaseType.Int) => Scalar.Truncate(value),
        (BaseType.Float or BaseType.Int, BaseType.Bool) => Scalar.NotEqual(value, 0),
        (BaseType.Bool, BaseType.Float or BaseType.Int) => Scalar.Select(value, 1, 0),
        _ => value,
    };

    public static Scalar[] Convert(Scalar[] values, BaseType from, BaseType to) =>
        from == to ? values : Array.ConvertAll(values, value => Convert(value, from, to));
}
