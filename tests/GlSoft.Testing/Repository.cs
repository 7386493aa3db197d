namespace GlSoft.Testing;

public static class Repository
{
    /// <summary>The folder of the solution that the running tests were built from.</summary>
    public static string Root { get; } = FindRoot();

    private static string FindRoot()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder != null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "GlSoft.sln")))
                return folder.FullName;
        }
        throw new DirectoryNotFoundException($"no GlSoft.sln is above {AppContext.BaseDirectory}");
    }
}
