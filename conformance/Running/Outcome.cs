using System.Text;

namespace GlSoft.Conformance.Running;

/// <summary>How a program ended, and what it wrote.</summary>
internal sealed record Outcome(int ExitCode, byte[] Bytes, string Errors, bool TimedOut)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    /// <summary>The two streams, one after the other.</summary>
    public string Said => Output + Errors;

    /// <summary>Whether a signal ended it.</summary>
    public bool Crashed => !TimedOut && ExitCode is > 128 and < 160;

    public bool Succeeded => !TimedOut && ExitCode == 0;

    public string Ending => TimedOut ? "timed out" : Crashed ? $"ended by signal {ExitCode - 128}" : $"exit code {ExitCode}";
}
