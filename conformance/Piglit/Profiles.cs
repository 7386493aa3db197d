using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GlSoft.Conformance.Piglit;

/// <summary>A test as piglit describes it. Only shader tests declare what they need; the others find out as they run.</summary>
/// <param name="Name">Its groups and its own name, joined by @.</param>
/// <param name="Command">A shell's command line, for piglit's folder.</param>
/// <param name="Version">The least version of OpenGL.</param>
/// <param name="ShaderVersion">The least version of GLSL.</param>
/// <param name="Extensions">Those that must be offered.</param>
internal sealed record ProfileTest(string Name, string Command, decimal Version, decimal ShaderVersion, string[] Extensions);

/// <summary>Reads the profiles of Debian's piglit, which list every test of it that is about OpenGL.</summary>
internal static partial class Profiles
{
    public const string Folder = "/usr/lib/x86_64-linux-gnu/piglit";

    /// <summary>Together these are the profile that piglit calls "all".</summary>
    private static readonly string[] Names = ["opengl", "shader", "glslparser"];

    public static IEnumerable<ProfileTest> ReadAll() => Names.SelectMany(name =>
    {
        using var xml = new GZipStream(File.OpenRead($"{Folder}/tests/{name}.xml.gz"), CompressionMode.Decompress);
        return Parse(XElement.Load(xml)).Where(IsPackaged);
    });

    /// <summary>Leaves out the tests that run only on Windows.</summary>
    public static IEnumerable<ProfileTest> Parse(XElement profile) =>
        from test in profile.Elements("Test")
        where Words(test, "require_platforms") is not ["wgl"]
        select new ProfileTest(
            (string)test.Attribute("name")!,
            string.Join(' ', CommandOf(test).Select(QuotedForShell)),
            (decimal?)Option(test, "api_version") ?? 0,
            (decimal?)Option(test, "shader_version") ?? 0,
            Words(test, "extensions"));

    /// <summary>The profiles also name a few programs that Debian does not build.</summary>
    private static bool IsPackaged(ProfileTest test) =>
        File.Exists(Path.Combine(Folder, test.Command.Split(' ').First(word => word.StartsWith("bin/", StringComparison.Ordinal))));

    private static string[] CommandOf(XElement test)
    {
        List<string> variables =
            [.. test.Descendants("env").Select(env => $"{env.Attribute("name")?.Value}={env.Attribute("value")?.Value}")];
        if (Words(test, "exclude_platforms").Contains("glx"))
            variables.Add("PIGLIT_PLATFORM=x11_egl");

        string[] words = Words(test, "command");
        string[] command = (string)test.Attribute("type")! switch
        {
            "asm_parser" => ["bin/asmparsertest", .. Words(test, "type_"), .. Words(test, "filename")],
            "glsl_parser" => ["bin/" + words[0], .. words[1..]],
            "gl_builtin" => ["bin/" + words[0], "tests/" + words[1], "-auto"],
            _ => ["bin/" + words[0], .. words[1..], "-auto"],
        };
        return variables.Count == 0 ? command : ["env", .. variables, .. command];
    }

    private static XAttribute? Option(XElement test, string name) =>
        test.Elements("option").FirstOrDefault(option => (string?)option.Attribute("name") == name)?.Attribute("value");

    /// <summary>An option's value is a Python literal: a string, or a list or set of strings.</summary>
    private static string[] Words(XElement test, string option) =>
        [.. PythonString().Matches(Option(test, option)?.Value ?? "").Select(word => word.Groups["text"].Value)];

    private static string QuotedForShell(string word) => PlainWord().IsMatch(word) ? word : $"'{word.Replace("'", @"'\''")}'";

    [GeneratedRegex("""'(?<text>[^']*)'|"(?<text>[^"]*)["]""")]
    private static partial Regex PythonString();

    [GeneratedRegex(@"^[\w@%+=:,./-]+$")]
    private static partial Regex PlainWord();
}
