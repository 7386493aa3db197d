using System.Globalization;
using GlSoft.Conformance.Pictures;
using GlSoft.Conformance.Scenes;

namespace GlSoft.Conformance.Bench;

/// <summary>What one run of a scene, in a <see cref="SceneHost"/> of its own, has measured.</summary>
/// <param name="Rate">Frames a second.</param>
/// <param name="Megabytes">How far the process's peak memory is above what it had before its window.</param>
/// <param name="Frame">The first.</param>
internal sealed record SceneRun(double Rate, double Megabytes, Frame Frame)
{
    public static SceneRun Of(string scene, SceneOptions options, Driver driver)
    {
        string[] self = Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, typeof(SceneRun).Assembly.Location]
            : [Environment.ProcessPath!];
        Outcome outcome = driver.Run([.. self, "scene", scene, .. options.Arguments], seconds: 120 + (int)options.Seconds);
        return outcome.Succeeded && outcome.Errors.TrimEnd().Split() is [.., var rate, "fps", var megabytes, "MB"]
            ? new SceneRun(Number(rate), Number(megabytes), Frame.ReadAll(outcome.Bytes).Single())
            : throw new HarnessException($"{outcome.Ending}\n{outcome.Errors}".TrimEnd());
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
