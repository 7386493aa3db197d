using System.Text;
using System.Text.Unicode;

namespace GlSoft.Configuration;

/// <summary>Splits an INI file into lines, however an editor has saved it.</summary>
public static class IniFile
{
    private const char ByteOrderMark = '\uFEFF', ZeroWidthSpace = '\u200B', DosEndOfFile = '\u001A';

    public static bool StartsComment(char character) => character is ';' or '#';

    /// <summary>The lines that are neither empty nor a comment, without the white space round them.</summary>
    public static List<string> Lines(ReadOnlySpan<byte> file)
    {
        List<string> lines = [];
        foreach (string raw in Decode(file).Split('\r', '\n'))
        {
            string line = raw.Trim().Trim(ByteOrderMark, ZeroWidthSpace, DosEndOfFile, '\0').Trim();
            if (line.Length > 0 && !StartsComment(line[0]))
                lines.Add(line);
        }
        return lines;
    }

    /// <summary>UTF-16 and UTF-32 are recognized by their byte order mark, or by the zero bytes of the first character.</summary>
    private static string Decode(ReadOnlySpan<byte> file) => file switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => DecodeUnits(file, unitBytes: 4, lowByte: 0, highByte: 1),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => DecodeUnits(file, unitBytes: 4, lowByte: 3, highByte: 2),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => DecodeUnits(file, unitBytes: 2, lowByte: 0, highByte: 1),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => DecodeUnits(file, unitBytes: 2, lowByte: 1, highByte: 0),
        _ => Utf8.IsValid(file) ? Encoding.UTF8.GetString(file) : DecodeLatin1(file),
    };

    private static string DecodeUnits(ReadOnlySpan<byte> file, int unitBytes, int lowByte, int highByte)
    {
        char[] text = new char[file.Length / unitBytes];
        for (int at = 0; at < text.Length; at++)
        {
            ReadOnlySpan<byte> unit = file.Slice(at * unitBytes, unitBytes);
            text[at] = (char)((unit[highByte] << 8) | unit[lowByte]);
        }
        return new string(text);
    }

    /// <summary>Decodes Latin-1, but reads four of its control codes as the curly quotes that Windows-1252 has there.</summary>
    private static string DecodeLatin1(ReadOnlySpan<byte> file)
    {
        char[] text = new char[file.Length];
        for (int at = 0; at < text.Length; at++)
            text[at] = file[at] switch { 0x91 => '‘', 0x92 => '’', 0x93 => '“', 0x94 => '”', var code => (char)code };
        return new string(text);
    }
}
