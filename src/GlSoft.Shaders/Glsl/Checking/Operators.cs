using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;
using static GlSoft.Shaders.Glsl.BuiltIns.Computations;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>The types that each operator takes and gives, and what it computes (GLSL 1.20, sections 5.8 and 5.9).</summary>
internal static class Operators
{
    public static Expression Unary(this Checker checker, Position position, string symbol, Expression operand)
    {
        GlslType type = operand.Type;
        return symbol switch
        {
            "+" when type.IsNumeric => checker.Operate(position, type, Each(x => x), operand),
            "-" when type.IsNumeric => checker.Operate(position, type, Each(x => -x), operand),
            "!" when type == BasicTypes.Bool => checker.Operate(position, type, Each(x => !x), operand),
            "~" => throw Reserved(position, symbol),
            _ => throw position.Error($"'{symbol}' does not take a value of type {type}"),
        };
    }

    public static Expression Increment(this Checker checker, Position position, string symbol, Expression target, bool isPostfix)
    {
        if (!target.Type.IsNumeric)
            throw position.Error($"'{symbol}' does not take a value of type {target.Type}");
        checker.RequireWritable(target, position);
        var step = new Constant(position, BasicTypes.Of(target.Type.Base), [symbol == "++" ? 1 : -1]);
        return new Assignment(position, target, step, Each((x, y) => x + y), isPostfix);
    }

    public static Expression Binary(this Checker checker, Position position, string symbol, Expression left, Expression right)
    {
        if (symbol is "==" or "!=")
            checker.RequireWhole(left, position, "compared");
        if (symbol is "==" or "!=" && left.Type.HasArray)
            checker.Dialect.Require120(position, "comparing structures that hold arrays");
        if (symbol is "&&" or "||" && left.Type == BasicTypes.Bool && right.Type == BasicTypes.Bool)
        {
            var decided = new Constant(position, BasicTypes.Bool, [Scalar.Of(symbol == "||")]);
            return symbol == "&&" ? checker.Choose(position, left, right, decided) : checker.Choose(position, left, decided, right);
        }
        (GlslType type, Computation compute) = checker.Resolve(position, symbol, left.Type, right.Type);
        return checker.Operate(position, type, compute, left, right);
    }

    public static Expression Assign(this Checker checker, Position position, string symbol, Expression target, Expression value)
    {
        checker.RequireWritable(target, position);
        (GlslType type, Computation? combine) = symbol == "="
            ? (value.Type, null)
            : checker.Resolve(position, symbol[..^1], target.Type, value.Type);
        if (!checker.Converts(type, target.Type))
            throw position.Error($"a value of type {type} cannot be assigned to one of type {target.Type}");
        return new Assignment(position, target, value, combine);
    }

    public static Expression Choose(this Checker checker, Position position, Expression condition, Expression ifTrue, Expression ifFalse)
    {
        checker.RequireType(condition, BasicTypes.Bool, "a condition");
        GlslType type = checker.Converts(ifTrue.Type, ifFalse.Type) ? ifFalse.Type : ifTrue.Type;
        if (!checker.Converts(ifFalse.Type, type))
            throw position.Error($"the choices of '?:' have the different types {ifTrue.Type} and {ifFalse.Type}");
        if (type.IsArray)
            checker.Dialect.Require120(position, "choosing between arrays");
        if (type.HasSampler || type.IsUnsized)
            throw position.Error($"'?:' cannot choose between values of type {type}");
        if (condition is Constant constant && ifTrue is Constant first && ifFalse is Constant second)
            return new Constant(position, type, constant.Value[0].IsTrue ? first.Value : second.Value);
        return new Choice(position, type, condition, ifTrue, ifFalse);
    }

    public static Expression Sequence(Position position, List<Expression> parts)
    {
        if (parts[^1].Type.IsUnsized)
            throw position.Error("an array needs a declared size before it is used whole");
        return parts.TrueForAll(part => part is Constant) ? parts[^1] : new Sequence(position, parts);
    }

    private static (GlslType Type, Computation Compute) Resolve(
        this Checker checker, Position position, string symbol, GlslType left, GlslType right)
    {
        GlslException Mismatch() => position.Error($"'{symbol}' does not take values of the types {left} and {right}");

        bool areAlike = checker.Converts(left, right) || checker.Converts(right, left);
        bool areOrdered = areAlike && left.IsNumeric && left.IsScalar;
        return symbol switch
        {
            "+" or "-" or "*" or "/" => checker.Arithmetic(symbol, left, right) ?? throw Mismatch(),
            "<" when areOrdered => (BasicTypes.Bool, Each((x, y) => x < y)),
            ">" when areOrdered => (BasicTypes.Bool, Each((x, y) => x > y)),
            "<=" when areOrdered => (BasicTypes.Bool, Each((x, y) => x <= y)),
            ">=" when areOrdered => (BasicTypes.Bool, Each((x, y) => x >= y)),
            "==" when areAlike => (BasicTypes.Bool, operands => [Equal(operands[0], operands[1])]),
            "!=" when areAlike => (BasicTypes.Bool, operands => [!Equal(operands[0], operands[1])]),
            "^^" when areAlike && left == BasicTypes.Bool => (BasicTypes.Bool, Each(Scalar.NotEqual)),
            "%" or "<<" or ">>" or "&" or "|" or "^" => throw Reserved(position, symbol),
            _ => throw Mismatch(),
        };
    }

    private static (GlslType, Computation)? Arithmetic(this Checker checker, string symbol, GlslType left, GlslType right)
    {
        if (!left.IsNumeric || !right.IsNumeric || (left.Base != right.Base && !checker.Dialect.Is120))
            return null;
        if (left.Base != right.Base)
            (left, right) = (left.WithBase(BaseType.Float), right.WithBase(BaseType.Float));
        if (symbol == "*" && !left.IsScalar && !right.IsScalar && (left.IsMatrix || right.IsMatrix))
            return LinearProduct(left, right);
        if (left != right && !left.IsScalar && !right.IsScalar)
            return null;
        return (left.IsScalar ? right : left, symbol switch
        {
            "+" => Each((x, y) => x + y),
            "-" => Each((x, y) => x - y),
            "*" => Each((x, y) => x * y),
            _ => left.Base == BaseType.Int ? Each(Scalar.Quotient) : Each((x, y) => x / y),
        });
    }

    /// <summary>A vector on the left is a row, and one on the right a column.</summary>
    private static (GlslType, Computation)? LinearProduct(GlslType left, GlslType right)
    {
        (int rows, int inner) = left.IsMatrix ? (left.Rows, left.Columns) : (1, left.Rows);
        if (inner != right.Rows)
            return null;
        GlslType type = left.IsMatrix ? BasicTypes.Of(BaseType.Float, rows, right.Columns) : BasicTypes.Vector(right.Columns);
        return (type, operands => Algebra.Multiply(operands[0], operands[1], inner));
    }

    private static GlslException Reserved(Position position, string symbol) =>
        position.Error($"the operator '{symbol}' is reserved in GLSL 1.10 and 1.20");
}
