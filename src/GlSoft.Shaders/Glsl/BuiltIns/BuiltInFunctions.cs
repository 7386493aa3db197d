using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Types;
using static GlSoft.Shaders.Glsl.BuiltIns.Computations;
using static GlSoft.Shaders.Glsl.Lowering.Scalar;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>
/// The functions of GLSL 1.20, chapter 8. A name's overloads are made when a shader calls it, so there is no table to set up.
/// </summary>
internal static class BuiltInFunctions
{
    public static List<Overload>? Find(string name, Dialect dialect) =>
        OfScalars(name) ?? OfSignedNumbers(name, dialect) ?? OfVectors(name) ?? OfMatrices(name, dialect)
        ?? OfStage(name, dialect.Stage) ?? TextureFunction.Find(name, dialect.Stage);

    private static List<Overload>? OfScalars(string name) => name switch
    {
        "radians" => Unary(x => x * (MathF.PI / 180)),
        "degrees" => Unary(x => x * (180 / MathF.PI)),
        "sin" => Unary(Sin),
        "cos" => Unary(Cos),
        "tan" => Unary(Tan),
        "asin" => Unary(Asin),
        "acos" => Unary(Acos),
        "atan" => [.. Unary(x => Atan(x, 1)), .. Overload.Of("G:GG", Each(Atan))],

        "pow" => Overload.Of("G:GG", Each(Pow)),
        "exp" => Unary(Exp),
        "log" => Unary(Log),
        "exp2" => Unary(Exp2),
        "log2" => Unary(Log2),
        "sqrt" => Unary(Sqrt),
        "inversesqrt" => Unary(InverseSqrt),

        "floor" => Unary(Floor),
        "ceil" => Unary(Ceiling),
        "fract" => Unary(x => x - Floor(x)),
        "mod" => Overload.Of("G:GG V:Vf", Each(Common.Mod)),
        "mix" => Overload.Of("G:GGG V:VVf", Each(Common.Mix)),
        "step" => Overload.Of("G:GG V:fV", Each((edge, x) => Select(x < edge, 0, 1))),
        "smoothstep" => Overload.Of("G:GGG V:ffV", Each(Common.SmoothStep)),
        _ => null,
    };

    private static List<Overload>? OfSignedNumbers(string name, Dialect dialect)
    {
        return name switch
        {
            "abs" => Of("G:G", "J:J", Each(Abs)),
            "sign" => Of("G:G", "J:J", Each(Sign)),
            "min" => Of("G:GG V:Vf", "J:JJ I:Ii", Each((x, y) => Common.IgnoringNaN(Min, x, y))),
            "max" => Of("G:GG V:Vf", "J:JJ I:Ii", Each((x, y) => Common.IgnoringNaN(Max, x, y))),
            "clamp" => Of("G:GGG V:Vff", "J:JJJ I:Iii", Each(Common.Clamp)),
            _ => null,
        };

        List<Overload> Of(string floats, string integers, Computation compute) =>
            Overload.Of(dialect.HasIntegerOverloads ? $"{floats} {integers}" : floats, compute);
    }

    private static List<Overload>? OfVectors(string name) => name switch
    {
        "length" => Overload.Of("f:G", v => [Algebra.Length(v[0])]),
        "distance" => Overload.Of("f:GG", v => [Algebra.Distance(v[0], v[1])]),
        "dot" => Overload.Of("f:GG", v => [Algebra.Dot(v[0], v[1])]),
        "cross" => Overload.Of("3:33", v => Algebra.Cross(v[0], v[1])),
        "normalize" => Overload.Of("G:G", v => Algebra.Normalize(v[0])),
        "faceforward" => Overload.Of("G:GGG", v => Algebra.FaceForward(v[0], v[1], v[2])),
        "reflect" => Overload.Of("G:GG", v => Algebra.Reflect(v[0], v[1])),
        "refract" => Overload.Of("G:GGf", v => Algebra.Refract(v[0], v[1], v[2][0])),

        "lessThan" => Overload.Of("B:VV B:II", Each((x, y) => x < y)),
        "lessThanEqual" => Overload.Of("B:VV B:II", Each((x, y) => x <= y)),
        "greaterThan" => Overload.Of("B:VV B:II", Each((x, y) => x > y)),
        "greaterThanEqual" => Overload.Of("B:VV B:II", Each((x, y) => x >= y)),
        "equal" => Overload.Of("B:VV B:II B:BB", Each(Scalar.Equal)),
        "notEqual" => Overload.Of("B:VV B:II B:BB", Each(NotEqual)),
        "any" => Overload.Of("b:B", v => [Any(v[0])]),
        "all" => Overload.Of("b:B", v => [All(v[0])]),
        "not" => Overload.Of("B:B", Each(x => !x)),

        [.. "noise", >= '1' and <= '4' and char size] => Overload.Of($"{size}:G", v => Map(size - '0', channel => Noise.At(v[0], channel)))
            .ConvertAll(overload => overload with { CanBeConstant = false }),
        _ => null,
    };

    private static List<Overload>? OfMatrices(string name, Dialect dialect) => name switch
    {
        "matrixCompMult" => ForEachMatrix(type => new(type, [type, type], Each((x, y) => x * y))),
        "outerProduct" when dialect.Is120 => ForEachMatrix(type =>
            new(type, [BasicTypes.Vector(type.Rows), BasicTypes.Vector(type.Columns)], v => Algebra.Multiply(v[0], v[1], 1))),
        "transpose" when dialect.Is120 => ForEachMatrix(type =>
            new(BasicTypes.Of(BaseType.Float, type.Columns, type.Rows), [type], v => Algebra.Transpose(v[0], type.Rows))),
        _ => null,
    };

    private static List<Overload>? OfStage(string name, ShaderStage stage) => (stage, name) switch
    {
        (ShaderStage.Vertex, "ftransform") =>
        [
            new(BasicTypes.Vector(4), [], v => Algebra.Multiply(v[0], v[1], 4))
            {
                HiddenOperands = ["gl_ModelViewProjectionMatrix", "gl_Vertex"],
            },
        ],
        (ShaderStage.Fragment, "dFdx") => Unary(DerivativeX),
        (ShaderStage.Fragment, "dFdy") => Unary(DerivativeY),
        (ShaderStage.Fragment, "fwidth") => Unary(x => Abs(DerivativeX(x)) + Abs(DerivativeY(x))),
        _ => null,
    };

    private static List<Overload> Unary(Func<Scalar, Scalar> compute) => Overload.Of("G:G", Each(compute));

    private static List<Overload> ForEachMatrix(Func<GlslType, Overload> make)
    {
        List<Overload> overloads = [];
        for (int columns = 2; columns <= 4; columns++)
        {
            for (int rows = 2; rows <= 4; rows++)
                overloads.Add(make(BasicTypes.Of(BaseType.Float, rows, columns)));
        }
        return overloads;
    }
}
