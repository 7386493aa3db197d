using System.Globalization;
using System.Text.RegularExpressions;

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

internal sealed record TableExtension(string Name, int Year, bool IsRegistered);

/// <summary>One topic's file in Tables/: its commands, and what it offers.</summary>
internal sealed partial class Table
{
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

    public Version? Version { get; private set; }

    /// <summary>Text up to a comma that is not between parentheses.</summary>
    [GeneratedRegex(@"(?:[^,()]|\((?:[^()]|\([^()]*\))*\))+")]
    private static partial Regex Option { get; }

    private void Read(string[] halves)
    {
        var options = Options.None;
        var extents = new Dictionary<string, string>();
        foreach (Match option in Option.Matches(halves.ElementAtOrDefault(1)?.Trim() ?? ""))
        {
            if (option.Value.Split('=', 2, StringSplitOptions.TrimEntries) is [var parameter, var extent])
                extents.Add(parameter, extent);
            else
                options |= Enum.Parse<Options>(option.Value, ignoreCase: true);
        }

        switch (halves[0].Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            case ["version", var number]:
                Version = Version.Parse(number);
                break;
            case ["offer", var year, .. var names]:
                int since = int.Parse(year, CultureInfo.InvariantCulture);
                Extensions.AddRange(names.Select(name => new TableExtension(name, since, !options.HasFlag(Options.Unregistered))));
                break;
            case var names:
                Commands.AddRange(names.Select(name => new TableCommand(name, options, extents)));
                break;
        }
    }
}
