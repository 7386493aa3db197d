namespace GlSoft.Conformance.Toolkits;

/// <summary>
/// Builds a small program on each toolkit and loader, and runs it. Each opens a window, draws, checks the pixels that the X server
/// then has, prints its renderer and ends.
/// </summary>
internal static class ToolkitSuite
{
    public static bool Run(Session session)
    {
        var expectations = new Expectations("toolkits", Table.Read("Toolkits/expected.tsv"), Console.Out);
        foreach (var toolkit in Table.Read("Toolkits/programs.tsv").Matching(session.Names))
        {
            string program = Compiler.Build($"Toolkits/programs/{toolkit["source"]}", toolkit["packages"] + " x11");
            Outcome outcome = session.Ours.Run($"env {toolkit["environment"].TrimStart('-')} '{program}'");
            bool passes = outcome.Succeeded && outcome.Output.StartsWith(session.Ours.Name, StringComparison.Ordinal);
            if (expectations.Check(toolkit["name"], passes ? Expectations.Pass : "fail", $"{outcome.Ending}\n{outcome.Said}"))
                Console.WriteLine($"{toolkit["name"],-16} {(passes ? outcome.Output.Split('\n')[0] : "fails, as expected")}");
        }
        return expectations.Conclude();
    }
}
