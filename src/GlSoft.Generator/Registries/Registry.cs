using System.Globalization;
using System.Xml.Linq;
using Microsoft.CodeAnalysis.CSharp;

namespace GlSoft.Generator.Registries;

/// <param name="Name">The registry's name for it.</param>
/// <param name="Value">Its value.</param>
/// <param name="IsBit">Whether it is one of a bitfield's values.</param>
internal sealed record Constant(string Name, ulong Value, bool IsBit)
{
    /// <summary>Whether it is a member of GLenum.</summary>
    public bool IsEnum => !IsBit && Value <= uint.MaxValue;
}

/// <summary>A command as C declares it.</summary>
internal sealed record Prototype(string Name, CType Result, IReadOnlyList<CParameter> Parameters, string? AliasOf);

/// <param name="Name">The registry's name for it.</param>
/// <param name="Type">Its type.</param>
/// <param name="Length">How many elements a pointer covers, where the registry gives a plain number.</param>
/// <param name="Group">The registry's name for the kind of constant that it takes, such as TextureUnit.</param>
internal sealed record CParameter(string Name, CType Type, int? Length, string Group)
{
    public string Identifier => SyntaxFacts.GetKeywordKind(Name) == SyntaxKind.None ? Name : "@" + Name;
}

/// <summary>OpenGL and OpenGL ES, as Khronos's gl.xml describes them.</summary>
internal sealed class Registry
{
    public const string DebianPath = "/usr/share/khronos-api/gl.xml";

    public Registry(string path)
    {
        var root = XDocument.Load(path, LoadOptions.PreserveWhitespace).Root!;
        Apis = Enum.GetValues<Api>().ToDictionary(api => api, api => new ApiDefinition(root, api));
        Commands = root.Element("commands")!.Elements().Select(ReadPrototype).ToDictionary(command => command.Name);

        // A name that has one value on the desktop and another in OpenGL ES keeps the desktop's.
        var used = Apis.Values.SelectMany(api => api.Everything).SelectMany(required => required.Constants).ToHashSet();
        Constants =
        [
            .. root.Elements("enums").Elements("enum").Where(e => Text(e, "api") is "" or "gl" && used.Contains(Text(e, "name")))
                .Where(e => !Text(e, "value").StartsWith('-'))
                .Select(e => new Constant(Text(e, "name"), ReadNumber(Text(e, "value")), Text(e.Parent!, "type") == "bitmask")),
        ];
    }

    public IReadOnlyDictionary<Api, ApiDefinition> Apis { get; }

    public IReadOnlyList<Constant> Constants { get; }

    public IReadOnlyDictionary<string, Prototype> Commands { get; }

    /// <summary>The commands of any version or extension of desktop OpenGL.</summary>
    public IEnumerable<string> DesktopCommands => Apis[Api.Compatibility].Everything.SelectMany(required => required.Commands).Distinct();

    public static ulong ReadNumber(string text) =>
        text.StartsWith("0x", StringComparison.Ordinal) ? Convert.ToUInt64(text, 16) : ulong.Parse(text, CultureInfo.InvariantCulture);

    private static string Text(XElement element, string attribute) => (string?)element.Attribute(attribute) ?? "";

    private static Prototype ReadPrototype(XElement command) => new(
        command.Element("proto")!.Element("name")!.Value,
        ReadType(command.Element("proto")!),
        [.. command.Elements("param").Select(ReadParameter)],
        (string?)command.Element("alias")?.Attribute("name"));

    private static CParameter ReadParameter(XElement e) =>
        new(e.Element("name")!.Value, ReadType(e), int.TryParse(Text(e, "len"), out int length) ? length : null, Text(e, "group"));

    private static CType ReadType(XElement declaration) => new(
        declaration.Element("ptype")?.Value ?? "void",
        declaration.Value.Count(c => c is '*' or '['),
        declaration.Value.StartsWith("const ", StringComparison.Ordinal));
}
