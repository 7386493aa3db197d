using System.Text;
using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Preprocessing;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <param name="Storage">Null if no storage qualifier is written.</param>
internal readonly record struct Qualifiers(Storage? Storage, bool IsCentroid, bool IsInvariant);

/// <summary>A name that is being declared, with its whole type.</summary>
internal readonly record struct Declarator(Position Position, string Name, GlslType Type);

/// <summary>The rules for declaring types and variables (GLSL 1.20, chapter 4).</summary>
internal static class Declarations
{
    public static int ArrayLength(Expression size)
    {
        if (size is not Constant constant || size.Type != BasicTypes.Int)
            throw size.Position.Error("the size of an array must be a constant integer");
        int length = constant.Value[0].Integer;
        return length > 0 ? length : throw size.Position.Error("the size of an array must be greater than zero");
    }

    public static GlslType ArrayOf(Position position, GlslType element, int length)
    {
        if (element.IsArray || element == BasicTypes.Void)
            throw position.Error($"there are no arrays of {element}");
        RequireSize(position, (long)element.Scalars * length);
        return element.ArrayOf(length);
    }

    /// <summary>The most elements that an unsized array can come to have.</summary>
    public static int LongestLength(Variable array) =>
        array.Slot == Slot.TexCoord0 ? GlslLimits.TextureCoords : GlslLimits.TypeScalars / array.Type.Element!.Scalars;

    public static GlslType Structure(Position position, string name, List<Declarator> members)
    {
        var fields = new Field[members.Count];
        HashSet<string> names = [];
        int offset = 0;
        for (int i = 0; i < fields.Length; i++)
        {
            Declarator member = members[i];
            if (member.Type == BasicTypes.Void || member.Type.IsUnsized)
                throw member.Position.Error($"a field cannot be of type {member.Type}");
            if (!names.Add(member.Name))
                throw member.Position.Error($"the structure has two fields named '{member.Name}'");
            if (member.Type.Depth == GlslLimits.StructNesting)
                throw position.Error($"more than {GlslLimits.StructNesting} structures lie within each other");
            fields[i] = new Field(member.Name, member.Type, offset);
            offset += member.Type.Scalars;
            RequireSize(position, offset);
        }
        return new GlslType(name, fields);
    }

    /// <returns>The variable, or null if the declaration only gives an earlier one its size.</returns>
    public static Variable? Declare(this Checker checker, Qualifiers qualifiers, Declarator declarator, Expression? initializer)
    {
        if (initializer != null && declarator.Type.IsUnsized && initializer.Type.Element == declarator.Type.Element)
            declarator = declarator with { Type = initializer.Type };
        (Position position, string name, GlslType type) = declarator;
        Storage storage = qualifiers.Storage ?? (checker.Scopes.IsGlobal ? Storage.Global : Storage.Local);
        checker.CheckStorage(position, storage, type);
        checker.CheckInitializer(declarator, storage, initializer);

        if (checker.Scopes.FindInThisScope(name) is { } earlier && Redeclare(earlier, storage, declarator))
        {
            earlier.IsCentroid |= qualifiers.IsCentroid;
            earlier.IsInvariant |= qualifiers.IsInvariant;
            earlier.Initializer = initializer;
            return initializer == null ? null : earlier;
        }
        var variable = new Variable(position, name, type, storage)
        {
            IsReadOnly = storage is Storage.Const or Storage.Uniform or Storage.Attribute
                || (storage == Storage.Varying && checker.Dialect.Stage == ShaderStage.Fragment),
            IsCentroid = qualifiers.IsCentroid,
            IsInvariant = qualifiers.IsInvariant,
            Initializer = initializer is Constant ? initializer with { Type = type } : initializer,
        };
        checker.Scopes.Add(variable);
        if (checker.Scopes.IsGlobal)
            checker.Unit.Globals.Add(variable);
        return variable;
    }

    /// <summary>Declares a name whose initializer was refused, so that its uses are not reported too.</summary>
    public static void DeclareStandIn(this Checker checker, Qualifiers qualifiers, Declarator declarator)
    {
        (Position position, string name, GlslType type) = declarator;
        if (checker.Scopes.FindInThisScope(name) != null)
            return;

        // One suits more uses than zero does: it can be an array's size.
        bool isConstant = qualifiers.Storage == Storage.Const && type.IsPlain;
        Scalar one = type.Base == BaseType.Bool ? Scalar.Of(true) : 1;
        checker.Scopes.Add(new Variable(position, name, type, isConstant ? Storage.Const : Storage.Local)
        {
            Initializer = isConstant ? new Constant(position, type, Computations.Map(type.Scalars, _ => one)) : null,
        });
    }

