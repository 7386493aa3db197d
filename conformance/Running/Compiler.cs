namespace GlSoft.Conformance.Running;

/// <summary>Builds the small C and C++ programs against the system's libraries, as their users would.</summary>
internal static class Compiler
{
    /// <param name="source">A file of the harness.</param>
    /// <param name="packages">Names for pkg-config, separated by spaces.</param>
    public static string Build(string source, string packages)
    {
        string program = Path.Combine(Paths.Output("bin"), Path.GetFileNameWithoutExtension(source));
        string compiler = Path.GetExtension(source) == ".c" ? "gcc" : "g++";
        string script = $"""{compiler} -O1 -fPIC -Wall -Werror -o "$0" "$1" $(pkg-config --cflags --libs {packages})""";
        Child build = Child.Run("sh", ["-c", script, program, Paths.Source(source)]);
        return build.ExitCode == 0 ? program : throw new HarnessException($"{source} does not build:\n{build.Errors}");
    }
}
