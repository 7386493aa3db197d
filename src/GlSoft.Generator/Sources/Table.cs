using System.Globalization;
using System.Text.RegularExpressions;
using GlSoft.Generator.Registries;

namespace GlSoft.Generator.Sources;

/// <summary>What the registry does not say about a command. docs/generator.md explains each.</summary>
[Flags]
internal enum Options
{
    None = 0,
    NoFlush = 1 << 0,
    Inside = 1 << 1,
    Immediate = 1 << 2,
    Shortcut = 1 << 3,
    Normalized = 1 << 4,
    Proxy = 1 << 5,
    Buffered = 1 << 6,
    Unregistered = 1 << 7,
    NoMath = 1 << 8,
}

/// <param name="Name">A method's name, which its class's may qualify.</param>
/// <param name="Options">Its options.</param>
/// <param name="Extents">For a pointer parameter, how much a display list must copy.</param>
internal sealed record TableCommand(string Name, Options Options, IReadOnlyDictionary<string, string> Extents);

/// <param name="Name">Its name, with GL_.</param>
/// <param name="Year">When it appeared.</param>
/// <param name="IsRegistered">Whether the registry has it.</param>
/// <param name="Since">For each API that has it, the first version that does.</param>
internal sealed record TableExtension(string Name, int Year, bool IsRegistered, IReadOnlyDictionary<Api, Version> Since)
{
    /// <summary>Its member of the driver's enum. A name may start with a digit once GL_ is gone, as 3DFX does.</summary>
    public string Identifier => char.IsAsciiDigit(Name["GL_".Length]) ? Name : Name["GL_".Length..];
}

/// <summary>One topic's file in Tables/: its commands, and what it offers.</summary>
internal sealed partial class Table
{
    private static readonly Version AnyVersion = new(1, 0);

    public Table(string path, List<string> problems)
    {
        Topic = Path.GetFileNameWithoutExtension(path);
        foreach (string line in File.ReadLines(path))
        {
            try
            {
                Read(line.Split('#')[0].Split(':', 2));
            }
            catch (Exception error) when (error is FormatException or ArgumentException)
            {
                problems.Add($"{Topic}.txt: {line.Trim()}: {error.Message}");
            }
        }
    }

    public string Topic { get; }

    public List<TableCommand> Commands { get; } = [];

    public List<TableExtension> Extensions { get; } = [];

    public Dictionary<Api, Version> Versions { get; } = [];

    /// <summary>Text up to a comma that is not between parentheses.</summary>
    [GeneratedRegex(@"(?:[^,()]|\((?:[^()]|\([^()]*\))*\))+")]
    private static partial Regex Option { get; }

    private static Api? ApiNamed(string word) => Enum.TryParse(word, ignoreCase: true, out Api api) ? api : null;

    private void Read(string[] halves)
    {
        var options = Options.None;
        var extents = new Dictionary<string, string>();
        var apis = new Dictionary<Api, Version>();
        foreach (Match option in Option.Matches(halves.ElementAtOrDefault(1)?.Trim() ?? ""))
        {
            string[] sides = option.Value.Split('=', 2, StringSplitOptions.TrimEntries);
            if (ApiNamed(sides[0]) is { } api)
                apis.Add(api, sides is [_, var since] ? Version.Parse(since) : AnyVersion);
            else if (sides is [var parameter, var extent])
                extents.Add(parameter, extent);
            else
                options |= Enum.Parse<Options>(option.Value, ignoreCase: true);
        }
        if (apis.Count == 0)
            apis.Add(Api.Compatibility, AnyVersion);

        switch (halves[0].Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            case ["version", var number]:
                foreach (Api api in apis.Keys)
                    Versions[api] = Version.Parse(number);
                break;
            case ["offer", var year, .. var names]:
                bool isRegistered = !options.HasFlag(Options.Unregistered);
                int appeared = int.Parse(year, CultureInfo.InvariantCulture);
                Extensions.AddRange(names.Select(name => new TableExtension(name, appeared, isRegistered, apis)));
                break;
            case var names:
                Commands.AddRange(names.Select(name => new TableCommand(name, options, extents)));
                break;
        }
    }
}
