using System.Globalization;
using System.Xml.Linq;
using Microsoft.CodeAnalysis.CSharp;

namespace GlSoft.Generator.Registries;

/// <param name="Name">The registry's name for it.</param>
/// <param name="Value">Its value.</param>
/// <param name="IsBit">Whether it is one of a bitfield's values.</param>
internal sealed record Constant(string Name, ulong Value, bool IsBit);

/// <summary>A command as C declares it.</summary>
internal sealed record Prototype(string Name, CType Result, IReadOnlyList<CParameter> Parameters, string? AliasOf);

/// <param name="Name">The registry's name for it.</param>
/// <param name="Type">Its type.</param>
/// <param name="Length">How many elements a pointer covers, where the registry gives a plain number.</param>
internal sealed record CParameter(string Name, CType Type, int? Length)
{
    public string Identifier => SyntaxFacts.GetKeywordKind(Name) == SyntaxKind.None ? Name : "@" + Name;
}

/// <summary>Desktop OpenGL, as Khronos's gl.xml describes it.</summary>
internal sealed class Registry
{
    public const string DebianPath = "/usr/share/khronos-api/gl.xml";

    public Registry(string path)
    {
        var root = XDocument.Load(path, LoadOptions.PreserveWhitespace).Root!;
        var versions = root.Elements("feature").Where(IsForDesktop).ToList();
        var extensions = root.Element("extensions")!.Elements().Where(e => Text(e, "supported").Split('|').Contains("gl")).ToList();

        Versions = versions.ToDictionary(e => Version.Parse(Text(e, "number")), e => Required(e, "command"));
        Extensions = extensions.ToDictionary(e => Text(e, "name"), e => Required(e, "command"));
        Commands = root.Element("commands")!.Elements().Select(ReadPrototype).ToDictionary(command => command.Name);

        var used = versions.Concat(extensions).SelectMany(e => Required(e, "enum")).ToHashSet();
        Constants =
        [
            .. root.Elements("enums").Elements("enum").Where(e => IsForDesktop(e) && used.Contains(Text(e, "name")))
                .Where(e => !Text(e, "value").StartsWith('-'))
                .Select(e => new Constant(Text(e, "name"), ReadNumber(Text(e, "value")), Text(e.Parent!, "type") == "bitmask")),
        ];
        VersionConstants = [.. versions.SelectMany(e => Required(e, "enum"))];
    }

    public IReadOnlyList<Constant> Constants { get; }

    /// <summary>The names of the constants that the versions add, the oldest version's first.</summary>
    public IReadOnlyList<string> VersionConstants { get; }

    public IReadOnlyDictionary<string, Prototype> Commands { get; }

    /// <summary>The commands that each version adds.</summary>
    public IReadOnlyDictionary<Version, string[]> Versions { get; }

    /// <summary>The commands of each extension.</summary>
    public IReadOnlyDictionary<string, string[]> Extensions { get; }

    /// <summary>The commands of any version or extension.</summary>
    public IEnumerable<string> DesktopCommands => Versions.Values.Concat(Extensions.Values).SelectMany(names => names).Distinct();

    public static ulong ReadNumber(string text) =>
        text.StartsWith("0x", StringComparison.Ordinal) ? Convert.ToUInt64(text, 16) : ulong.Parse(text, CultureInfo.InvariantCulture);

    private static string Text(XElement element, string attribute) => (string?)element.Attribute(attribute) ?? "";

    private static bool IsForDesktop(XElement element) => Text(element, "api") is "" or "gl";

    private static string[] Required(XElement feature, string kind) =>
        [.. feature.Elements("require").Where(IsForDesktop).Elements(kind).Select(e => Text(e, "name"))];

    private static Prototype ReadPrototype(XElement command) => new(
        command.Element("proto")!.Element("name")!.Value,
        ReadType(command.Element("proto")!),
        [.. command.Elements("param").Select(ReadParameter)],
        (string?)command.Element("alias")?.Attribute("name"));

    private static CParameter ReadParameter(XElement e) =>
        new(e.Element("name")!.Value, ReadType(e), int.TryParse(Text(e, "len"), out int length) ? length : null);

    private static CType ReadType(XElement declaration) => new(
        declaration.Element("ptype")?.Value ?? "void",
        declaration.Value.Count(c => c is '*' or '['),
        declaration.Value.StartsWith("const ", StringComparison.Ordinal));
}
