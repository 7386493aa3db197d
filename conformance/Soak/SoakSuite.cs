using System.Diagnostics;
using System.Text.RegularExpressions;
using GlSoft.Conformance.Pictures;

namespace GlSoft.Conformance.Soak;

/// <summary>Plays OpenArena's demo over and over in one process, which loads the map anew each time, and watches for growth.</summary>
internal static partial class SoakSuite
{
    /// <summary>A round that takes longer has hung.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public static bool Run(Session session, TimeSpan time)
    {
        File.WriteAllText(Path.Combine(Paths.Output("home/.openarena/baseoa"), "soak.cfg"), $"""
            set round "demo {Commands.OpenArenaDemo}; set nextdemo vstr round"
            vstr round
            """);
        string command = Commands.Expand("exec {openarena} +set r_customwidth 1024 +set r_customheight 768 +exec soak.cfg 2>&1");
        using Process game = session.Ours.Start(["sh", "-c", command]);
        List<Usage> samples = [];
        try
        {
            for (var clock = Stopwatch.StartNew(); clock.Elapsed < time;)
            {
                string result = AwaitRound(game);
                samples.Add(Usage.Of(game));
                Console.WriteLine($"{clock.Elapsed.TotalSeconds,5:F0} s: {result}; {samples[^1]}");
            }
        }
        catch (Exception error) when (error is TimeoutException or EndOfStreamException)
        {
            Console.WriteLine($"soak: OpenArena {(error is TimeoutException ? "hangs" : "has ended")} after {samples.Count} rounds");
            return false;
        }
        finally
        {
            game.Kill(entireProcessTree: true);
        }
        List<string> grown = Usage.Growth(samples);
        Console.WriteLine($"soak: {samples.Count} rounds, {(grown.Count == 0 ? "flat" : "growth of " + string.Join(", ", grown))}");
        return grown.Count == 0;
    }

    private static string AwaitRound(Process game)
    {
        while (game.StandardOutput.ReadLineAsync().WaitAsync(Patience).GetAwaiter().GetResult() is { } line)
        {
            if (RoundResult.Match(line) is { Success: true } result)
                return result.Value;
        }
        throw new EndOfStreamException();
    }

    [GeneratedRegex(@"\d+ frames [\d.]+ seconds [\d.]+ fps")]
    private static partial Regex RoundResult { get; }
}
