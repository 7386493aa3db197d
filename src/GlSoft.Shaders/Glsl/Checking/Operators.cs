using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;
using static GlSoft.Shaders.Glsl.BuiltIns.Computations;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>The rules for operators and assignments (GLSL 1.20, sections 5.8 and 5.9).</summary>
internal static class Operators
{
    public static Expression CheckUnary(this Checker checker, Position position, string symbol, Expression operand)
    {
        GlslType type = operand.Type;
        return symbol switch
        {
            "+" when type.IsNumeric => checker.FoldOrOperate(position, type, Componentwise(x => x), operand),
            "-" when type.IsNumeric => checker.FoldOrOperate(position, type, Componentwise(x => -x), operand),
            "!" => checker.FoldOrOperate(position, BasicTypes.Bool, Componentwise(x => !x), checker.ConvertToBool(operand, symbol)),
            "~" => throw Reserved(position, symbol),
            _ => throw position.Error($"'{symbol}' does not take a value of type {type}"),
        };
    }

    /// <summary>Checks <c>++</c> or <c>--</c>, which become the assignment of a sum.</summary>
    public static Expression CheckIncrement(this Checker checker, Position position, string symbol, Expression target, bool isPostfix)
    {
        if (!target.Type.IsNumeric)
            throw position.Error($"'{symbol}' does not take a value of type {target.Type}");
        checker.RequireLValue(target, position);

        BaseType baseType = target.Type.Base;
        Scalar amount = Scalar.Of(symbol == "++" ? 1 : -1).ConvertTo(baseType);
        var step = new Constant(position, BasicTypes.Of(baseType), [amount]);
        return new Assignment(position, target, step, Componentwise((x, y) => x + y), YieldsOldValue: isPostfix);
    }

    public static Expression CheckBinary(this Checker checker, Position position, string symbol, Expression left, Expression right)
    {
        if (symbol is "&&" or "||")
            return checker.CheckShortCircuit(position, symbol, left, right);
        if (symbol is "==" or "!=")
        {
            checker.RequireCopyable(left, position, "compared");
            if (left.Type.HasArray)
                checker.Dialect.Use(Features.WholeArrays, position);
        }

        BinarySignature signature = checker.ResolveBinary(position, symbol, left.Type, right.Type);
        left = checker.Convert(left, signature.Left, "the left operand");
        right = checker.Convert(right, signature.Right, "the right operand");
        return checker.FoldOrOperate(position, signature.Result, signature.Compute, left, right);
    }

    public static Expression CheckAssignment(this Checker checker, Position position, string symbol, Expression target, Expression value)
    {
        checker.RequireLValue(target, position);
        if (symbol != "=")
            return checker.CheckCompoundAssignment(position, symbol.TrimEnd('='), target, value);
        checker.RequireAssignable(position, value.Type, target.Type);
        return new Assignment(position, target, checker.Convert(value, target.Type, "the value"));
    }

    /// <summary>Checks the operator <c>?:</c>.</summary>
    public static Expression CheckConditional(
        this Checker checker, Position position, Expression condition, Expression ifTrue, Expression ifFalse)
    {
        condition = checker.Convert(condition, BasicTypes.Bool, "a condition");
        GlslType type = checker.CommonType(ifTrue.Type, ifFalse.Type)
            ?? throw position.Error($"the choices of '?:' have the different types {ifTrue.Type} and {ifFalse.Type}");
        if (type.IsArray)
            checker.Dialect.Use(Features.WholeArrays, position);
        if (type.HasSampler || type.IsUnsized)
            throw position.Error($"'?:' cannot choose between values of type {type}");

        ifTrue = checker.Convert(ifTrue, type, "the first choice");
        ifFalse = checker.Convert(ifFalse, type, "the second choice");
        if (condition is Constant constant && ifTrue is Constant first && ifFalse is Constant second)
            return new Constant(position, type, constant.Value[0].IsTrue ? first.Value : second.Value);
        return new ConditionalExpression(position, type, condition, ifTrue, ifFalse);
    }

    /// <summary>Checks the comma operator.</summary>
    public static Expression CheckSequence(Position position, List<Expression> parts)
    {
        if (parts[^1].Type.IsUnsized)
            throw position.Error("an array needs a declared size before it is used whole");
        return parts.TrueForAll(part => part is Constant) ? parts[^1] : new Sequence(position, parts);
    }

    public static GlslException Reserved(Position position, string symbol) =>
        position.Error($"the operator '{symbol}' is reserved in GLSL 1.10 and 1.20");

    /// <summary>These skip their right operand just as <c>?:</c> skips a choice, so <c>a || b</c> becomes <c>a ? true : b</c>.</summary>
    private static Expression CheckShortCircuit(this Checker checker, Position position, string symbol, Expression left, Expression right)
    {
        left = checker.ConvertToBool(left, symbol);
        right = checker.ConvertToBool(right, symbol);
        var shortCircuitResult = new Constant(position, BasicTypes.Bool, [Scalar.Of(symbol == "||")]);
        return symbol == "||"
            ? checker.CheckConditional(position, left, shortCircuitResult, right)
            : checker.CheckConditional(position, left, right, shortCircuitResult);
    }

    private static Assignment CheckCompoundAssignment(
        this Checker checker, Position position, string symbol, Expression target, Expression value)
    {
        BinarySignature signature = checker.ResolveBinary(position, symbol, target.Type, value.Type);
        checker.RequireAssignable(position, signature.Result, target.Type);
        value = checker.Convert(value, signature.Right, "the right operand");
        if (signature.Left == target.Type && signature.Result == target.Type)
            return new Assignment(position, target, value, signature.Compute);

        // Only Cg's conversions lead here, as in 'count *= 0.5'. The target is evaluated once, so they cannot be nodes of their own.
        checker.RecordConversion(signature.Result, target.Type, position);
        Computation toOperand = Constructors.FromOneValue(target.Type, signature.Left);
        Computation toTarget = Constructors.FromOneValue(signature.Result, target.Type);
        return new Assignment(position, target, value, OnWhole((oldValue, right) =>
        {
            Scalar[] left = toOperand([oldValue]);
            Scalar[] result = signature.Compute([left, right]);
            return toTarget([result]);
        }));
    }

    private static void RequireAssignable(this Checker checker, Position position, GlslType value, GlslType target)
    {
        if (!checker.CanConvert(value, target))
            throw position.Error($"a value of type {value} cannot be assigned to one of type {target}");
    }

    private static Expression ConvertToBool(this Checker checker, Expression operand, string symbol) =>
        operand.Type == BasicTypes.Bool ? operand : checker.Convert(operand, BasicTypes.Bool, $"an operand of '{symbol}'");
}
