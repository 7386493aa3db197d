using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>The rules for calling the shader's own functions and the built-in ones (GLSL 1.20, section 6.1).</summary>
internal static class Calls
{
    /// <summary>Whatever the shader declares under a name hides all the built-in overloads of that name.</summary>
    public static Expression CheckCall(this Checker checker, Position position, string name, Expression[] arguments)
    {
        if (checker.Scopes.FindCallee(name) is not { } symbol)
            return checker.CallBuiltIn(position, name, arguments);

        List<Function> candidates = symbol.Functions ?? [];
        List<Match> matches = candidates.ConvertAll(candidate => checker.MatchParameters(candidate.Parameters, arguments));
        bool hasValidMatch = matches.Exists(match => match.Worst <= ConversionRank.IntToFloat);
        if (!hasValidMatch && checker.HasMatchingBuiltIn(name, arguments) && checker.Dialect.TryUse(Features.HiddenBuiltInCalls, position))
            return checker.CallBuiltIn(position, name, arguments);
        if (candidates.Count == 0)
            throw position.Error($"'{name}' is not a function");

        int chosen = checker.ChooseOverload(position, name, arguments, matches);
        return checker.CallDeclared(position, candidates[chosen], arguments);
    }

    private static Call CallDeclared(this Checker checker, Position position, Function function, Expression[] arguments)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            Variable parameter = function.Parameters[i];
            if (parameter.Storage == Storage.In)
            {
                arguments[i] = checker.Convert(arguments[i], parameter.Type, "the argument");
                continue;
            }

            // The argument must stay an l-value, so lowering converts the value as it copies it out.
            checker.RequireLValue(arguments[i], arguments[i].Position);
            checker.RecordConversion(parameter.Type, arguments[i].Type, arguments[i].Position);
        }
        checker.CurrentFunction?.Callees.Add(function);
        return new Call(position, function, arguments);
    }

    private static bool HasMatchingBuiltIn(this Checker checker, string name, Expression[] arguments) =>
        checker.BuiltInOverloads(name)
            .Exists(overload => checker.MatchParameters(overload.Parameters, arguments).Worst != ConversionRank.Impossible);

    private static Expression CallBuiltIn(this Checker checker, Position position, string name, Expression[] arguments)
    {
        Overload overload = checker.ChooseBuiltIn(position, name, arguments);
        BuiltInFunction function = overload.Function;
        if (function.Feature != null)
            checker.Dialect.Use(function.Feature, position, name);
        for (int i = 0; i < arguments.Length; i++)
            arguments[i] = checker.Convert(arguments[i], overload.Parameters[i], "the argument");

        if (function.Lookup is { } levelChoice)
            return new TextureLookup(position, TextureFunction.Of(overload, levelChoice), arguments);
        if (function.ImplicitOperands is { } variables)
            arguments = Array.ConvertAll(variables, variable => checker.CheckVariable(position, variable));
        return function.CanBeConstant && checker.FoldsBuiltInCall(position)
            ? checker.FoldOrOperate(position, overload.Result, function.Compute!, arguments)
            : new PureOperation(position, overload.Result, function.Compute!, arguments);
    }

    private static Overload ChooseBuiltIn(this Checker checker, Position position, string name, Expression[] arguments)
    {
        List<Overload> all = checker.BuiltInOverloads(name);
        if (all.Count == 0)
            throw position.Error($"'{name}' is not a declared function");

        // If the dialect has none of the overloads, this reports what it lacks.
        List<Overload> allowed = all.FindAll(overload => overload.Function.Feature is not { } feature || checker.Dialect.Allows(feature));
        if (allowed.Count == 0)
            checker.Dialect.Use(all[0].Function.Feature!, position, name);

        List<Match> matches = allowed.ConvertAll(overload => checker.MatchParameters(overload.Parameters, arguments));
        return allowed[checker.ChooseOverload(position, name, arguments, matches)];
    }

    /// <summary>A dialect that only tolerates such constants folds a call only where it must, so that it warns only there.</summary>
    private static bool FoldsBuiltInCall(this Checker checker, Position position) =>
        checker.Dialect.Has(Features.ConstantBuiltInCalls)
        || (checker.ExpectsConstant && checker.Dialect.TryUse(Features.ConstantBuiltInCalls, position));
}
