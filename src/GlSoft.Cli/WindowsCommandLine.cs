using System.Runtime.InteropServices;

namespace GlSoft.Cli;

/// <summary>The command line as it was typed. Old programs split theirs by rules of their own, so quotes must stay put.</summary>
internal static partial class WindowsCommandLine
{
    /// <summary>The text of the last so many arguments.</summary>
    public static string Last(int count)
    {
        string line = Marshal.PtrToStringUni(GetCommandLineW())!;
        int at = 0;
        for (int skipped = Environment.GetCommandLineArgs().Length - count; skipped > 0; skipped--)
            at = PastWord(line, at);
        return line[at..];
    }

    /// <summary>By the C runtime's rules: a blank ends a word outside quotes, and an odd number of backslashes disarms a quote.</summary>
    private static int PastWord(string line, int at)
    {
        for (bool isQuoted = false, isEscaped = false; at < line.Length && (isQuoted || line[at] is not (' ' or '\t')); at++)
        {
            isQuoted ^= line[at] == '"' && !isEscaped;
            isEscaped = line[at] == '\\' && !isEscaped;
        }
        return line.Length - line.AsSpan(at).TrimStart(" \t").Length;
    }

    [LibraryImport("kernel32.dll")]
    private static partial nint GetCommandLineW();
}
