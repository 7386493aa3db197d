using System.Diagnostics;

namespace GlSoft.Testing;

/// <summary>An X server of one's own, on the first display number that is free.</summary>
public sealed class Xvfb : IDisposable
{
    private readonly Process server;

    /// <param name="screen">Width, height and depth, as in 640x480x24.</param>
    /// <param name="options">Further arguments.</param>
    public Xvfb(string screen, params string[] options)
    {
        // The shell ends the server when its input closes, so that none outlives a run that was killed.
        const string Supervise = """Xvfb "$@" 2>/dev/null & exec >&-; read -r _; kill $!; wait""";
        string[] arguments = ["-c", Supervise, "sh", "-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", screen, .. options];
        server = Process.Start(new ProcessStartInfo("sh", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        if (server.StandardOutput.ReadLine() is not { Length: > 0 } number)
        {
            Dispose();
            throw new InvalidOperationException("Xvfb did not start");
        }
        Display = ":" + number;
    }

    public string Display { get; }

    public void Dispose()
    {
        server.StandardInput.Close();
        server.WaitForExit();
        server.Dispose();
    }
}
