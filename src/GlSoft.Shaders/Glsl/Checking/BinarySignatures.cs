using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Types;
using static GlSoft.Shaders.Glsl.BuiltIns.Computations;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>One meaning of a binary operator. Its operands are converted to <c>Left</c> and <c>Right</c> first.</summary>
internal sealed record BinarySignature(GlslType Left, GlslType Right, GlslType Result, Computation Compute);

/// <summary>The types that each binary operator takes and gives, and what it computes (GLSL 1.20, sections 5.9 and 5.10).</summary>
internal static class BinarySignatures
{
    public static BinarySignature ResolveBinary(this Checker checker, Position position, string symbol, GlslType left, GlslType right)
    {
        if (symbol == "%")
            checker.Dialect.Use(Features.Remainder, position);
        BinarySignature? signature = symbol switch
        {
            "+" or "-" or "*" or "/" or "%" => Arithmetic(symbol, left, right),
            "<" or ">" or "<=" or ">=" => Relational(symbol, checker.CommonType(left, right)),
            "==" or "!=" => Equality(symbol, checker.CommonType(left, right)),
            "^^" => new BinarySignature(BasicTypes.Bool, BasicTypes.Bool, BasicTypes.Bool, Componentwise(Scalar.NotEqual)),
            _ => throw Operators.Reserved(position, symbol),
        };
        if (signature == null || !checker.CanConvert(left, signature.Left) || !checker.CanConvert(right, signature.Right))
            throw position.Error($"'{symbol}' does not take values of the types {left} and {right}");
        return signature;
    }

    private static BinarySignature? Relational(string symbol, GlslType? operands)
    {
        if (operands is not { IsNumeric: true, IsScalar: true })
            return null;
        Computation compare = symbol switch
        {
            "<" => Componentwise((x, y) => x < y),
            ">" => Componentwise((x, y) => x > y),
            "<=" => Componentwise((x, y) => x <= y),
            _ => Componentwise((x, y) => x >= y),
        };
        return new BinarySignature(operands, operands, BasicTypes.Bool, compare);
    }

    private static BinarySignature? Equality(string symbol, GlslType? operands)
    {
        if (operands == null)
            return null;
        Computation compare = symbol == "==" ? Reduction(Relations.AreEqual) : Reduction(Relations.Differ);
        return new BinarySignature(operands, operands, BasicTypes.Bool, compare);
    }

    /// <summary>This proposes types for any operands that Cg could convert. The caller checks that the dialect can too.</summary>
    private static BinarySignature? Arithmetic(string symbol, GlslType left, GlslType right)
    {
        if (!left.IsScalarVectorOrMatrix || !right.IsScalarVectorOrMatrix)
            return null;
        bool isFloat = ImplicitConversions.WiderBase(left.Base, right.Base) == BaseType.Float;
        BaseType baseType = isFloat ? BaseType.Float : BaseType.Int;
        left = left.WithBase(baseType);
        right = right.WithBase(baseType);

        // A scalar goes with each component of the other operand.
        if (left.IsScalar || right.IsScalar)
            return new BinarySignature(left, right, left.IsScalar ? right : left, ComponentwiseArithmetic(symbol, isFloat));
        if (left.IsVector && right.IsVector)
        {
            GlslType shorter = left.Rows <= right.Rows ? left : right;
            return new BinarySignature(shorter, shorter, shorter, ComponentwiseArithmetic(symbol, isFloat));
        }
        if (symbol == "*")
            return MatrixProduct(left, right);
        return left == right ? new BinarySignature(left, right, left, ComponentwiseArithmetic(symbol, isFloat)) : null;
    }

    private static Computation ComponentwiseArithmetic(string symbol, bool isFloat) => symbol switch
    {
        "+" => Componentwise((x, y) => x + y),
        "-" => Componentwise((x, y) => x - y),
        "*" => Componentwise((x, y) => x * y),
        "/" => Componentwise((x, y) => x / y),
        _ when isFloat => Componentwise(CommonFunctions.TruncatedMod),
        _ => Componentwise((x, y) => x % y),
    };

    /// <summary>A vector on the left counts as a row, and one on the right as a column.</summary>
    private static BinarySignature? MatrixProduct(GlslType left, GlslType right)
    {
        int innerSize = left.IsMatrix ? left.Columns : left.Rows;
        if (innerSize != right.Rows)
            return null;
        GlslType result = left.IsMatrix ? BasicTypes.Of(BaseType.Float, left.Rows, right.Columns) : BasicTypes.Vector(right.Columns);
        return new BinarySignature(left, right, result, OnWhole((first, second) => Algebra.Multiply(first, second, innerSize)));
    }
}
