using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using GlSoft.Driver.Tests.Linux.X11;

namespace GlSoft.Driver.Tests.Linux.Hosts;

/// <summary>Runs each case of the C programs in this folder in a process of its own, on the built library.</summary>
public sealed partial class HostTests(TestServer server) : IClassFixture<TestServer>
{
    private static readonly string Sources = Path.Combine(Repository.Root, "tests/GlSoft.Driver.Tests/Linux/Hosts");
    private static readonly ConcurrentDictionary<string, string> Programs = new();

    public static IEnumerable<object[]> Cases =>
        from source in Directory.GetFiles(Sources, "*.c").Order()
        from match in Case.Matches(File.ReadAllText(source))
        select new object[] { Path.GetFileNameWithoutExtension(source), match.Groups[1].Value };

    [GeneratedRegex(@"CASE\((\w+)\);")]
    private static partial Regex Case { get; }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_host_comes_to_no_harm_and_nothing_is_printed(string kind, string name)
    {
        Child host = Child.Run(
            Programs.GetOrAdd(kind, Compile), [name],
            ("LD_LIBRARY_PATH", Path.GetDirectoryName(Library.Path)), ("DISPLAY", server.Display), ("GLSOFT_THREADS", "3"));
        Assert.Equal("", host.Succeeded().Output + host.Errors);
    }

    private static string Compile(string kind)
    {
        string program = Path.Combine(AppContext.BaseDirectory, $"host-{kind}");
        string[] options = ["-O1", "-Wall", "-Werror", "-Wl,--as-needed", "-o", program];
        Child.Run("gcc", [.. options, $"{Sources}/{kind}.c", Library.LinuxBaseline, "-lX11", "-lm"]).Succeeded();
        return program;
    }
}
