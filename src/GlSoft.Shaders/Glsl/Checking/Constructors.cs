using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>The rules for constructors, and what they compute (GLSL 1.20, section 5.4).</summary>
internal static class Constructors
{
    public static Expression CheckConstructor(this Checker checker, Position position, GlslType type, Expression[] arguments)
    {
        if (type == BasicTypes.Void || type.HasSampler)
            throw position.Error($"the type {type} has no constructor");
        if (arguments.Length == 0)
            throw position.Error($"the constructor of {type} needs arguments");
        return type.IsScalarVectorOrMatrix
            ? checker.ConstructFromComponents(position, type, arguments)
            : checker.ConstructAggregate(position, type, arguments);
    }

    /// <summary>What a scalar, vector or matrix constructor computes from a single argument. Implicit conversions do the same.</summary>
    public static Computation FromOneValue(GlslType from, GlslType to)
    {
        if (from.IsMatrix && to.IsMatrix)
            return operands => ResizeMatrix(operands[0], from, to);
        if (from.IsScalar)
            return operands => FillWith(operands[0][0].ConvertTo(to.Base), to);
        return operands => Scalar.ConvertAll(operands[0][..to.Scalars], to.Base);
    }

    /// <summary>An array or a structure takes one argument for each element or field.</summary>
    private static Expression ConstructAggregate(this Checker checker, Position position, GlslType type, Expression[] arguments)
    {
        if (type.IsUnsized)
            type = TypeDeclarations.ArrayOf(position, type.Element!, arguments.Length);
        int count = type.IsArray ? type.Length : type.Fields.Length;
        if (arguments.Length != count)
            throw position.Error($"the constructor of {type} takes {count} arguments, not {arguments.Length}");

        var converted = new Expression[count];
        for (int i = 0; i < count; i++)
            converted[i] = checker.Convert(arguments[i], type.Element ?? type.Fields[i].Type, "the argument");
        return checker.FoldOrOperate(position, type, Concatenate, converted);
    }

    /// <summary>A scalar, a vector or a matrix takes the components of its arguments in order.</summary>
    private static Expression ConstructFromComponents(this Checker checker, Position position, GlslType type, Expression[] arguments)
    {
        int components = 0;
        bool isMatrixFromMatrix = false;
        foreach (Expression argument in arguments)
        {
            if (!argument.Type.IsScalarVectorOrMatrix)
                throw argument.Position.Error($"a value of type {type} cannot be made of one of type {argument.Type}");

            // The last argument may have components to spare, but at least one of them must be used.
            if (components >= type.Scalars)
                throw argument.Position.Error($"the constructor of {type} has too many arguments");
            components += argument.Type.Scalars;
            isMatrixFromMatrix |= type.IsMatrix && argument.Type.IsMatrix;
        }

        if (isMatrixFromMatrix)
        {
            checker.Dialect.Use(Features.MatrixFromMatrix, position);
            if (arguments.Length > 1)
                throw position.Error("a matrix that is made of a matrix can have no other argument");
        }
        else if (components > 1 && components < type.Scalars)
        {
            throw position.Error($"the constructor of {type} needs {type.Scalars} components, but has {components}");
        }

        Computation compute = arguments.Length == 1 ? FromOneValue(arguments[0].Type, type) : FromSeveralValues(type);
        return checker.FoldOrOperate(position, type, compute, arguments);
    }

    private static Computation FromSeveralValues(GlslType type) => operands =>
    {
        Scalar[] components = Concatenate(operands)[..type.Scalars];
        return Scalar.ConvertAll(components, type.Base);
    };

    private static Scalar[] Concatenate(Scalar[][] operands)
    {
        List<Scalar> all = [];
        foreach (Scalar[] operand in operands)
            all.AddRange(operand);
        return [.. all];
    }

    /// <summary>One scalar fills a whole vector, but only the diagonal of a matrix.</summary>
    private static Scalar[] FillWith(Scalar value, GlslType type) => Computations.Map(type.Scalars, i =>
    {
        (int column, int row) = Math.DivRem(i, type.Rows);
        return type.IsMatrix && row != column ? 0f : value;
    });

    /// <summary>Whatever the given matrix does not cover comes from the identity matrix.</summary>
    private static Scalar[] ResizeMatrix(Scalar[] matrix, GlslType from, GlslType to)
    {
        Scalar[] result = FillWith(1f, to);
        int sharedRows = Math.Min(from.Rows, to.Rows);
        int sharedColumns = Math.Min(from.Columns, to.Columns);
        for (int column = 0; column < sharedColumns; column++)
            Array.Copy(matrix, column * from.Rows, result, column * to.Rows, sharedRows);
        return result;
    }
}
