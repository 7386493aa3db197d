using System.Text.RegularExpressions;

namespace GlSoft.Conformance.Running;

/// <summary>One run of the harness: a private X server, the two drivers on it, and which names to run.</summary>
internal sealed class Session(string driverFolder, Regex names, bool isVerbose, string screen = "1920x1200") : IDisposable
{
    private readonly Xvfb server = new($"{screen}x24");

    /// <summary>The driver under test. The folder "llvmpipe" puts that in its place, to check the harness itself.</summary>
    public Driver Ours => field ??= driverFolder == "llvmpipe" ? Reference : Driver.GlSoft(server, driverFolder).Verified();

    public Driver Reference => field ??= Driver.Llvmpipe(server).Verified();

    public Regex Names => names;

    public bool IsVerbose => isVerbose;

    public void Dispose() => server.Dispose();
}
