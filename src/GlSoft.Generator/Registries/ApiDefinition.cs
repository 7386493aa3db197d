using System.Xml.Linq;

namespace GlSoft.Generator.Registries;

/// <summary>What the registry's versions and extensions hold for one API and profile.</summary>
internal sealed class ApiDefinition
{
    private readonly string api, profile;

    public ApiDefinition(XElement registry, Api which)
    {
        (api, profile) = which switch
        {
            Api.Compatibility => ("gl", "compatibility"),
            Api.Core => ("gl", "core"),
            Api.Es1 => ("gles1", "common"),
            _ => ("gles2", ""),
        };
        var features = registry.Elements("feature").Where(feature => (string?)feature.Attribute("api") == api).ToList();
        ILookup<Version, string> commands = FirstVersions(features, "command"), constants = FirstVersions(features, "enum");
        Versions =
        [
            .. features.Select(NumberOf).Select(number => (number, new Requirements([.. commands[number]], [.. constants[number]]))),
        ];

        // The registry's mark "glcore" says only what is in glcorearb.h. Drivers offer other desktop extensions in the core profile too.
        Extensions = registry.Element("extensions")!.Elements()
            .Where(extension => extension.Attribute("supported")!.Value.Split('|').Contains(api))
            .ToDictionary(NameOf, extension => new Requirements([.. Required(extension, "command")], [.. Required(extension, "enum")]));
    }

    /// <summary>What each version adds, oldest first. What the profile removes later is in none of them.</summary>
    public IReadOnlyList<(Version Number, Requirements Added)> Versions { get; }

    public IReadOnlyDictionary<string, Requirements> Extensions { get; }

    /// <summary>The versions, and then the extensions.</summary>
    public IEnumerable<Requirements> Everything => Versions.Select(version => version.Added).Concat(Extensions.Values);

    private static string NameOf(XElement element) => element.Attribute("name")!.Value;

    private static Version NumberOf(XElement feature) => Version.Parse(feature.Attribute("number")!.Value);

    /// <summary>
    /// Removal goes by name, not by value: the core profile loses CLIP_PLANE0 and keeps CLIP_DISTANCE0. A name that a later version
    /// brings back counts from that version.
    /// </summary>
    private ILookup<Version, string> FirstVersions(List<XElement> features, string kind)
    {
        var since = new OrderedDictionary<string, Version>();
        foreach (XElement feature in features)
        {
            foreach (string name in Required(feature, kind))
                since.TryAdd(name, NumberOf(feature));
            foreach (XElement removed in feature.Elements("remove").Where(Applies).Elements(kind))
                since.Remove(NameOf(removed));
        }
        return since.ToLookup(entry => entry.Value, entry => entry.Key);
    }

    private IEnumerable<string> Required(XElement feature, string kind) =>
        feature.Elements("require").Where(Applies).Elements(kind).Select(NameOf);

    private bool Applies(XElement block) =>
        ((string?)block.Attribute("api") ?? api) == api && ((string?)block.Attribute("profile") ?? profile) == profile;
}
