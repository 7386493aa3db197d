using System.Reflection.PortableExecutable;

namespace GlSoft.Cli;

/// <summary>The driver's files, which lie in a folder for each platform beside the launcher.</summary>
internal static class Installation
{
    public const string Dll = "opengl32.dll", Twin = "glsoft-avx2.dll";

    /// <summary>The folder of a platform such as win-x86.</summary>
    public static string Folder(string platform)
    {
        string folder = Path.Combine(Path.GetDirectoryName(Environment.ProcessPath)!, platform);
        string library = Path.Combine(folder, platform == "linux-x64" ? "libGL.so.1" : Dll);
        return File.Exists(library) ? folder : throw new UserException($"{library} is missing");
    }

    /// <summary>The platform of a Windows program.</summary>
    public static string PlatformOf(string program)
    {
        if (!File.Exists(program))
            throw new UserException($"{program}: there is no such file");
        using FileStream file = File.OpenRead(program);
        return ReadHeaders(file) switch
        {
            null or { PEHeader: null } or { IsDll: true } => throw new UserException($"{program} is not a Windows program"),
            { CoffHeader.Machine: Machine.Amd64 } => "win-x64",

            // A .NET program for any CPU says that it is x86, and runs with 64 bits.
            { CoffHeader.Machine: Machine.I386, CorHeader.Flags: var flags }
                when (flags & (CorFlags.ILOnly | CorFlags.Requires32Bit)) == CorFlags.ILOnly => "win-x64",
            { CoffHeader.Machine: Machine.I386 } => "win-x86",
            _ => throw new UserException($"{program} is for a processor other than x86 and x64"),
        };
    }

    private static PEHeaders? ReadHeaders(FileStream file)
    {
        try
        {
            return new PEHeaders(file, (int)Math.Min(file.Length, int.MaxValue));
        }
        catch (BadImageFormatException)
        {
            return null;
        }
    }
}
