using System.Collections;

namespace GlSoft.Configuration;

/// <summary>
/// What a user has set. An environment variable wins over glsoft.ini. An invalid value gets a complaint, and puts the setting back to its
/// default.
/// </summary>
public sealed class SettingValues
{
    private const string Prefix = "GLSOFT_";

    /// <summary>Variables that start so belong to the project's tests, and are not settings.</summary>
    private const string TestPrefix = "GLSOFT_TEST_";

    private const string InFile = SettingsFile.Name + ": ";

    private readonly string?[] values = new string?[SettingTable.All.Length];

    /// <param name="variables">The environment.</param>
    /// <param name="file">The bytes of glsoft.ini.</param>
    /// <param name="folder">The file's folder with its last separator, which its relative paths start from.</param>
    public SettingValues(IDictionary variables, ReadOnlySpan<byte> file, string folder)
    {
        foreach (string line in file.IsEmpty ? [] : IniFile.Lines(file))
            ReadLine(line, folder);
        foreach (DictionaryEntry variable in variables)
        {
            string name = (string)variable.Key;
            if (!IsMeantForUs(name))
                continue;

            // Where a name is given in two spellings, the exact one wins.
            string? exactName = Find(name)?.Variable;
            bool losesToExactName = exactName != null && exactName != name && variables.Contains(exactName);
            if (!losesToExactName)
                ReadVariable(name, (string?)variable.Value ?? "");
        }
    }

    /// <summary>A sentence for each thing that the user asked for and does not get.</summary>
    public List<string> Complaints { get; } = [];

    /// <summary>Null where it has its default.</summary>
    public string? this[Setting setting]
    {
        get => values[Array.IndexOf(SettingTable.All, setting)];
        private set => values[Array.IndexOf(SettingTable.All, setting)] = value;
    }

    /// <summary>Reads this process's environment, and the glsoft.ini beside its executable.</summary>
    public static SettingValues OfProcess()
    {
        string folder = SettingsFile.ProgramFolder;
        List<string> aboutFile = [];
        var values = new SettingValues(Environment.GetEnvironmentVariables(), SettingsFile.Read(folder, aboutFile), folder);
        values.Complaints.InsertRange(0, aboutFile);
        return values;
    }

    public bool Switch(Setting setting) => Setting.ParseSwitch(this[setting] ?? setting.Default) == true;

    public int? Number(Setting setting) =>
        setting.Kind == SettingKind.Year ? Setting.ParseYear(this[setting]) : AsciiText.Number(this[setting]);

    /// <summary>The first two letters are tested first, so that most of the environment's names need no conversion to upper case.</summary>
    private static bool IsMeantForUs(string variable) =>
        variable is ['G' or 'g', 'L' or 'l', ..]
        && AsciiText.ToUpper(variable) is var name
        && (name.StartsWith(Prefix, StringComparison.Ordinal) || name.StartsWith("GL_SOFT_", StringComparison.Ordinal))
        && !name.StartsWith(TestPrefix, StringComparison.Ordinal);

    /// <summary>Finds a setting by its key, its variable or its flag, in any letter case.</summary>
    private static Setting? Find(string typed)
    {
        string name = AsciiText.ToUpper(typed).TrimStart('-').Replace('-', '_').Replace(' ', '_');
        return Array.Find(SettingTable.All, setting => setting.Variable == name || setting.Variable == Prefix + name);
    }

    /// <summary>Makes a piece of the user's text fit for a message: it may come from a file that is not text at all.</summary>
    private static string Shown(string text)
    {
        const int LongestShown = 100;
        char[] shown = text.ToCharArray(0, Math.Min(text.Length, LongestShown));
        foreach (ref char character in shown.AsSpan())
            character = char.IsControl(character) ? '?' : character;
        return "'" + new string(shown) + (text.Length > LongestShown ? "...'" : "'");
    }

