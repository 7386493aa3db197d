using System.Text.RegularExpressions;
using GlSoft.Driver.Tests.Linux.X11;

namespace GlSoft.Driver.Tests.Hosts;

/// <summary>Runs each case of the C programs in this folder, and in this system's folder, in a process of its own.</summary>
public sealed partial class HostTests(HostTests.Programs programs) : IClassFixture<HostTests.Programs>
{
    private static readonly string Sources = Path.Combine(Repository.Root, "tests/GlSoft.Driver.Tests/Hosts");
    private static readonly string Platform = Path.GetFileName(Library.Folder);

    /// <summary>Nothing in Wine limits a 64-bit process's memory, so that cannot run out there.</summary>
    public static IEnumerable<object[]> Cases =>
        from folder in (string[])[Sources, Path.Combine(Sources, OperatingSystem.IsWindows() ? "Windows" : "Linux")]
        from source in Directory.GetFiles(folder, "*.c").Order()
        let kind = Path.GetFileNameWithoutExtension(source)
        where (kind, Platform) != ("shortage", "win-x64")
        from match in Case.Matches(File.ReadAllText(source))
        select new object[] { kind, match.Groups[1].Value };

    [GeneratedRegex(@"CASE\((\w+)\);")]
    private static partial Regex Case { get; }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_host_comes_to_no_harm_and_nothing_is_printed(string kind, string name)
    {
        Child host = programs.Run(kind, name).Succeeded();
        Assert.Equal("", host.Output + host.Errors);
    }

    /// <summary>Under Wine the programs have been compiled beforehand, and there is a display already.</summary>
    public sealed class Programs : IDisposable
    {
        private readonly TestServer? server = OperatingSystem.IsWindows() ? null : new TestServer();

        public Programs()
        {
            if (!OperatingSystem.IsWindows())
                Child.Run($"{Sources}/compile.sh", [Platform]).Succeeded();
        }

        public Child Run(string kind, string name)
        {
            string program = Path.Combine(Repository.Root, "artifacts", "hosts", Platform, kind);
            string? folder = Path.GetDirectoryName(Library.Path);
            (string, string?) threads = ("GLSOFT_THREADS", "3");
            return server == null
                ? Child.Run(program + ".exe", [name], threads)
                : Child.Run(program, [name], threads, ("DISPLAY", server.Display), ("LD_LIBRARY_PATH", folder));
        }

        public void Dispose() => server?.Dispose();
    }
}
