using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>Finds the overload that a call means (GLSL 1.20, section 6.1).</summary>
internal static class Calls
{
    private const int MostArgumentsShown = 16;

    private enum Fit : byte
    {
        None,
        Converted,
        Exact,
    }

    public static Expression Call(this Checker checker, Position position, string name, Expression[] arguments)
    {
        if (checker.Scopes.FindCallee(name) is not { } symbol)
            return checker.CallBuiltIn(position, name, arguments);
        if (symbol.Functions == null)
            throw position.Error($"'{name}' is not a function");

        Function function = Pick(position, name, arguments, symbol.Functions, candidate => checker.FitOf(candidate, arguments));
        for (int i = 0; i < arguments.Length; i++)
        {
            if (function.Parameters[i].Storage != Storage.In)
                checker.RequireWritable(arguments[i], arguments[i].Position);
        }
        checker.Function?.Callees.Add(function);
        return new Call(position, function, arguments);
    }

    private static Expression CallBuiltIn(this Checker checker, Position position, string name, Expression[] arguments)
    {
        Dialect dialect = checker.Dialect;
        List<Overload> overloads = BuiltInFunctions.Find(name, dialect) ?? throw position.Error($"'{name}' is not a declared function");
        Overload overload = Pick(position, name, arguments, overloads, candidate => checker.FitOf(candidate, arguments));
        dialect.Require(overload.Needs, position, name);
        if (overload.Texture != null)
            return new TextureLookup(position, overload.Texture, arguments);

        if (overload.HiddenOperands is { } hidden)
            arguments = Array.ConvertAll(hidden, variable => checker.Name(position, variable));
        return dialect.Is120 && overload.CanBeConstant
            ? checker.Operate(position, overload.Result, overload.Compute!, arguments)
            : new Operation(position, overload.Result, overload.Compute!, arguments);
    }

    private static T Pick<T>(Position position, string name, Expression[] arguments, List<T> candidates, Func<T, Fit> fitOf)
    {
        List<T> converted = [];
        foreach (T candidate in candidates)
        {
            Fit fit = fitOf(candidate);
            if (fit == Fit.Exact)
                return candidate;
            if (fit == Fit.Converted)
                converted.Add(candidate);
        }
        if (converted.Count == 1)
            return converted[0];
        string call = arguments.Length > MostArgumentsShown
            ? name
            : Function.SignatureOf(name, Array.ConvertAll(arguments, each => each.Type));
        throw position.Error(converted.Count == 0 ? $"no overload fits the call {call}" : $"more than one overload fits the call {call}");
    }

    private static Fit FitOf(this Checker checker, Function function, Expression[] arguments)
    {
        Fit fit = function.Parameters.Length == arguments.Length ? Fit.Exact : Fit.None;
        for (int i = 0; i < arguments.Length && fit != Fit.None; i++)
        {
            Variable parameter = function.Parameters[i];
            if (parameter.Storage != Storage.Out)
                fit = checker.Narrow(fit, arguments[i].Type, parameter.Type);
            if (parameter.Storage != Storage.In)
                fit = checker.Narrow(fit, parameter.Type, arguments[i].Type);
        }
        return fit;
    }

    private static Fit FitOf(this Checker checker, Overload overload, Expression[] arguments)
    {
        Fit fit = overload.Parameters.Length == arguments.Length ? Fit.Exact : Fit.None;
        for (int i = 0; i < arguments.Length && fit != Fit.None; i++)
            fit = checker.Narrow(fit, arguments[i].Type, overload.Parameters[i]);
        return fit;
    }

    private static Fit Narrow(this Checker checker, Fit soFar, GlslType from, GlslType to) =>
        from.Is(to) ? soFar : soFar != Fit.None && checker.Converts(from, to) ? Fit.Converted : Fit.None;
}
