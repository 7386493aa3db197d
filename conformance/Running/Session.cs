using System.Text.RegularExpressions;

namespace GlSoft.Conformance.Running;

/// <summary>One run of the harness: a private X server, the two drivers on it, and which names to run.</summary>
internal sealed class Session(string driverFolder, Regex names, bool isVerbose, string screen = "1920x1200") : IDisposable
{
    private readonly Xvfb server = new($"{screen}x24");

    /// <summary>The folder "llvmpipe" puts that in the place of the driver under test, to check the harness itself.</summary>
    public bool TestsReference => driverFolder == "llvmpipe";

    /// <summary>The driver under test.</summary>
    public Driver Ours => field ??= TestsReference ? Reference : Driver.GlSoft(server, driverFolder).Verified();

    public Driver Reference => field ??= Driver.Llvmpipe(server).Verified();

    public Regex Names => names;

    public bool IsVerbose => isVerbose;

    public void Dispose() => server.Dispose();
}
