namespace GlSoft.Conformance.Running;

internal static class Paths
{
    /// <summary>A file of this harness in the repository.</summary>
    public static string Source(string name) => Path.Combine(Repository.Root, "conformance", name);

    /// <summary>A folder for what runs leave behind: recordings, pictures and compiled programs.</summary>
    public static string Output(string folder) =>
        Directory.CreateDirectory(Path.Combine(Repository.Root, "artifacts/conformance", folder)).FullName;
}
