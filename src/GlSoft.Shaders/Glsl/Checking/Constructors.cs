using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>The rules for constructors, and what they compute (GLSL 1.20, section 5.4).</summary>
internal static class Constructors
{
    public static Expression Construct(this Checker checker, Position position, GlslType type, Expression[] arguments)
    {
        if (type == BasicTypes.Void || type.HasSampler)
            throw position.Error($"the type {type} has no constructor");
        if (arguments.Length == 0)
            throw position.Error($"the constructor of {type} needs arguments");
        if (type.IsPlain)
            return checker.Operate(position, type, checker.Plain(position, type, arguments), arguments);

        if (type.IsUnsized)
            type = Declarations.ArrayOf(position, type.Element!, arguments.Length);
        int count = type.IsArray ? type.Length : type.Fields.Length;
        if (arguments.Length != count)
            throw position.Error($"the constructor of {type} takes {count} arguments, not {arguments.Length}");
        for (int i = 0; i < count; i++)
            checker.RequireType(arguments[i], type.Element ?? type.Fields[i].Type, "the argument");
        return checker.Operate(position, type, Join, arguments);
    }

    private static Computation Plain(this Checker checker, Position position, GlslType type, Expression[] arguments)
    {
        int given = 0;
        foreach (Expression argument in arguments)
        {
            if (!argument.Type.IsPlain)
                throw argument.Position.Error($"a value of type {type} cannot be made of one of type {argument.Type}");
            if (given >= type.Scalars)
                throw argument.Position.Error($"the constructor of {type} has too many arguments");
            if (type.IsMatrix && argument.Type.IsMatrix)
            {
                checker.Dialect.Require120(position, "making a matrix of a matrix");
                return arguments.Length == 1
                    ? operands => Resize(operands[0], argument.Type, type)
                    : throw position.Error("a matrix that is made of a matrix can have no other argument");
            }
            given += argument.Type.Scalars;
        }
        if (given > 1 && given < type.Scalars)
            throw position.Error($"the constructor of {type} needs {type.Scalars} components, but has {given}");
        return operands => Fill(type, Join(Convert(operands, arguments, type.Base)));
    }

    private static Scalar[][] Convert(Scalar[][] operands, Expression[] arguments, BaseType wanted)
    {
        var converted = new Scalar[operands.Length][];
        for (int i = 0; i < operands.Length; i++)
        {
            converted[i] = (arguments[i].Type.Base, wanted) switch
            {
                (BaseType.Float, BaseType.Int) => Array.ConvertAll(operands[i], Scalar.Truncate),
                (not BaseType.Bool, BaseType.Bool) => Array.ConvertAll(operands[i], x => Scalar.NotEqual(x, 0)),
                (BaseType.Bool, not BaseType.Bool) => Array.ConvertAll(operands[i], x => Scalar.Select(x, 1, 0)),
                _ => operands[i],
            };
        }
        return converted;
    }

    private static Scalar[] Join(Scalar[][] operands)
    {
        List<Scalar> all = [];
        foreach (Scalar[] operand in operands)
            all.AddRange(operand);
        return [.. all];
    }

    /// <summary>A lone scalar fills a vector, or the diagonal of a matrix.</summary>
    private static Scalar[] Fill(GlslType type, Scalar[] given)
    {
        var result = new Scalar[type.Scalars];
        for (int i = 0; i < result.Length; i++)
            result[i] = given.Length > 1 ? given[i] : !type.IsMatrix || i / type.Rows == i % type.Rows ? given[0] : 0;
        return result;
    }

    private static Scalar[] Resize(Scalar[] matrix, GlslType from, GlslType to)
    {
        Scalar[] result = Fill(to, [1]);
        for (int column = 0; column < Math.Min(from.Columns, to.Columns); column++)
            Array.Copy(matrix, column * from.Rows, result, column * to.Rows, Math.Min(from.Rows, to.Rows));
        return result;
    }
}
