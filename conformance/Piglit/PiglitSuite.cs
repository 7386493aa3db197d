using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GlSoft.Conformance.Piglit;

/// <summary>The tests of tests.tsv, from Debian's piglit. They run one at a time, since their windows share a screen.</summary>
internal static partial class PiglitSuite
{
    private const string Folder = "/usr/lib/x86_64-linux-gnu/piglit";

    /// <summary>A test's result is the last of these that it or a subtest reports.</summary>
    private static readonly string[] Results = ["skip", Expectations.Pass, "warn", "fail", "crash"];

    public static bool Run(Session session, bool isQuick)
    {
        var expectations = new Expectations("piglit", Table.Read("Piglit/expected.tsv"), Console.Out);
        Driver driver = session.Ours.With(("PIGLIT_PLATFORM", "glx"), ("PIGLIT_SOURCE_DIR", Folder));
        var tests = Table.Read("Piglit/tests.tsv").Where(test => !isQuick || test["quick"] == "yes")
            .Where(test => session.Names.IsMatch(test["name"]) || session.Names.ToString() == test["tier"]);
        foreach (var tier in tests.GroupBy(test => test["tier"]))
        {
            int passes = 0;
            foreach (var test in tier)
            {
                Outcome outcome = driver.Run(test["command"], folder: Folder);
                string result = ResultOf(outcome);
                passes += result == Expectations.Pass ? 1 : 0;
                if (!expectations.Check(test["name"], result) && session.IsVerbose)
                    Console.WriteLine($"  $ cd {Folder} && {test["command"]}\n{outcome.Said[Math.Max(0, outcome.Said.Length - 1500)..]}");
            }
            int reference = tier.Count(test => test["llvmpipe"] == Expectations.Pass);
            Console.WriteLine($"{tier.Key,-5} {passes,4} of {tier.Count()} pass (llvmpipe 22.3: {reference})");
        }
        return expectations.Conclude();
    }

    internal static string ResultOf(Outcome outcome)
    {
        if (outcome.TimedOut || outcome.Crashed)
            return outcome.TimedOut ? "timeout" : "crash";
        string worst = Report().Matches(outcome.Said).SelectMany(report => ResultsIn(report.Groups[1].Value))
            .Where(Results.Contains).MaxBy(result => Array.IndexOf(Results, result)) ?? "fail";
        return worst == Expectations.Pass && outcome.ExitCode != 0 ? "fail" : worst;
    }

    private static IEnumerable<string?> ResultsIn(string report)
    {
        try
        {
            JsonNode json = JsonNode.Parse(report)!;
            return [json["result"]?.ToString(), .. json["subtest"]?.AsObject().Select(subtest => subtest.Value?.ToString()) ?? []];
        }
        catch (System.Text.Json.JsonException)
        {
            // Piglit does not escape the names of its subtests.
            return [];
        }
    }

    [GeneratedRegex(@"^PIGLIT: ?(\{.*\})\s*$", RegexOptions.Multiline)]
    private static partial Regex Report();
}
