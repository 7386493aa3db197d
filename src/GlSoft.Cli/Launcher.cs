using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace GlSoft.Cli;

/// <summary>Starts a program so that it finds the driver.</summary>
internal static unsafe partial class Launcher
{
    /// <summary>As a shell exits.</summary>
    private const int CannotRun = 126, NotFound = 127;
    private const int NoSuchFile = 2;

    /// <summary>Replaces this process with the program, which so has its signals and its exit code. Returns only by throwing.</summary>
    public static int Become(string[] program, Dictionary<string, string> variables)
    {
        string folder = Installation.Folder("linux-x64");
        if (folder.AsSpan().ContainsAny(':', ';'))
            throw new UserException($"the loader cannot search {folder}: move it to a path without colons and semicolons");
        variables["LD_LIBRARY_PATH"] = Environment.GetEnvironmentVariable("LD_LIBRARY_PATH") is { Length: > 0 } rest
            ? $"{folder}:{rest}"
            : folder;
        foreach ((string name, string value) in variables)
            _ = setenv(name, value, overwrite: 1);

        // The kernel's copy of the arguments, because decoding them has spoilt any that is not UTF-8.
        byte[] line = File.ReadAllBytes("/proc/self/cmdline");
        fixed (byte* text = line)
        {
            List<nint> words = [];
            for (int at = 0; at < line.Length; at = Array.IndexOf(line, (byte)0, at) + 1)
                words.Add((nint)(text + at));
            _ = execvp(words[^program.Length], [.. words[^program.Length..], 0]);
        }
        int error = Marshal.GetLastPInvokeError();
        throw new UserException($"{program[0]}: {Marshal.GetPInvokeErrorMessage(error)}", error == NoSuchFile ? NotFound : CannotRun);
    }

    /// <summary>The child inherits the folder to search for dlls, which comes after its own and before the system's.</summary>
    public static int RunOnWindows(string[] program, Dictionary<string, string> variables)
    {
        string path = Locate(program[0]);
        _ = SetDllDirectoryW(Installation.Folder(Installation.PlatformOf(path)));
        var start = new ProcessStartInfo(Path.GetFullPath(path), WindowsCommandLine.Last(program.Length - 1));
        foreach ((string name, string value) in variables)
            start.Environment[name] = value;

        // The program hears Ctrl+C too, and decides.
        Console.CancelKeyPress += (_, press) => press.Cancel = true;
        try
        {
            using Process process = Process.Start(start)!;
            process.WaitForExit();
            return process.ExitCode;
        }
        catch (Win32Exception error)
        {
            throw new UserException(error.Message, CannotRun);
        }
    }

    /// <summary>As the command prompt finds a program: in the current folder, and then along the path.</summary>
    private static string Locate(string name) =>
        $";{Environment.GetEnvironmentVariable("PATH")}".Split(';').Select(folder => Path.Combine(folder.Trim('"'), name))
            .SelectMany(path => (string[])[path + ".exe", path]).FirstOrDefault(File.Exists)
        ?? throw new UserException($"{name}: there is no such file", NotFound);

    [LibraryImport("libc.so.6", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int setenv(string name, string value, int overwrite);

    [LibraryImport("libc.so.6", SetLastError = true)]
    private static partial int execvp(nint file, [In] nint[] arguments);

    [LibraryImport("kernel32.dll", StringMarshalling = StringMarshalling.Utf16)]
    private static partial int SetDllDirectoryW(string folder);
}
