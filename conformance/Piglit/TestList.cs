namespace GlSoft.Conformance.Piglit;

/// <summary>
/// Derives tests.tsv: every test of piglit's profiles that applies to what the driver offers. A test that is listed stays so,
/// which makes it a failure for that test to start skipping.
/// </summary>
internal static class TestList
{
    public const string Tests = "Piglit/tests.tsv";

    /// <summary>What the driver offered when the list was last derived in full.</summary>
    private const string DerivedFor = "Piglit/offered.txt";

    private static readonly string[] Columns = ["tier", "name", "quick", "llvmpipe", "command"];

    /// <summary>The versions and extensions whose tests the list may lack.</summary>
    public static string[] NotCovered(Offer offer) => [.. offer.Lines.Except(File.ReadLines(Paths.Source(DerivedFor)))];

    /// <summary>Runs each unlisted test that may apply, and lists it unless it skips. Prints the new tests that do not pass.</summary>
    public static bool Derive(Session session)
    {
        var offer = Offer.Of(session.Ours);
        var rows = Table.Read(Tests);
        var listed = rows.Select(row => row["name"]).ToHashSet();
        var quickGroups = rows.Where(row => row["quick"] == "yes").Select(row => GroupOf(row["name"])).ToHashSet();
        var candidates = Profiles.ReadAll()
            .Where(test => !listed.Contains(test.Name) && session.Names.IsMatch(test.Name) && offer.Meets(test));
        var verdicts = new PiglitSuite(session);
        foreach (ProfileTest test in candidates)
        {
            Outcome outcome = PiglitResult.Run(session.Ours, test.Command);
            if (PiglitResult.Of(outcome) == PiglitResult.Skip)
                continue;

            // CI runs one passing test of each group.
            bool isQuick = verdicts.Check(test.Name, test.Command, outcome) == Expectations.Pass && quickGroups.Add(GroupOf(test.Name));
            string reference = PiglitResult.Of(PiglitResult.Run(session.Reference, test.Command));
            rows.Add(Columns.Zip([TierOf(test), test.Name, isQuick ? "yes" : "no", reference, test.Command]).ToDictionary());

            // A long run may be interrupted, and then goes on from here.
            Table.Write(Tests, Columns, InOrder(rows));
        }
        if (session.Names.ToString().Length == 0)
            File.WriteAllLines(Paths.Source(DerivedFor), offer.Lines);
        Console.WriteLine($"{rows.Count - listed.Count} tests are new");
        return rows.Count == listed.Count || verdicts.Conclude();
    }

    private static IEnumerable<Dictionary<string, string>> InOrder(List<Dictionary<string, string>> rows) =>
        rows.GroupBy(row => row["tier"]).SelectMany(tier => tier.OrderBy(row => row["name"], StringComparer.Ordinal));

    /// <summary>The version or extension that a test is filed under, as in spec@arb_sync.</summary>
    private static string GroupOf(string name) => string.Join('@', name.Split('@')[..^1].Take(2));

    private static string TierOf(ProfileTest test)
    {
        bool Has(params string[] parts) => parts.Any(part => (test.Name + " " + test.Command).Contains(part, StringComparison.Ordinal));

        return Has("glx@") ? "glx"
            : Has("spec@egl", "x11_egl") ? "egl"
            : Has("asmparsertest", "_vertex_program@", "_fragment_program@") ? "arbprog"
            : Has("shader_runner", "glslparsertest", "glsl") ? "glsl"
            : "other";
    }
}
