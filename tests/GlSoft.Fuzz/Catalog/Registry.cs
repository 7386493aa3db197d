using System.Xml.Linq;

namespace GlSoft.Fuzz.Catalog;

/// <summary>The part of Khronos's registry that a driver says it offers, so a new command is fuzzed as soon as it is offered.</summary>
internal sealed class Registry
{
    private const string DebianPath = "/usr/share/khronos-api/gl.xml";

    private readonly Dictionary<string, long> values = [];
    private readonly Dictionary<long, string> names = [];
    private readonly ILookup<string, long> groups;

    public Registry(Version version, string[] extensions, Func<string, nint> find)
    {
        XElement root = XDocument.Load(DebianPath, LoadOptions.PreserveWhitespace).Root!;
        HashSet<string> offered =
        [
            .. root.Elements("feature").Where(e => Text(e, "api") == "gl" && Version.Parse(Text(e, "number")) <= version)
                .Concat(root.Element("extensions")!.Elements().Where(e => extensions.Contains(Text(e, "name"))))
                .Elements("require").Where(e => Text(e, "api") is "" or "gl").Elements().Select(e => Text(e, "name")),
        ];
        List<XElement> constants = [.. root.Elements("enums").Elements("enum").Where(e => !Text(e, "value").StartsWith('-'))];
        constants.ForEach(e => values.TryAdd(Text(e, "name"), Convert.ToInt64(Text(e, "value"), Text(e, "value").Contains('x') ? 16 : 10)));

        // A value goes by its oldest name, unless that is a bit's: ABGR_EXT is also HINT_BIT.
        static bool IsBit(string name) => name.Contains("_BIT") && !name.Contains("_BITS") && name != "GL_BITMAP";
        foreach (string name in offered.Where(values.ContainsKey).OrderBy(IsBit))
            names.TryAdd(values[name], name);
        Constants = [.. names.Keys];
        groups = constants.Where(e => names.ContainsKey(this[Text(e, "name")]))
            .SelectMany(e => Text(e, "group").Split(',', StringSplitOptions.RemoveEmptyEntries),
                (e, group) => (group, Value: this[Text(e, "name")]))
            .Distinct().ToLookup(member => member.group, member => member.Value);
        Functions = root.Element("commands")!.Elements().Select(e => (Name: e.Element("proto")!.Element("name")!.Value, Element: e))
            .Where(command => offered.Contains(command.Name) && find(command.Name) != 0)
            .Select(command => new Function(command.Name, [.. command.Element.Elements("param").Select(ReadParameter)], find(command.Name)))
            .Append(Function.Switch).ToDictionary(function => function.Name);
    }

    public IReadOnlyDictionary<string, Function> Functions { get; }

    /// <summary>Each value once.</summary>
    public long[] Constants { get; }

    /// <summary>The value of any constant, offered or not.</summary>
    public long this[string name] => values[name];

    public string? NameOf(long value) => names.GetValueOrDefault(value);

    public long[] Group(string name) => [.. groups[name]];

    private static string Text(XElement element, string attribute) => (string?)element.Attribute(attribute) ?? "";

    private static Parameter ReadParameter(XElement e) => new(
        e.Element("name")!.Value, e.Element("ptype")?.Value ?? "void", e.Value.Count(c => c is '*' or '['),
        e.Value.StartsWith("const ", StringComparison.Ordinal), Text(e, "group"), Text(e, "len"));
}
