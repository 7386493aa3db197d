using System.Text.RegularExpressions;
using GlSoft.Generator.Registries;
using GlSoft.Generator.Sources;

namespace GlSoft.Generator.Bindings;

/// <summary>Joins the tables' lines with their methods, and gives each of the registry's functions to the command that it names.</summary>
internal sealed partial class Binder(Registry registry, Offer offer, List<string> problems)
{
    private readonly Dictionary<string, Command> commands = [];

    /// <summary>What may follow a command's name in the name of a variant.</summary>
    [GeneratedRegex("^(?:[1-4]?(?:b|s|i|f|d|ub|us|ui|i64|ui64)?v?|(?:Boolean|Integer|Integer64|Float|Double)v)$")]
    private static partial Regex TypeSuffix { get; }

    [GeneratedRegex("(?:ARB|EXT|KHR|OES|SGI[SX]?|NV|ATI|AMD|APPLE|MESA|IBM|INGR|SUN|WIN)$")]
    private static partial Regex VendorSuffix { get; }

    public List<Command> Bind(IReadOnlyList<Table> tables, List<CommandMethod> methods, List<CommandMethod> recorders)
    {
        foreach (Table table in tables)
            table.Commands.ForEach(line => Add(table.Topic, line, methods));
        foreach (CommandMethod recorder in recorders.Where(recorder => commands.ContainsKey(recorder.Name)))
            commands[recorder.Name].Recorder = recorder;

        // A name that only OpenGL ES has is bound once it is promised, so that wglGetProcAddress does not hand it out before.
        var matches = registry.DesktopCommands.Union(offer.Promised.Keys)
            .OrderBy(name => name.Length).ThenBy(name => name, StringComparer.Ordinal)
            .Select(name => Match(registry.Commands[name])).OfType<Candidate>().ToList();
        foreach (var same in matches.GroupBy(match => (match.Command, match.Suffix, Layout(match.Prototype))))
        {
            Candidate shortest = same.First();
            shortest.Command.Variants.Add(new Variant(shortest.Prototype, shortest.Call, [.. same.Skip(1).Select(m => m.Prototype)]));
        }

        problems.AddRange(offer.Promised.Keys.Except(matches.Select(match => match.Prototype.Name))
            .GroupBy(name => offer.Promised[name], (promise, names) =>
                $"{promise} is offered, but nothing implements {string.Join(' ', names)}"));
        problems.AddRange(commands.Values.Where(command => command.Variants.Count == 0)
            .Select(command => $"{command.Topic}.txt: no C function has the name and the parameters of {command.Method.FullName}"));
        return [.. commands.Values.Where(command => command.Variants.Count > 0)];
    }

    private static string Layout(Prototype prototype) =>
        string.Join(',', prototype.Parameters.Select(parameter => parameter.Type.Managed.Replace("GLenum", "int").Replace("uint", "int")));

    private void Add(string topic, TableCommand line, List<CommandMethod> methods)
    {
        var found = methods.FindAll(method =>
            method.Parameters is [{ Type: "Context" }, ..] && method.FullName.EndsWith("." + line.Name, StringComparison.Ordinal));
        if (found is not [var only])
            problems.Add($"{topic}.txt: {found.Count} methods are named {line.Name}; one must be, or be chosen as Class.Method");
        else if (!commands.TryAdd(only.Name, new Command(topic, line, only)))
            problems.Add($"{topic}.txt: {line.Name} is in {commands[only.Name].Topic}.txt already");
    }

    /// <summary>
    /// A function goes by its own name, else by the one that the registry calls it an alias of. Dropping its vendor's suffix is the last
    /// resort, and only where it is offered: such twins may differ in meaning, as glPolygonOffsetEXT does.
    /// </summary>
    private Candidate? Match(Prototype prototype) =>
        Match(prototype, prototype.Name)
        ?? (prototype.AliasOf == null ? null : Match(prototype, prototype.AliasOf))
        ?? (offer.Promised.ContainsKey(prototype.Name) ? Match(prototype, VendorSuffix.Replace(prototype.Name, "")) : null);

    private Candidate? Match(Prototype prototype, string cName)
    {
        string name = cName["gl".Length..];
        for (int length = name.Length; length > 0; length--)
        {
            string suffix = name[length..];
            if (!commands.TryGetValue(name[..length], out Command? command) || !TypeSuffix.IsMatch(suffix) || IsPlural(prototype, suffix))
                continue;
            char digit = suffix.Length > 0 && char.IsAsciiDigit(suffix[0]) ? suffix[0] : command.Name[^1];
            if (Adaptation.Find(command, prototype, char.IsAsciiDigit(digit) ? digit - '0' : null) is { } call)
                return new Candidate(command, suffix, prototype, call);
        }
        return null;
    }

    private static bool IsPlural(Prototype prototype, string suffix) =>
        suffix == "s" && !prototype.Parameters.Any(parameter => parameter.Type.Name == "GLshort");

    private sealed record Candidate(Command Command, string Suffix, Prototype Prototype, Adaptation Call);
}
