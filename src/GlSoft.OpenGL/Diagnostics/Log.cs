using System.Text;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>Where the driver's words go: to the log file if one is set, and to the standard error stream if debugging is on.</summary>
public static class Log
{
    /// <summary>A program that makes an error in every frame must not fill the disk.</summary>
    private const int MostLinesInFile = 10_000;

    private const string Prefix = "GlSoft: ";

    /// <summary>A file that is no glsoft.ini at all would draw a complaint for each of its lines.</summary>
    private const int MostComplaints = 20;

    /// <summary>Complaints go to this file, beside the program, when they can go nowhere else.</summary>
    private const string ProblemsFile = "glsoft-problems.txt";

    private static CFile file;
    private static int lines, complaints;
    private static int hasStarted;

    public static bool IsOn => Settings.Debug || Settings.LogFile != null;

    /// <summary>Opens the file, and names the settings that make no sense. Only the first call does anything.</summary>
    public static void Start()
    {
        if (Interlocked.Exchange(ref hasStarted, 1) != 0)
            return;
        if (Settings.LogFile is { } path)
        {
            file = CFile.Open(path, "ab");
            string greeting = Identity.Release + " started in " + Environment.ProcessPath + " as " + Identity.Renderer;
            if (!file.Write(Line(greeting)))
                Complain("the log file " + path + " cannot be written");
        }
        Settings.Complaints.ForEach(Complain);
    }

    public static void Write(string text) => WriteLine(Line(text), Settings.Debug);

    /// <summary>Writes the message of an error without allocating, as the error may be a lack of memory.</summary>
    public static void Write(ReadOnlySpan<byte> message)
    {
        var line = new MessageWriter(stackalloc byte[Prefix.Length + message.Length + 1]);
        line.Write(Prefix);
        line.Write(message);
        line.Write("\n"u8);
        WriteLine(line.Written, Settings.Debug);
    }

    /// <summary>Tells of something that the user asked for and does not get, even where debugging is off.</summary>
    public static void Complain(string text)
    {
        byte[] line = Line(text);
        WriteLine(line, toErrorStream: false);
        int count = Interlocked.Increment(ref complaints);
        if (count > MostComplaints || StandardError.Write(line) || file.Exists)
            return;
        using var problems = CFile.Open(SettingsFile.ProgramFolder + ProblemsFile, count == 1 ? "wb" : "ab");
        problems.Write(line);
    }

    private static byte[] Line(string text) => Encoding.UTF8.GetBytes(Prefix + text + "\n");

    private static void WriteLine(ReadOnlySpan<byte> line, bool toErrorStream)
    {
        Start();
        if (toErrorStream)
            StandardError.Write(line);
        if (file.Exists && lines < MostLinesInFile)
            file.Write(Interlocked.Increment(ref lines) < MostLinesInFile ? line : "GlSoft: no more is logged\n"u8);
    }
}