    public static CoordinateConventions ConventionOf(Token qualifier) =>
        Ascii.EqualsIgnoreCase(qualifier.Text, "origin_upper_left") ? CoordinateConventions.OriginUpperLeft
        : Ascii.EqualsIgnoreCase(qualifier.Text, "pixel_center_integer") ? CoordinateConventions.PixelCenterInteger
        : throw qualifier.Unexpected("origin_upper_left or pixel_center_integer");

    /// <summary>ARB_fragment_coord_conventions, section 4.3.x.1.</summary>
    public static void RedeclareFragmentCoordinate(this Checker checker, Position position, CoordinateConventions conventions)
    {
        Variable coordinate = checker.Scopes.FindVariable("gl_FragCoord")
            ?? throw position.Error("only a fragment shader has gl_FragCoord");
        if (coordinate.Conventions == null && coordinate.IsUsed)
            throw position.Error("gl_FragCoord must be declared before it is used");
        if ((coordinate.Conventions ??= conventions) != conventions)
            throw position.Error("gl_FragCoord is already declared with another layout");
    }

    /// <summary>Section 4.6.1. Every result is invariant anyway, so only the linker looks at the mark.</summary>
    public static void MakeInvariant(this Checker checker, Position position, string name)
    {
        if (!checker.Scopes.IsGlobal)
            throw position.Error("'invariant' may stand only outside functions");
        Variable variable = checker.Scopes.FindVariable(name) ?? throw position.Error($"'{name}' is not a declared variable");
        if (variable.Storage != Storage.Varying || (checker.Dialect.Stage == ShaderStage.Fragment && !variable.IsReadOnly))
            throw position.Error($"'{name}' cannot be invariant: it does not come out of the vertex stage");
        if (variable.IsUsed)
            throw position.Error($"'{name}' must be made invariant before it is used");
        variable.IsInvariant = true;
    }

    private static void RequireSize(Position position, long scalars)
    {
        if (scalars > GlslLimits.TypeScalars)
            throw position.Error($"the type has more than {GlslLimits.TypeScalars} components");
    }

    private static void CheckStorage(this Checker checker, Position position, Storage storage, GlslType type)
    {
        string? fault = storage switch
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
        if (fault != null)
            throw position.Error(fault);
    }

    private static void CheckInitializer(this Checker checker, Declarator declarator, Storage storage, Expression? initializer)
    {
        (Position position, string name, GlslType type) = declarator;
        if (initializer == null)
        {
            if (storage == Storage.Const)
                throw position.Error($"the constant '{name}' needs an initializer");
            return;
        }
        if (storage is Storage.Attribute or Storage.Varying)
            throw position.Error("attributes and varyings cannot have initializers");
        if (storage == Storage.Uniform)
            checker.Dialect.Require120(position, "the initializer of a uniform");
        checker.RequireType(initializer, type, $"the initializer of '{name}'");
        checker.RequireWhole(initializer, position, "copied");
        if (storage is Storage.Const or Storage.Uniform && initializer is not Constant)
            throw initializer.Position.Error($"the initializer of '{name}' must be a constant expression");
    }

    /// <summary>Gives an unsized array its size (section 4.1.9).</summary>
    /// <returns>False if this is no declaration that may be repeated.</returns>
    private static bool Redeclare(Variable earlier, Storage storage, Declarator declarator)
    {
        (Position position, string name, GlslType type) = declarator;
        if (!earlier.Type.IsUnsized || earlier.Type.Element != type.Element || earlier.Storage != storage)
            return false;
        if (!type.IsUnsized && type.Length < earlier.LengthUsed)
            throw position.Error($"'{name}' already has the subscript {earlier.LengthUsed - 1}, so its size cannot be {type.Length}");
        if (type.Length > LongestLength(earlier))
            throw position.Error($"'{name}' can have at most {LongestLength(earlier)} elements");
        earlier.Type = type;
        return true;
    }
}
