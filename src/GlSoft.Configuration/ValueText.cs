namespace GlSoft.Configuration;

/// <summary>Separates a setting's value from the quotes round it and the comment after it.</summary>
internal static class ValueText
{
    private const string DoubleQuotes = "\"“”„", SingleQuotes = "'‘’";

    /// <summary>The text inside the quotes, where the value is quoted and at most a comment follows. Otherwise null.</summary>
    public static string? Quoted(string value)
    {
        if (value.Length == 0)
            return null;
        string quotes = SingleQuotes.Contains(value[0]) ? SingleQuotes : DoubleQuotes;
        if (!quotes.Contains(value[0]))
            return null;
        for (int end = 1; end < value.Length; end++)
        {
            if (quotes.Contains(value[end]) && WithoutComment(value[(end + 1)..]).Length == 0)
                return value[1..end];
        }
        return null;
    }

    public static string WithoutComment(string value) => value[..CommentStart(value)].TrimEnd();

    /// <summary>A semicolon with no space round it separates names, as it separates folders in the PATH of Windows.</summary>
    public static string WithCommasForSemicolons(string names)
    {
        char[] text = names.ToCharArray();
        for (int at = 1; at + 1 < text.Length; at++)
        {
            if (text[at] == ';' && !char.IsWhiteSpace(text[at - 1]) && !char.IsWhiteSpace(text[at + 1]))
                text[at] = ',';
        }
        return new string(text);
    }

    /// <summary>
    /// Whether the user may have meant the end of a path as a comment, as in "a.log ; my log". A path keeps its semicolons and
    /// number signs in any case, because "Quake #2/a.log" and "run #1.log" are good paths.
    /// </summary>
    public static bool PathSeemsToHoldComment(string path)
    {
        int start = CommentStart(path);
        if (start == path.Length)
            return false;
        string before = path[..start], after = path[(start + 1)..];
        bool standsApart = before.EndsWith(' ') || before.EndsWith('\t') || after.StartsWith(' ');
        return HasExtension(before) || (standsApart && !HasExtension(after));
    }

    private static bool HasExtension(string path) => Path.HasExtension(path.AsSpan().TrimEnd());

    /// <summary>The text's length where it has no comment.</summary>
    private static int CommentStart(string text)
    {
        int at = 0;
        while (at < text.Length && !IniFile.StartsComment(text[at]))
            at++;
        return at;
    }
}
