using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>The rules for declaring variables (GLSL 1.20, chapter 4).</summary>
internal static class VariableDeclarations
{
    /// <summary>The most elements that an array without a size can come to have.</summary>
    public static int LargestLengthOf(Variable array) =>
        array.Name == "gl_TexCoord" ? GlslLimits.TextureCoords : GlslLimits.TypeScalars / array.Type.Element!.Scalars;

    /// <returns>The variable, or null if the declaration only repeats an earlier one or gives it a size.</returns>
    public static Variable? DeclareVariable(this Checker checker, Qualifiers qualifiers, Declarator declarator, Expression? initializer)
    {
        // An array without a size takes that of its initializer.
        if (initializer != null && declarator.Type.IsUnsized && initializer.Type.Element == declarator.Type.Element)
            declarator = declarator with { Type = initializer.Type };
        Storage unqualified = checker.Scopes.IsGlobal ? Storage.Global : Storage.Local;
        Storage storage = qualifiers.Storage ?? unqualified;

        Variable? earlier = checker.Scopes.FindInCurrentScope(declarator.Name);
        if (initializer == null && checker.RepeatsBuiltIn(earlier, qualifiers, declarator))
            return null;
        checker.CheckStorage(declarator, storage);
        initializer = checker.CheckInitializer(declarator, storage, initializer);
        if (earlier != null && earlier.Storage == storage && earlier.Type.IsUnsized && earlier.Type.Element == declarator.Type.Element)
            return RedeclareArray(earlier, qualifiers, declarator, initializer);

        bool isReadOnly = checker.IsReadOnly(storage);
        if (storage == Storage.Const && initializer is not Constant)
            storage = unqualified;
        var variable = new Variable(declarator.Position, declarator.Name, declarator.Type, storage)
        {
            IsReadOnly = isReadOnly,
            IsCentroid = qualifiers.IsCentroid,
            IsInvariant = qualifiers.IsInvariant,
            Initializer = initializer,
        };
        checker.Scopes.Add(variable);
        if (checker.Scopes.IsGlobal)
            checker.Unit.Globals.Add(variable);
        return variable;
    }

    /// <summary>Declares a name whose initializer was refused, so that its uses are not reported as errors too.</summary>
    public static void DeclarePlaceholder(this Checker checker, Qualifiers qualifiers, Declarator declarator)
    {
        (Position position, string name, GlslType type) = declarator;
        if (checker.Scopes.FindInCurrentScope(name) != null)
            return;
        if (qualifiers.Storage != Storage.Const || !type.IsScalarVectorOrMatrix)
        {
            checker.Scopes.Add(new Variable(position, name, type, Storage.Local));
            return;
        }

        // One suits more uses than zero does, because it can be the size of an array.
        Scalar one = Scalar.Of(1).ConvertTo(type.Base);
        var value = new Constant(position, type, Computations.Map(type.Scalars, _ => one));
        checker.Scopes.Add(new Variable(position, name, type, Storage.Const) { Initializer = value });
    }

    /// <summary>Gives gl_FragCoord a layout (ARB_fragment_coord_conventions, section 4.3.x.1).</summary>
    public static void RedeclareFragCoord(this Checker checker, Position position, CoordinateConventions conventions)
    {
        Variable fragCoord = checker.Scopes.FindVariable("gl_FragCoord") ?? throw position.Error("only a fragment shader has gl_FragCoord");
        if (fragCoord.Conventions == null && fragCoord.IsUsed)
            throw position.Error("gl_FragCoord must be declared before it is used");
        if (fragCoord.Conventions != null && fragCoord.Conventions != conventions)
            throw position.Error("gl_FragCoord is already declared with another layout");
        fragCoord.Conventions = conventions;
    }

