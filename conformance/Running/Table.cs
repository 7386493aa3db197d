using System.Text.RegularExpressions;

namespace GlSoft.Conformance.Running;

/// <summary>Files of tab-separated values, whose first line names the columns.</summary>
internal static class Table
{
    public static List<Dictionary<string, string>> Read(string name) => Parse(File.ReadAllLines(Paths.Source(name)));

    public static List<Dictionary<string, string>> Parse(string[] lines)
    {
        string[] columns = lines[0].Split('\t');
        return [.. lines.Skip(1).Select(line => line.Split('\t') is var cells && cells.Length == columns.Length
            ? columns.Zip(cells).ToDictionary()
            : throw new InvalidDataException($"a row does not have the columns {lines[0]}: {line}"))];
    }

    public static void Write(string name, string[] columns, IEnumerable<Dictionary<string, string>> rows) => File.WriteAllLines(
        Paths.Source(name), [string.Join('\t', columns), .. rows.Select(row => string.Join('\t', columns.Select(column => row[column])))]);

    public static List<Dictionary<string, string>> Matching(this List<Dictionary<string, string>> rows, Regex names) =>
        rows.FindAll(row => names.IsMatch(row["name"]));
}
