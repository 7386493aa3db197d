using System.Diagnostics;

namespace GlSoft.Testing;

/// <summary>A process that has run to its end.</summary>
public sealed record Child(int ExitCode, string Output, string Errors)
{
    /// <summary>Only a process that hangs comes near this.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    /// <param name="program">A path, or a name to look for.</param>
    /// <param name="arguments">Its arguments.</param>
    /// <param name="environment">Changes to this process's variables; null removes one.</param>
    public static Child Run(string program, IEnumerable<string> arguments, params (string Name, string? Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach ((string name, string? value) in environment)
            start.Environment[name] = value;
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{program} did not end");
        }
        return new Child(process.ExitCode, output.Result.ReplaceLineEndings("\n"), errors.Result.ReplaceLineEndings("\n"));
    }

    /// <summary>Throws, with all that the process said, unless it ended well.</summary>
    public Child Succeeded() => ExitCode == 0 ? this : throw new InvalidOperationException($"exit code {ExitCode}\n{Output}\n{Errors}");
}
