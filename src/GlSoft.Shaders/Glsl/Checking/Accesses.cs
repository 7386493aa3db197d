using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>The rules for naming a variable and selecting its parts (GLSL 1.20, sections 5.5 to 5.7).</summary>
internal static class Accesses
{
    private const int LongestSwizzle = 4;

    /// <summary>All the letters of one swizzle must come from the same set.</summary>
    private static readonly string[] ComponentNameSets = ["xyzw", "rgba", "stpq"];

    /// <summary>The name of a constant is replaced by its value.</summary>
    public static Expression CheckVariable(this Checker checker, Position position, string name)
    {
        Variable variable = checker.Scopes.FindVariable(name) ?? throw position.Error($"'{name}' is not a declared variable");
        variable.IsUsed = true;
        return variable.Storage == Storage.Const ? variable.Initializer! with { Position = position } : new VariableUse(position, variable);
    }

    public static Expression CheckSubscript(this Checker checker, Position position, Expression whole, Expression index)
    {
        if (!whole.Type.IsArray && !whole.Type.IsMatrix && !whole.Type.IsVector)
            throw position.Error($"a value of type {whole.Type} cannot have a subscript");
        index = checker.Convert(index, BasicTypes.Int, "a subscript");
        if (index is not Constant constant)
            return new Subscript(position, checker.RequireDeclaredSize(position, whole), index);

        // The constant subscripts of an array without a size decide how large it becomes (GLSL 1.20, section 4.1.9).
        int selected = constant.Value[0].Integer;
        Variable? unsized = whole.Type.IsUnsized ? ((VariableUse)whole).Variable : null;
        int count = unsized != null ? VariableDeclarations.LargestLengthOf(unsized) : whole.Type.PartCount;
        if (selected < 0 || selected >= count)
            throw index.Position.Error($"the subscript {selected} is outside the range from 0 to {count - 1}");
        unsized?.LengthUsed = Math.Max(unsized.LengthUsed, selected + 1);

        var subscript = new Subscript(position, whole, index);
        return checker.FoldAccess(subscript, selected * subscript.Type.Scalars);
    }

    /// <summary>Checks what follows a dot: the field of a structure, or a swizzle.</summary>
    public static Expression CheckSelection(this Checker checker, Position position, Expression whole, string name)
    {
        if (whole.Type.FindField(name) is { } field)
            return checker.FoldAccess(new FieldAccess(position, whole, field), field.Offset);

        int[]? components = whole.Type.IsVector || whole.Type.IsScalar ? ParseSwizzle(name, whole.Type.Rows) : null;
        if (components == null)
            throw position.Error($"a value of type {whole.Type} has no field '{name}'");
        if (whole.Type.IsScalar)
            checker.Dialect.Use(Features.ScalarSwizzles, position);

        var swizzle = new Swizzle(position, whole, components);
        if (whole is Constant constant)
            return new Constant(position, swizzle.Type, Array.ConvertAll(components, component => constant.Value[component]));
        return swizzle;
    }

    /// <summary>The only method is the <c>length</c> of an array.</summary>
    public static Expression CheckMethod(this Checker checker, Position position, Expression whole, string name)
    {
        checker.Dialect.Use(Features.Methods, position);
        if (name != "length" || !whole.Type.IsArray)
            throw position.Error($"a value of type {whole.Type} has no method '{name}'");
        if (whole.Type.IsUnsized)
            throw position.Error("an array needs a declared size before its length is asked for");

        var length = new Constant(position, BasicTypes.Int, [Scalar.Of(whole.Type.Length)]);
        bool mayHaveSideEffects = whole is Call or Assignment or Sequence;
        return mayHaveSideEffects ? new Sequence(position, [whole, length]) : length;
    }

    /// <summary>A subscript that is not constant could select any element, so the array's size must be known.</summary>
    private static Expression RequireDeclaredSize(this Checker checker, Position position, Expression array)
    {
        if (!array.Type.IsUnsized)
            return array;
        Variable variable = ((VariableUse)array).Variable;
        if (variable.Name != "gl_TexCoord" || !checker.Dialect.TryUse(Features.UnsizedTexCoordSubscript, position))
            throw position.Error("an array needs a declared size before a subscript that is not constant");
        variable.Type = array.Type.Element!.ArrayOf(GlslLimits.TextureCoords);
        return new VariableUse(array.Position, variable);
    }

    /// <summary>Returns the index of each component that a name selects, or null if it is not a swizzle of a vector that size.</summary>
    private static int[]? ParseSwizzle(string name, int vectorSize)
    {
        if (name.Length > LongestSwizzle)
            return null;
        var components = new int[name.Length];
        foreach (string set in ComponentNameSets)
        {
            ReadOnlySpan<char> letters = set.AsSpan(0, vectorSize);
            for (int i = 0; i < name.Length; i++)
                components[i] = letters.IndexOf(name[i]);
            if (!components.AsSpan().Contains(-1))
                return components;
        }
        return null;
    }
}
