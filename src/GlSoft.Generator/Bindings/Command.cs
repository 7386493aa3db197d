using GlSoft.Generator.Registries;
using GlSoft.Generator.Sources;

namespace GlSoft.Generator.Bindings;

/// <summary>One C function that leads to a command.</summary>
/// <param name="Prototype">How C declares it.</param>
/// <param name="Call">How its arguments become the method's.</param>
/// <param name="Aliases">Other functions that are the same in all but name.</param>
internal sealed record Variant(Prototype Prototype, Adaptation Call, IReadOnlyList<Prototype> Aliases)
{
    public IEnumerable<Prototype> AllPrototypes => Aliases.Prepend(Prototype);
}

/// <summary>A line of a table, joined with its method and its C functions.</summary>
internal sealed class Command(string topic, TableCommand line, CommandMethod method)
{
    public string Topic => topic;

    public string Name => method.Name;

    public CommandMethod Method => method;

    /// <summary>Those after the context.</summary>
    public IReadOnlyList<MethodParameter> Parameters { get; } = [.. method.Parameters.Skip(1)];

    public IReadOnlyDictionary<string, string> Extents => line.Extents;

    public List<Variant> Variants { get; } = [];

    /// <summary>The hand-written method that puts it into a display list, if the generated one will not do.</summary>
    public CommandMethod? Recorder { get; set; }

    /// <summary>Whether it goes into display lists. No command that answers does (OpenGL 1.5, section 5.4).</summary>
    public bool IsListed => !Has(Options.Immediate) && method.Result == "void"
        && !Variants[0].Prototype.Parameters.Any(parameter => parameter.Type is { IsPointer: true, IsConst: false });

    public bool Has(Options option) => line.Options.HasFlag(option);
}
