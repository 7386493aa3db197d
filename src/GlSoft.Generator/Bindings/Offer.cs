using GlSoft.Generator.Registries;
using GlSoft.Generator.Sources;

namespace GlSoft.Generator.Bindings;

/// <summary>The version and the extensions that the tables offer.</summary>
internal sealed class Offer
{
    public Offer(Registry registry, IReadOnlyList<Table> tables, List<string> problems)
    {
        Version = tables.Max(table => table.Version) ?? new Version(0, 0);
        Extensions =
        [
            .. tables.SelectMany(table => table.Extensions).DistinctBy(extension => extension.Name)
                .OrderBy(extension => extension.Year).ThenBy(extension => extension.Name, StringComparer.Ordinal),
        ];
        foreach (var (version, commands) in registry.Versions.Where(entry => entry.Key <= Version))
            Require(commands, $"version {version}");
        foreach (TableExtension extension in Extensions.Where(extension => extension.IsRegistered))
        {
            if (registry.Extensions.TryGetValue(extension.Name, out string[]? commands))
                Require(commands, extension.Name);
            else
                problems.Add($"the registry has no {extension.Name}: mend the name, or mark it unregistered");
        }
    }

    public Version Version { get; }

    /// <summary>Oldest first, as old programs keep only the start of the string.</summary>
    public IReadOnlyList<TableExtension> Extensions { get; }

    /// <summary>Each C function that the offer promises, and what promises it.</summary>
    public Dictionary<string, string> Promised { get; } = [];

    private void Require(string[] commands, string by)
    {
        foreach (string command in commands)
            Promised.TryAdd(command, by);
    }
}
