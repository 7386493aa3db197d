namespace GlSoft.Configuration;

/// <summary>Finds and reads a program's glsoft.ini, under any name that a user is likely to have saved it with.</summary>
public static class SettingsFile
{
    public const string Name = "glsoft.ini";

    private const int LongestFile = 64 << 10;

    /// <summary>These are tried one by one, because listing a folder such as /usr/bin would add a tenth to the start-up time.</summary>
    private static readonly string[] Stems = OperatingSystem.IsWindows()
        ? ["glsoft"]
        : ["glsoft", "GlSoft", "GLSoft", "Glsoft", "glSoft", "GLsoft", "GLSOFT"];

    /// <summary>Where Windows hides extensions, users and their editors add a second one.</summary>
    private static readonly string[] Extensions = [".ini", ".INI", ".Ini", ".ini.txt", ".INI.TXT", ".ini.ini"];

    /// <summary>Names that a user may guess from other programs. Such a file is not read, but the user is told of it.</summary>
    private static readonly string[] WrongNames = ["glsoft.cfg", "glsoft.conf", "glsoft.config", ".glsoft.ini", ".glsoftrc"];

    /// <summary>The folder of the program's executable, with its last separator.</summary>
    public static string ProgramFolder
    {
        get
        {
            string program = Environment.ProcessPath ?? "";
            return program[..(program.LastIndexOf(Path.DirectorySeparatorChar) + 1)];
        }
    }

    /// <summary>Returns the bytes of the folder's settings file, or none where there is no such file.</summary>
    /// <param name="folder">Ends with a separator.</param>
    /// <param name="complaints">Is told of any file of settings that is not read, or not to its end.</param>
    public static ReadOnlySpan<byte> Read(string folder, List<string> complaints)
    {
        if (Find(folder) is not { } path)
        {
            if (FindMisplaced(folder) is { } misplaced)
                complaints.Add(misplaced + " is not read: the file must be " + folder + Name);
            return [];
        }

        using var file = CFile.Open(path, "rb");
        byte[] bytes = new byte[LongestFile + 1];
        int length = file.Read(bytes);
        if (!file.Exists)
            complaints.Add(path + " cannot be read");
        if (length > LongestFile)
            complaints.Add(path + " is too long: only its first 64 KB are read");
        return bytes.AsSpan(0, Math.Min(length, LongestFile));
    }

    private static string? Find(string folder)
    {
        foreach (string extension in Extensions)
        {
            foreach (string stem in Stems)
            {
                string path = folder + stem + extension;
                if (CFile.IsThere(path))
                    return path;
            }
        }
        return null;
    }

    private static string? FindMisplaced(string folder)
    {
        foreach (string name in WrongNames)
        {
            if (CFile.IsThere(folder + name))
                return folder + name;
        }
        return CFile.IsThere(Name) ? Name + " in the current folder" : null;
    }
}
