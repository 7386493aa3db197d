using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>The rules on which values can be copied, compared and assigned to (GLSL 1.20, sections 4.1.7, 5.7 and 5.8).</summary>
internal static class ValueUses
{
    /// <param name="action">What is done with the value, in words that follow "cannot be".</param>
    public static void RequireCopyable(this Checker checker, Expression value, Position position, string action)
    {
        GlslType type = value.Type;
        if (type == BasicTypes.Void || type.HasSampler || type.IsUnsized)
            throw position.Error($"a value of type {type} cannot be {action}");
        if (type.IsArray)
            checker.Dialect.Use(Features.WholeArrays, position);
    }

    /// <summary>Requires an l-value, and records that its variable is written.</summary>
    public static void RequireLValue(this Checker checker, Expression target, Position position)
    {
        checker.RequireCopyable(target, position, "assigned to");
        while (target is Access access)
        {
            if (access is Swizzle swizzle && RepeatsComponent(swizzle))
                throw position.Error("a swizzle that repeats a component cannot be assigned to");
            target = access.Whole;
        }
        if (target is Constant)
            throw position.Error("a constant cannot be assigned to");
        if (target is not VariableUse { Variable: var variable })
            throw position.Error("only variables and their parts can be assigned to");
        if (variable.IsReadOnly)
            throw position.Error($"'{variable.Name}' is read-only");

        variable.IsAssigned = true;
        if (variable.Name is "gl_FragColor" or "gl_FragData")
            checker.RequireOneKindOfColorOutput(position);
    }

    private static bool RepeatsComponent(Swizzle swizzle)
    {
        int[] components = swizzle.Components;
        for (int i = 1; i < components.Length; i++)
        {
            if (components.AsSpan(0, i).Contains(components[i]))
                return true;
        }
        return false;
    }

    /// <summary>This is the rule of GLSL 1.20, section 7.2.</summary>
    private static void RequireOneKindOfColorOutput(this Checker checker, Position position)
    {
        if (checker.Scopes.FindVariable("gl_FragColor")!.IsAssigned && checker.Scopes.FindVariable("gl_FragData")!.IsAssigned)
            throw position.Error("a shader cannot write to both gl_FragColor and gl_FragData");
    }
}
