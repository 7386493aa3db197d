namespace GlSoft.Conformance.Running;

/// <summary>
/// Holds a suite's results against its checked-in exceptions: whatever is not listed must pass. A listed test that starts to pass
/// is a surprise too, so that the list stays true.
/// </summary>
internal sealed class Expectations(string suite, List<Dictionary<string, string>> exceptions, TextWriter log)
{
    public const string Pass = "pass";

    private readonly Dictionary<string, Dictionary<string, string>> listed = exceptions.ToDictionary(row => row["name"], row =>
        row["reason"].Length > 0 ? row : throw new HarnessException($"{row["name"]} is expected not to pass, but has no reason"));

    private int tests, passes, surprises;

    /// <summary>Says whether the result was the expected one, and prints it if not.</summary>
    public bool Check(string name, string result, string detail = "")
    {
        string expected = listed.GetValueOrDefault(name)?["result"] ?? Pass;
        tests++;
        passes += result == Pass ? 1 : 0;
        if (result == expected)
            return true;
        surprises++;
        log.WriteLine($"UNEXPECTED {result} (expected {expected}): {name} {detail}".TrimEnd());
        return false;
    }

    /// <summary>Prints the totals. The suite holds if it ran something, and nothing was unexpected.</summary>
    public bool Conclude()
    {
        log.WriteLine($"{suite}: {passes} of {tests} pass, {surprises} unexpected");
        return tests > 0 && surprises == 0;
    }
}
