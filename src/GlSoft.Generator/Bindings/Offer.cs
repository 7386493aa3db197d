using GlSoft.Generator.Registries;
using GlSoft.Generator.Sources;

namespace GlSoft.Generator.Bindings;

/// <summary>The version of each API and the extensions that the tables offer.</summary>
internal sealed class Offer
{
    public Offer(Registry registry, IReadOnlyList<Table> tables, List<string> problems)
    {
        Versions = tables.SelectMany(table => table.Versions).GroupBy(entry => entry.Key, entry => entry.Value)
            .ToDictionary(same => same.Key, same => same.Max()!);
        Extensions =
        [
            .. tables.SelectMany(table => table.Extensions).DistinctBy(extension => extension.Name)
                .OrderBy(extension => extension.Year).ThenBy(extension => extension.Name, StringComparer.Ordinal),
        ];
        foreach (Api api in Enum.GetValues<Api>())
        {
            ApiDefinition definition = registry.Apis[api];
            foreach (var (number, added) in definition.Versions.Where(version => IsReached(api, version.Number)))
                Promise(added, $"version {number} of {api}");
            foreach (TableExtension extension in Extensions.Where(extension => extension.IsRegistered && extension.Since.ContainsKey(api)))
            {
                if (!definition.Extensions.TryGetValue(extension.Name, out Requirements? required))
                    problems.Add($"the registry has no {extension.Name} for {api}: mend the name, or mark it unregistered");
                else if (IsReached(api, extension.Since[api]))
                    Promise(required, extension.Name);
            }
        }
    }

    /// <summary>An API that is not offered has no entry.</summary>
    public IReadOnlyDictionary<Api, Version> Versions { get; }

    /// <summary>Oldest first, as old programs keep only the start of the string.</summary>
    public IReadOnlyList<TableExtension> Extensions { get; }

    /// <summary>Each C function that the offer promises, and what promises it.</summary>
    public Dictionary<string, string> Promised { get; } = [];

    /// <summary>The extensions that programs get in an API.</summary>
    public IEnumerable<TableExtension> ExtensionsOf(Api api) =>
        Extensions.Where(extension => extension.Since.TryGetValue(api, out Version? since) && IsReached(api, since));

    private bool IsReached(Api api, Version version) => Versions.TryGetValue(api, out Version? offered) && offered >= version;

    private void Promise(Requirements required, string by)
    {
        foreach (string command in required.Commands)
            Promised.TryAdd(command, by);
    }
}
