namespace GlSoft.Configuration;

/// <summary>The extensions that a user has named. Letter case does not count, and the GL_ at the start may be left out.</summary>
public sealed class ExtensionNames(string text)
{
    private const string Separators = " \t,;:+|\"'";

    private readonly string[] typed = Split(text);

    public bool IsEmpty => typed.Length == 0;

    public bool Contains(string extension) => Array.Exists(typed, name => Matches(name, extension));

    /// <summary>A message for each name that is none of the offered ones.</summary>
    public List<string> ComplaintsAgainst(string[] offered)
    {
        List<string> complaints = [];
        foreach (string name in typed)
        {
            if (Array.Exists(offered, extension => Matches(name, extension)))
                continue;
            string suggestion = Spelling.Suggestion(IsFullName(name) ? name : "GL_" + name, offered);
            complaints.Add("hide_extensions names " + name + ", which is not in OpenGL's extension string" + suggestion);
        }
        return complaints;
    }

    /// <summary>The words of a text that start as the names of extensions do.</summary>
    internal static string FullNamesIn(string text) => string.Join(' ', Array.FindAll(Split(text), IsFullName));

    private static string[] Split(string text) => text.Split(Separators.ToCharArray(), StringSplitOptions.RemoveEmptyEntries);

    private static bool IsFullName(string name) => AsciiText.ToUpper(name).Split('_') is ["GL" or "WGL" or "GLX" or "EGL", _, ..];

    /// <summary>Mesa's MESA_EXTENSION_OVERRIDE has a minus sign before each name to hide, and users carry that over.</summary>
    private static bool Matches(string name, string extension)
    {
        string wanted = AsciiText.ToUpper(name.TrimStart('-')), offered = AsciiText.ToUpper(extension);
        return offered == wanted || offered == "GL_" + wanted;
    }
}