    /// <summary>
    /// Checks <c>invariant name;</c> (GLSL 1.20, section 4.6.1). Every result is invariant anyway, so only the linker reads the mark.
    /// </summary>
    public static void MakeInvariant(this Checker checker, Position position, string name)
    {
        if (!checker.Scopes.IsGlobal)
            throw position.Error("'invariant' may stand only outside functions");
        Variable variable = checker.Scopes.FindVariable(name) ?? throw position.Error($"'{name}' is not a declared variable");
        bool isFragmentOutput = checker.Dialect.Stage == ShaderStage.Fragment && !variable.IsReadOnly;
        if (variable.Storage != Storage.Varying || isFragmentOutput)
            throw position.Error($"'{name}' cannot be invariant: it does not come out of the vertex stage");
        if (variable.IsUsed)
            throw position.Error($"'{name}' must be made invariant before it is used");
        variable.IsInvariant = true;
    }

    private static bool IsReadOnly(this Checker checker, Storage storage) => storage switch
    {
        Storage.Const or Storage.Uniform or Storage.Attribute => true,
        Storage.Varying => checker.Dialect.Stage == ShaderStage.Fragment,
        _ => false,
    };

    /// <summary>Whether the declaration only restates a built-in variable as it is, and the dialect tolerates that.</summary>
    private static bool RepeatsBuiltIn(this Checker checker, Variable? earlier, Qualifiers qualifiers, Declarator declarator) =>
        earlier is { IsBuiltIn: true, Type.IsUnsized: false }
        && earlier.Type.Is(declarator.Type)
        && (qualifiers.Storage ?? earlier.Storage) == earlier.Storage
        && checker.Dialect.TryUse(Features.BuiltInRedeclaration, declarator.Position, declarator.Name);

    private static void CheckStorage(this Checker checker, Declarator declarator, Storage storage)
    {
        GlslType type = declarator.Type;
        string? reason = storage switch
        {
            _ when type == BasicTypes.Void => "a variable cannot be of type void",
            Storage.Uniform or Storage.Attribute or Storage.Varying when !checker.Scopes.IsGlobal =>
                "uniforms, attributes and varyings must be declared outside functions",
            Storage.Attribute when checker.Dialect.Stage != ShaderStage.Vertex => "only a vertex shader can have attributes",
            Storage.Attribute when type.Base != BaseType.Float => $"an attribute cannot be of type {type}",
            Storage.Varying when (type.Element ?? type).Base != BaseType.Float => $"a varying cannot be of type {type}",
            not Storage.Uniform when type.HasSampler => "a sampler must be a uniform or a parameter",
            _ => null,
        };
        if (reason != null)
            throw declarator.Position.Error(reason);
    }

    /// <returns>The initializer, converted to the variable's type.</returns>
    private static Expression? CheckInitializer(this Checker checker, Declarator declarator, Storage storage, Expression? initializer)
    {
        (Position position, string name, GlslType type) = declarator;
        if (initializer == null)
            return storage == Storage.Const ? throw position.Error($"the constant '{name}' needs an initializer") : null;
        if (storage is Storage.Attribute or Storage.Varying)
            throw position.Error("attributes and varyings cannot have initializers");
        if (storage == Storage.Uniform)
            checker.Dialect.Use(Features.UniformInitializers, position);

        initializer = checker.Convert(initializer, type, $"the initializer of '{name}'");
        checker.RequireCopyable(initializer, position, "copied");
        if (initializer is Constant || storage is not (Storage.Const or Storage.Uniform))
            return initializer;
        if (storage == Storage.Const && checker.Dialect.TryUse(Features.ComputedConstants, position))
            return initializer;
        throw initializer.Position.Error($"the initializer of '{name}' must be a constant expression");
    }

    /// <summary>An array without a size may be declared again, to give it one (GLSL 1.20, section 4.1.9).</summary>
    private static Variable? RedeclareArray(Variable array, Qualifiers qualifiers, Declarator declarator, Expression? initializer)
    {
        (Position position, string name, GlslType type) = declarator;
        if (!type.IsUnsized && type.Length < array.LengthUsed)
            throw position.Error($"'{name}' already has the subscript {array.LengthUsed - 1}, so its size cannot be {type.Length}");
        if (type.Length > LargestLengthOf(array))
            throw position.Error($"'{name}' can have at most {LargestLengthOf(array)} elements");

        array.Type = type;
        array.IsCentroid |= qualifiers.IsCentroid;
        array.IsInvariant |= qualifiers.IsInvariant;
        array.Initializer = initializer;
        return initializer == null ? null : array;
    }
}