    private void ReadVariable(string name, string value)
    {
        if (Find(name) is not { } setting)
        {
            string[] variables = Array.ConvertAll(SettingTable.All, setting => setting.Variable);
            Complaints.Add("the variable " + name + " is not a setting" + Spelling.Suggestion(name, variables));
            return;
        }

        // The set command of Windows keeps quotes, and the space before an ampersand, in the value.
        Take(setting, ValueText.Quoted(value.Trim()) ?? (setting.Kind == SettingKind.Path ? value : value.Trim()), name);
    }

    private void ReadLine(string line, string folder)
    {
        int equals = line.IndexOf('=');
        if (line[0] == '[')
            CheckSection(ValueText.WithoutComment(line));
        else if (equals < 0)
            Complaints.Add(InFile + "the line " + Shown(line) + " is not of the form setting = value");
        else
            ReadAssignment(line[..equals].TrimEnd(), line[(equals + 1)..].TrimStart(), folder);
    }

    /// <summary>
    /// Section headings are ignored. The user is told only where one looks like an assignment, or like the name of a program.
    /// </summary>
    private void CheckSection(string header)
    {
        if (header.Contains('='))
            Complaints.Add(InFile + "the line " + Shown(header) + " is skipped, because it starts as a section's heading does");
        else if (AsciiText.ToUpper(header).EndsWith(".EXE]", StringComparison.Ordinal))
            Complaints.Add(InFile + "the section " + Shown(header) + " holds for every program in the folder, as all sections do");
    }

    private void ReadAssignment(string key, string text, string folder)
    {
        if (Find(key) is not { } setting)
        {
            string[] keys = Array.ConvertAll(SettingTable.All, setting => setting.Key);
            Complaints.Add(InFile + Shown(key) + " is not a setting" + Spelling.Suggestion(key, keys));
            return;
        }

        string value = ValueText.Quoted(text) ?? UnquotedValue(setting, text.Trim('"'));
        if (setting.Kind == SettingKind.Path && value.Length > 0 && !Path.IsPathRooted(value.AsSpan()))
            value = folder + value;
        if (this[setting] is { } earlier && earlier != value && value.Length > 0)
            Complaints.Add(InFile + setting.Key + " is set more than once; the last line holds");
        Take(setting, value, InFile + setting.Key);
    }

    /// <summary>
    /// Removes the comment after a value. Files written for the first release, which had no such comments, must keep their meaning. So
    /// a path keeps all its text, and extension names inside a comment still count. The user is told where that may surprise.
    /// </summary>
    private string UnquotedValue(Setting setting, string text)
    {
        if (setting.Kind == SettingKind.Path)
        {
            if (ValueText.PathSeemsToHoldComment(text))
            {
                Complaints.Add(InFile + "all of " + Shown(text) + " is taken for the path of " + setting.Key
                    + "; put the path in quotes to end it before a comment, or to silence this");
            }
            return text;
        }

        if (setting.Kind != SettingKind.Names)
            return ValueText.WithoutComment(text);
        text = ValueText.WithCommasForSemicolons(text);
        string value = ValueText.WithoutComment(text);
        string names = ExtensionNames.FullNamesIn(text[value.Length..]);
        if (names.Length > 0)
            Complaints.Add(InFile + setting.Key + " takes " + Shown(names) + " too; give the comment a line of its own to stop that");
        return (value + " " + names).Trim();
    }

    private void Take(Setting setting, string value, string source)
    {
        if (value.Length == 0)
            return;
        this[setting] = setting.Accepts(value) ? value : null;
        if (this[setting] == null)
            Complaints.Add(source + " is " + Shown(value) + ", but must be " + setting.Expected + "; the default is used");
        else if (setting.Kind == SettingKind.Year && Number(setting) < Setting.FirstYear)
            Complaints.Add(source + " is " + Shown(value) + ", which is before OpenGL, so no extension is listed");
    }
}
