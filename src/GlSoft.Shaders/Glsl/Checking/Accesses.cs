using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>The rules for naming a variable and its parts (GLSL 1.20, sections 5.5 to 5.7).</summary>
internal static class Accesses
{
    private static readonly string[] ComponentNames = ["xyzw", "rgba", "stpq"];

    public static Expression Name(this Checker checker, Position position, string name)
    {
        Variable variable = checker.Scopes.FindVariable(name) ?? throw position.Error($"'{name}' is not a declared variable");
        variable.IsUsed = true;
        return variable.Storage == Storage.Const ? variable.Initializer! with { Position = position } : new VariableUse(position, variable);
    }

    public static Expression Subscript(this Checker checker, Position position, Expression whole, Expression index)
    {
        GlslType type = whole.Type;
        if (!type.IsArray && !type.IsMatrix && !type.IsVector)
            throw position.Error($"a value of type {type} cannot have a subscript");
        checker.RequireType(index, BasicTypes.Int, "a subscript");
        var subscript = new Subscript(position, whole, index);
        if (index is not Constant constant)
            return type.IsUnsized
                ? throw position.Error("an array needs a declared size before a subscript that is not constant")
                : subscript;

        int at = constant.Value[0].Integer;
        Variable? unsized = type.IsUnsized ? ((VariableUse)whole).Variable : null;
        int count = unsized != null ? Declarations.LongestLength(unsized) : type.PartCount;
        if (at < 0 || at >= count)
            throw index.Position.Error($"the subscript {at} is outside the range from 0 to {count - 1}");
        unsized?.LengthUsed = Math.Max(unsized.LengthUsed, at + 1);
        return checker.Slice(subscript, at * subscript.Type.Scalars);
    }

    public static Expression Member(this Checker checker, Position position, Expression whole, string name)
    {
        if (whole.Type.FindField(name) is { } field)
            return checker.Slice(new FieldAccess(position, whole, field), field.Offset);
        if (!whole.Type.IsVector || ComponentsOf(name, whole.Type.Rows) is not { } components)
            throw position.Error($"a value of type {whole.Type} has no field '{name}'");
        var swizzle = new Swizzle(position, whole, components);
        return whole is Constant constant
            ? new Constant(position, swizzle.Type, Array.ConvertAll(components, i => constant.Value[i]))
            : swizzle;
    }

    public static Expression Method(this Checker checker, Position position, Expression whole, string name)
    {
        checker.Dialect.Require120(position, "calling a method");
        if (name != "length" || !whole.Type.IsArray)
            throw position.Error($"a value of type {whole.Type} has no method '{name}'");
        if (whole.Type.IsUnsized)
            throw position.Error("an array needs a declared size before its length is asked for");
        var length = new Constant(position, BasicTypes.Int, [whole.Type.Length]);
        return whole is Call or Assignment or Sequence ? new Sequence(position, [whole, length]) : length;
    }

    public static bool Repeats(Swizzle swizzle)
    {
        int seen = 0;
        foreach (int component in swizzle.Components)
            seen |= 1 << component;
        return int.PopCount(seen) != swizzle.Components.Length;
    }

    private static int[]? ComponentsOf(string name, int size)
    {
        foreach (string names in ComponentNames)
        {
            int[] components = Array.ConvertAll(name.ToCharArray(), letter => names.AsSpan(0, size).IndexOf(letter));
            if (components.Length <= 4 && Array.IndexOf(components, -1) < 0)
                return components;
        }
        return null;
    }
}
