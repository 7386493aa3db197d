namespace GlSoft.Conformance.Piglit;

/// <summary>The tests of tests.tsv, from Debian's piglit. They run one at a time, since their windows share a screen.</summary>
internal sealed class PiglitSuite(Session session)
{
    /// <summary>A failure's cause is near the end of its output.</summary>
    private const int ShownCharacters = 1500;

    private readonly Expectations expectations = new("piglit", Table.Read("Piglit/expected.tsv"), Console.Out);

    public bool Run(bool isQuick)
    {
        var tests = Table.Read(TestList.Tests).Where(test => !isQuick || test["quick"] == "yes")
            .Where(test => session.Names.IsMatch(test["name"]) || session.Names.ToString() == test["tier"]);
        foreach (var tier in tests.GroupBy(test => test["tier"]))
        {
            int passes = 0;
            foreach (var test in tier)
            {
                Outcome outcome = PiglitResult.Run(session.Ours, test["command"]);
                passes += Check(test["name"], test["command"], outcome) == Expectations.Pass ? 1 : 0;
            }
            int reference = tier.Count(test => test["llvmpipe"] == Expectations.Pass);
            Console.WriteLine($"{tier.Key,-7} {passes,4} of {tier.Count()} pass (llvmpipe 22.3: {reference})");
        }
        return IsListCurrent() & Conclude();
    }

    /// <summary>Holds one test against its expected result, and returns the result that it had.</summary>
    public string Check(string name, string command, Outcome outcome)
    {
        string result = PiglitResult.Of(outcome);
        if (!expectations.Check(name, result) && session.IsVerbose)
        {
            Console.WriteLine($"  $ cd {Profiles.Folder} && {command}");
            Console.WriteLine(outcome.Said[Math.Max(0, outcome.Said.Length - ShownCharacters)..]);
        }
        return result;
    }

    public bool Conclude() => expectations.Conclude();

    private bool IsListCurrent()
    {
        string[] notCovered = session.TestsReference ? [] : TestList.NotCovered(Offer.Of(session.Ours));
        if (notCovered.Length > 0)
            Console.WriteLine($"The list lacks the tests of {string.Join(", ", notCovered)}: run ./build.sh conformance piglit --derive");
        return notCovered.Length == 0;
    }
}
