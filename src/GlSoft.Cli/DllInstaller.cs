using System.Text;

namespace GlSoft.Cli;

/// <summary>Puts the dlls beside a Windows program, and takes them away again.</summary>
internal static class DllInstaller
{
    private const string KeptSuffix = ".before-glsoft", Kept = Installation.Dll + KeptSuffix;

    public static void Install(string program)
    {
        string platform = Installation.PlatformOf(program), source = Installation.Folder(platform), folder = FolderOf(program);
        string? present = Find(folder, Installation.Dll);
        bool isAnothers = present != null && !IsOurs(present);
        if (isAnothers && Find(folder, Kept) is { } earlier)
            throw new UserException($"{present} is not GlSoft's, and {earlier} exists already: move one of them away");

        // The twin comes first, so that a folder that cannot be written is left as it was.
        Copy(source, folder, Installation.Twin);
        if (isAnothers)
            File.Move(present!, present + KeptSuffix);
        Copy(source, folder, Installation.Dll);
        Console.WriteLine($"Installed the {platform} driver in {folder}" + (isAnothers ? $"; the dll that was there is now {Kept}" : ""));
        if (!OperatingSystem.IsWindows())
            Console.WriteLine($"Wine needs to be told to use it: WINEDLLOVERRIDES=opengl32=n wine '{program}'");
    }

    public static void Uninstall(string program)
    {
        Installation.PlatformOf(program);
        string folder = FolderOf(program);
        if (Find(folder, Installation.Dll) is not { } present || !IsOurs(present))
            throw new UserException($"GlSoft is not installed in {folder}");
        File.Delete(present);
        File.Delete(Find(folder, Installation.Twin) ?? Path.Combine(folder, Installation.Twin));
        if (Find(folder, Kept) is { } kept)
            File.Move(kept, kept[..^KeptSuffix.Length]);
        Console.WriteLine($"Removed the driver from {folder}");
    }

    private static string FolderOf(string program) => Path.GetDirectoryName(Path.GetFullPath(program))!;

    /// <summary>In any letter case, as Wine finds files.</summary>
    private static string? Find(string folder, string name) =>
        Directory.EnumerateFiles(folder).FirstOrDefault(path => Path.GetFileName(path).Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>By the description in its version resource, which every release has.</summary>
    private static bool IsOurs(string dll) =>
        File.ReadAllBytes(dll).AsSpan().IndexOf(Encoding.Unicode.GetBytes("GlSoft software OpenGL driver")) >= 0;

    private static void Copy(string source, string folder, string name)
    {
        try
        {
            File.Copy(Path.Combine(source, name), Find(folder, name) ?? Path.Combine(folder, name), overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UserException($"{name} cannot be written to {folder}: {error.Message}");
        }
    }
}
