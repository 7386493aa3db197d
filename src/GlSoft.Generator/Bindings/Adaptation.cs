using GlSoft.Generator.Registries;
using GlSoft.Generator.Sources;
using GlSoft.Generator.Writers;

namespace GlSoft.Generator.Bindings;

/// <summary>The C# that turns one C function's arguments into those of its command's method.</summary>
internal sealed class Adaptation
{
    private readonly Command command;
    private readonly Queue<CParameter> unused;
    private readonly int? arity;

    private Adaptation(Command command, Prototype prototype, int? arity)
    {
        this.command = command;
        this.arity = arity;
        unused = new Queue<CParameter>(prototype.Parameters);
    }

    public List<string> Arguments { get; } = [];

    /// <summary>Declarations that the arguments need.</summary>
    public List<string> Locals { get; } = [];

    /// <summary>The pointers that are read on the way, and so must not be null.</summary>
    public List<string> Dereferenced { get; } = [];

    /// <summary>For a method's parameter, the number of elements where the registry fixes it.</summary>
    public Dictionary<string, int> FixedLengths { get; } = [];

    /// <summary>For a method's parameter, the first C parameter that it is made from.</summary>
    public Dictionary<string, CParameter> Origins { get; } = [];

    /// <summary>The last vector's components as doubles that took no rounding, or null where its type allows no such thing.</summary>
    public string? ExactComponents { get; private set; }

    /// <summary>Whether the last vector is given as floats.</summary>
    public bool HasFloatComponents { get; private set; }

    /// <summary>Null where the signatures do not fit.</summary>
    /// <param name="command">What is called.</param>
    /// <param name="prototype">What calls it.</param>
    /// <param name="arity">The digit in the function's name: how many components a vector is given.</param>
    public static Adaptation? Find(Command command, Prototype prototype, int? arity)
    {
        var adaptation = new Adaptation(command, prototype, arity);
        foreach (MethodParameter wanted in command.Parameters)
        {
            if (!adaptation.unused.TryDequeue(out CParameter? given) || adaptation.Convert(given, wanted) is not { } argument)
                return null;
            adaptation.Arguments.Add(argument);
            adaptation.Origins[wanted.Name] = given;
            if (given.Length is { } length)
                adaptation.FixedLengths[wanted.Name] = length;
        }
        return adaptation.unused.Count == 0 && prototype.Result.IsVoid == (command.Method.Result == "void") ? adaptation : null;
    }

    private static string? NumberType(CType type) => type.Indirections > 1 ? null : type.Element switch
    {
        "float" => "NumberType.Float",
        "double" => "NumberType.Double",
        "int" => "NumberType.Int",
        "uint" or "GLenum" => "NumberType.UnsignedInt",
        "ushort" => "NumberType.UnsignedShort",
        "long" or "ulong" => "NumberType.Long",
        "byte" when type.Name == "GLboolean" => "NumberType.Boolean",
        _ => null,
    };

    private static string Cast(string value, string from, string to) =>
        from == to ? value : to == "bool" ? $"{value} != 0" : $"({to}){value}";

    private static bool HaveOneLayout(string left, string right) => Layout(left) == Layout(right) || left == "void*" || right == "void*";

    private static string Layout(string type) => type.Replace("bool", "byte").Replace("GLenum", "uint");

    private string? Convert(CParameter given, MethodParameter wanted)
    {
        string name = given.Identifier;
        string? number = NumberType(given.Type);
        switch (wanted.Type)
        {
            case "Vector2" or "Vector3" or "Vector4":
                return Vector(given, wanted.Type);
            case "Matrix4x4" when number != null && given.Length == 16:
                return $"new Parameters({Dereference(given)}, {number}).Matrix()";
            case "Parameters" when number != null && given.Type.IsPointer:
                return $"new Parameters({(command.Has(Options.Buffered) ? name : Dereference(given))}, {number})";
            case "Parameters" when number != null:
                Locals.Add($"{given.Type.Managed} {given.Name}Copy = {name};");
                return $"new Parameters(&{given.Name}Copy, {number}, isScalar: true)";
            case "Results" when number != null && given.Type.IsPointer:
                Locals.Add($"void* {given.Name}Cursor = {name};");
                return $"new Results(&{given.Name}Cursor, {number})";
            case "Matrix4x4" or "Parameters" or "Results":
                return null;
            case "nint" when given.Type.IsPointer:
            case var _ when wanted.IsPointer && (given.Type.Managed == "nint" || HaveOneLayout(given.Type.Managed, wanted.Type)):
            case var _ when !wanted.IsPointer && !given.Type.IsPointer:
                return Cast(name, given.Type.Managed, wanted.Type);
            case var _ when !wanted.IsPointer && given.Length == 1:
                return Cast($"{Dereference(given)}[0]", given.Type.Element, wanted.Type);
            default:
                return null;
        }
    }

    private string? Vector(CParameter first, string type)
    {
        int size = type[^1] - '0', count = arity ?? size;
        List<string> given = first.Type.IsPointer
            ? [.. Enumerable.Range(0, count).Select(i => $"{first.Identifier}[{i}]")]
            : [first.Identifier];
        if (first.Type.IsPointer)
            Dereference(first);
        while (given.Count < count && unused.TryDequeue(out CParameter? next))
            given.Add(next.Identifier);
        if (given.Count != count || count > size)
            return null;

        bool isNormalized = command.Has(Options.Normalized) && first.Type.Element is not ("float" or "double");
        var components = given.Select(value => isNormalized ? $"Normalize.Component({value})" : Cast(value, first.Type.Element, "float"));
        var filling = Enumerable.Range(count, size - count).Select(i => i == 3 ? "1" : "0");
        HasFloatComponents = first.Type.Element == "float";
        var exact = given.Select(value => isNormalized ? $"Exact.Component({value})" : value);
        if (!isNormalized || first.Type.Element == "byte")
            ExactComponents = string.Join(", ", exact.Concat(filling));
        return $"new {type}({string.Join(", ", components.Concat(filling))})";
    }

    private string Dereference(CParameter pointer)
    {
        Dereferenced.Add(pointer.Identifier);
        return pointer.Identifier;
    }
}
