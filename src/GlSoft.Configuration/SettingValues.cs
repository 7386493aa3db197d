namespace GlSoft.Configuration;

/// <summary>What a user has set. A variable wins over glsoft.ini; a value that makes no sense is named, and counts as not given.</summary>
public sealed class SettingValues
{
    public const string FileName = "glsoft.ini";

    /// <summary>No more of the file is read.</summary>
    private const int LongestFile = 64 << 10;

    private readonly string?[] values = new string?[SettingTable.All.Length];

    /// <param name="variable">Gives a variable of the environment.</param>
    /// <param name="file">The bytes of glsoft.ini.</param>
    /// <param name="folder">The file's folder with its last separator, which its relative paths start from.</param>
    public SettingValues(Func<string, string?> variable, ReadOnlySpan<byte> file, string folder)
    {
        foreach ((string key, string? value) in file.IsEmpty ? [] : IniFile.Parse(file))
        {
            int at = Array.FindIndex(SettingTable.All, setting => key == setting.Variable || "GLSOFT_" + key == setting.Variable);
            if (at < 0 || value == null)
                Complaints.Add(FileName + ": " + key + " is not of the form setting = value, or names no setting");
            else if (Take(at, value, FileName + ": " + SettingTable.All[at].Key) && SettingTable.All[at].Kind == SettingKind.Path)
                values[at] = Path.IsPathRooted(value.AsSpan()) ? value : folder + value;
        }
        for (int at = 0; at < values.Length; at++)
            Take(at, variable(SettingTable.All[at].Variable) ?? "", SettingTable.All[at].Variable);
    }

    public List<string> Complaints { get; } = [];

    /// <summary>Null where it has its default.</summary>
    public string? this[Setting setting] => values[Array.IndexOf(SettingTable.All, setting)];

    /// <summary>This process's: glsoft.ini is looked for beside its executable.</summary>
    public static SettingValues OfProcess()
    {
        string program = Environment.ProcessPath ?? "";
        string folder = program[..(program.LastIndexOf(Path.DirectorySeparatorChar) + 1)];
        using var file = CFile.Open(folder + FileName, "rb");
        byte[] bytes = file.Exists ? new byte[LongestFile] : [];
        return new SettingValues(Environment.GetEnvironmentVariable, bytes.AsSpan(0, file.Read(bytes)), folder);
    }

    public bool Switch(Setting setting) => Setting.ParseSwitch(this[setting] ?? setting.Default) == true;

    public int? Number(Setting setting) => AsciiText.Number(this[setting]);

    private bool Take(int at, string value, string source)
    {
        if (value.Length == 0)
            return false;
        Setting setting = SettingTable.All[at];
        values[at] = setting.Accepts(value) ? value : null;
        if (values[at] == null)
            Complaints.Add(source + " is '" + value + "', but must be " + setting.Expected + "; the default is used");
        return values[at] != null;
    }
}
