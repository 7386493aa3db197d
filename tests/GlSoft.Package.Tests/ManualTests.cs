using System.Text.RegularExpressions;

namespace GlSoft.Package.Tests;

public sealed partial class ManualTests
{
    private static readonly string[] Pages =
        [$"{Repository.Root}/README.md", .. Directory.GetFiles($"{Repository.Root}/docs", "*.md", SearchOption.AllDirectories)];

    /// <summary>A link within the repository: a file, a heading, or both.</summary>
    [GeneratedRegex(@"\]\((?<file>[\w./-]*)(?:#(?<heading>[\w-]+))?\)")]
    private static partial Regex Link { get; }

    [Fact]
    public void Every_link_leads_to_its_file_and_heading()
    {
        foreach (string page in Pages)
        {
            foreach ((string file, string heading) in LinksOf(page))
            {
                Assert.True(Path.Exists(file), $"{page} links to {file}");
                Assert.True(heading == "" || AnchorsOf(file).Contains(heading), $"{page} links to {file}#{heading}");
            }
        }
    }

    [Fact]
    public void The_README_links_to_every_page() =>
        Assert.Empty(Pages[1..].Except(LinksOf(Pages[0]).Select(link => link.File)));

    private static IEnumerable<(string File, string Heading)> LinksOf(string page) =>
        from link in Link.Matches(File.ReadAllText(page))
        let file = link.Groups["file"].Value
        select (file == "" ? page : Path.GetFullPath(file, Path.GetDirectoryName(page)!), link.Groups["heading"].Value);

    private static IEnumerable<string> AnchorsOf(string page) =>
        from line in File.ReadLines(page)
        where line.StartsWith('#')
        let words = string.Concat(line.Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-' or '_'))
        select words.Trim().Replace(' ', '-').ToLowerInvariant();
}
