using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>The rules for declaring functions and returning from them (GLSL 1.20, sections 6.1 and 6.4).</summary>
internal static class FunctionDeclarations
{
    /// <summary>The name of a parameter that a prototype leaves unnamed.</summary>
    public const string Unnamed = "";

    public static Variable CheckParameter(this Checker checker, Declarator declarator, Storage direction, bool isConst)
    {
        (Position position, string name, GlslType type) = declarator;
        if (type == BasicTypes.Void || type.IsUnsized)
            throw position.Error($"a parameter cannot be of type {type}");
        if (direction != Storage.In)
        {
            if (isConst)
                throw position.Error("an 'out' or 'inout' parameter cannot be const");
            if (type.HasSampler)
                throw position.Error("an 'out' or 'inout' parameter cannot be a sampler");
            if (type.IsArray)
                checker.Dialect.Use(Features.WholeArrays, position);
        }
        return new Variable(position, name, type, direction) { IsReadOnly = isConst };
    }

    /// <returns>The one object that stands for this overload throughout the shader, however often it is declared.</returns>
    public static Function DeclareFunction(this Checker checker, Declarator declarator, Variable[] parameters)
    {
        (Position position, string name, GlslType result) = declarator;
        if (!checker.Scopes.IsGlobal)
            checker.Dialect.Use(Features.LocalPrototypes, position);
        if (result.IsUnsized || result.HasSampler)
            throw position.Error($"a function cannot return a value of type {result}");
        if (name == "main" && (result != BasicTypes.Void || parameters.Length > 0))
            throw position.Error("main must take nothing and return void");

        var declared = new Function(position, name, result, parameters);
        if (checker.Unit.Functions.TryGetValue(declared.Signature, out Function? function))
            RequireAgreement(function, declared);
        else
            function = checker.Unit.Functions[declared.Signature] = declared;
        checker.Scopes.Add(function, position);
        return function;
    }

    /// <summary>Opens the scope that the parameters share with the body.</summary>
    public static void BeginBody(this Checker checker, Position position, Function function, Variable[] parameters)
    {
        if (!checker.Scopes.IsGlobal)
            throw position.Error("a function must be defined outside functions");
        if (function.Body != null)
            throw position.Error($"{function.Signature} is already defined");
        function.Parameters = parameters;
        checker.CurrentFunction = function;
        checker.Scopes.Open();
        foreach (Variable parameter in parameters)
        {
            if (parameter.Name == Unnamed)
                throw parameter.Position.Error("a parameter needs a name where its function is defined");
            checker.Scopes.Add(parameter);
        }
    }

    public static void EndBody(this Checker checker, Block body)
    {
        Function function = checker.CurrentFunction!;

        // After an error, the return statement may be among those that the parser skipped.
        bool lacksReturn = function.Result != BasicTypes.Void && !function.HasReturn && checker.Dialect.Log.Errors == 0;
        if (lacksReturn && !checker.Dialect.TryUse(Features.MissingReturn, body.Position, function.Name))
            throw body.Position.Error($"{function.Signature} never returns its value");
        function.Body = body;
        checker.CurrentFunction = null;
        checker.Scopes.Close();
    }

    public static Jump CheckReturn(this Checker checker, Position position, Expression? value)
    {
        Function function = checker.CurrentFunction!;
        if (value != null && function.Result == BasicTypes.Void)
            throw position.Error($"{function.Signature} cannot return a value");
        if (!function.Result.Is(value?.Type ?? BasicTypes.Void))
        {
            bool isConvertible = value != null && checker.CanConvert(value.Type, function.Result);
            if (!isConvertible || !checker.Dialect.TryUse(Features.ReturnConversions, position))
                throw position.Error($"{function.Signature} must return a value of type {function.Result}");
            value = checker.Convert(value!, function.Result, "the returned value");
        }
        function.HasReturn = true;
        return new Jump(position, JumpKind.Return, value);
    }

    private static void RequireAgreement(Function earlier, Function later)
    {
        if (!earlier.Result.Is(later.Result))
            throw later.Position.Error($"{later.Signature} is already declared to return {earlier.Result}");
        for (int i = 0; i < later.Parameters.Length; i++)
        {
            Variable first = earlier.Parameters[i];
            Variable second = later.Parameters[i];
            if (first.Storage != second.Storage || first.IsReadOnly != second.IsReadOnly || !first.Type.Is(second.Type))
                throw second.Position.Error($"{later.Signature} is already declared with another kind of parameter here");
        }
    }
}
