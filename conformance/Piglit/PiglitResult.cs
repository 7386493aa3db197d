using System.Text.RegularExpressions;

namespace GlSoft.Conformance.Piglit;

/// <summary>Runs one of piglit's tests, and reads its result from what it prints.</summary>
internal static partial class PiglitResult
{
    public const string Skip = "skip";

    /// <summary>From best to worst. A test's result is the worst that it or a subtest reports.</summary>
    private static readonly string[] Results = [Skip, Expectations.Pass, "warn", "fail", "crash"];

    public static Outcome Run(Driver driver, string command) =>
        driver.With(("PIGLIT_PLATFORM", "glx"), ("PIGLIT_SOURCE_DIR", Profiles.Folder)).Run(command, folder: Profiles.Folder);

    public static string Of(Outcome outcome)
    {
        if (outcome.TimedOut || outcome.Crashed)
            return outcome.TimedOut ? "timeout" : "crash";

        // A test that ends without its own result has not run all of its subtests.
        MatchCollection reports = Report().Matches(outcome.Said);
        if (!reports.Any(report => report.Groups["kind"].Value == "result"))
            return "fail";
        string worst = reports.Select(report => report.Groups["result"].Value)
            .Select(result => Results.Contains(result) ? result : "fail")
            .MaxBy(result => Array.IndexOf(Results, result))!;
        return worst == Expectations.Pass && outcome.ExitCode != 0 ? "fail" : worst;
    }

    /// <summary>A report looks like JSON, but piglit does not escape the names of subtests. The result is its last string.</summary>
    [GeneratedRegex("""PIGLIT: ?\{"(?<kind>result|subtest)".*: ?"(?<result>\w+)" ?\}+\s*$""", RegexOptions.Multiline)]
    private static partial Regex Report();
}
