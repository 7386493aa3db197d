using System.Text;
using System.Text.Unicode;

namespace GlSoft.Configuration;

/// <summary>
/// Lines of key = value, as any editor saves them. Sections are passed over, and a line that starts with ; or # is a comment.
/// </summary>
public static class IniFile
{
    /// <summary>Keys come in upper case. A line without an equals sign has a null value.</summary>
    public static List<(string Key, string? Value)> Parse(ReadOnlySpan<byte> file)
    {
        List<(string, string?)> entries = [];
        foreach (string raw in Decode(file).Split('\r', '\n'))
        {
            string line = raw.Trim().Trim('\uFEFF').Trim();
            int equals = line.IndexOf('=');
            if (line is "" or [';' or '#' or '[', ..])
                continue;
            entries.Add(equals < 0 ? (line, null) : (AsciiText.ToUpper(line[..equals].TrimEnd()), line[(equals + 1)..].Trim().Trim('"')));
        }
        return entries;
    }

    /// <summary>UTF-16 shows by its mark, or by the zero half of its first character. What is not UTF-8 is taken for Latin-1.</summary>
    private static string Decode(ReadOnlySpan<byte> file)
    {
        bool isBigEndian = file is [0xFE, 0xFF, ..] or [0, not 0, ..], isWide = isBigEndian || file is [0xFF, 0xFE, ..] or [not 0, 0, ..];
        if (!isWide && Utf8.IsValid(file))
            return Encoding.UTF8.GetString(file);
        char[] text = new char[isWide ? file.Length / 2 : file.Length];
        for (int i = 0, high = isBigEndian ? 0 : 1; i < text.Length; i++)
            text[i] = (char)(isWide ? (file[(2 * i) + high] << 8) | file[(2 * i) + 1 - high] : file[i]);
        return new string(text);
    }
}
