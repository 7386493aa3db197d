using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using GlSoft.Conformance.Pictures;
using GlSoft.Conformance.Scenes;

namespace GlSoft.Conformance.Bench;

/// <summary>All that the benchmark measures: real programs, the harness's own scenes, and what a small program costs.</summary>
internal static partial class Workloads
{
    private const string Rate = "fps";

    private static readonly Lazy<string> SmallWindow = new(() => Compiler.Build("Bench/small-window.c", "gl x11"));

    public static IEnumerable<Workload> All(SceneOptions options, bool withPrograms) =>
    [
        .. (withPrograms ? Table.Read("Bench/programs.tsv") : []).Select(OfProgram),
        .. Catalogue.All.Select(scene => new Workload(scene.Name, scene.Goal, Rate, (_, driver) => TimeScene(scene, options, driver))),
        .. Catalogue.Multisampled.Select(scene => MemoryOf(scene, options)),
        new("process-start", 4, "ms", (_, driver) => TimeStart(driver), IsCost: true),
        new("process-memory", 3, "MB", (_, driver) => new Measurement(RunSmallWindow(driver, frames: 100).Kilobytes / 1024), IsCost: true),
    ];

    private static Workload OfProgram(Dictionary<string, string> row) => new(row["name"], Number(row["goal"]), Rate, (session, driver) =>
    {
        Outcome outcome = row["command"] == "replay"
            ? driver.Run(["glretrace", "-b", RecordingOf(row["name"], session).Trace], seconds: 300)
            : driver.Run(Commands.Expand(row["command"]), seconds: 300);
        return new Measurement(RateOf(outcome));
    });

    private static Workload MemoryOf(Scene scene, SceneOptions options) => new(
        scene.Name + "-memory", Goal: 1, "MB", (_, driver) => new(SceneRun.Of(scene.Name, options, driver).Megabytes), IsCost: true);

    private static Recording RecordingOf(string name, Session session) =>
        Recording.Of(Table.Read("Pictures/programs.tsv").Single(program => program["name"] == name), session.Reference);

    private static Measurement TimeScene(Scene scene, SceneOptions options, Driver driver)
    {
        var run = SceneRun.Of(scene.Name, options, driver);
        return new Measurement(run.Rate, run.Frame);
    }

    /// <summary>From just before the process is made until the server has the first frame. Both clocks are CLOCK_MONOTONIC.</summary>
    private static Measurement TimeStart(Driver driver)
    {
        _ = SmallWindow.Value;
        return new Measurement(Enumerable.Range(0, 5).Min(_ =>
        {
            double started = Stopwatch.GetTimestamp() * 1000.0 / Stopwatch.Frequency;
            return RunSmallWindow(driver, frames: 1).ShownAt - started;
        }));
    }

    private static (double ShownAt, double Kilobytes) RunSmallWindow(Driver driver, int frames)
    {
        Outcome outcome = driver.Run([SmallWindow.Value, $"{frames}"]);
        return outcome.Succeeded && outcome.Output.Split() is [var shownAt, var kilobytes, ..]
            ? (Number(shownAt), Number(kilobytes))
            : throw Failure(outcome);
    }

    /// <summary>A rate does not count if a crash or a hang follows it. Any exit code will do, as glxgears has to be stopped.</summary>
    internal static double RateOf(Outcome outcome) =>
        !outcome.Crashed && !outcome.TimedOut && FrameRate().Match(outcome.Said) is { Success: true } match
            ? Number(match.Groups[1].Value)
            : throw Failure(outcome);

    private static HarnessException Failure(Outcome outcome) => new($"{outcome.Ending}\n{outcome.Errors}".TrimEnd());

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"([\d.]+) (?:fps|FPS)")]
    private static partial Regex FrameRate();
}
