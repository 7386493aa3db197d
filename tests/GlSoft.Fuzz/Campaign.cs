namespace GlSoft.Fuzz;

/// <summary>Runs workers in processes of their own, and shrinks what one of them dies of to a short replay.</summary>
internal sealed class Campaign(string library)
{
    /// <summary>Shorter than the time after which a child is taken for hung.</summary>
    private const int SecondsPerWorker = 300;

    private static readonly string Folder = Directory.CreateDirectory(Path.Combine(Repository.Root, "artifacts", "fuzz")).FullName;

    /// <summary>Replays every earlier finding, and says whether all of them stay fixed.</summary>
    public bool ReplayFindings()
    {
        string findings = Path.Combine(Repository.Root, "tests", "GlSoft.Fuzz", "Findings");
        Child child = RunWorker(["replay", .. Directory.GetFiles(findings, "*.txt")]);
        Console.Write(child.ExitCode == 0 ? "" : child.Output + child.Errors);
        return child.ExitCode == 0;
    }

    /// <summary>Plays a count of seeds, or else as many as the time allows. Says whether nothing was found.</summary>
    public bool Fuzz(int firstSeed, int? count, int seconds)
    {
        const int SeedsPerWorker = 1_000_000;
        string journal = Path.Combine(Folder, $"journal-{firstSeed}");
        for (int left = seconds, seed = firstSeed; left > 0; left -= count == null ? SecondsPerWorker : left, seed += SeedsPerWorker)
        {
            int time = Math.Min(left, SecondsPerWorker);
            Child child = RunWorker(
                ["work", journal, "--seed", $"{seed}", "--count", $"{count ?? SeedsPerWorker}", "--seconds", $"{time}"]);
            Console.Write(child.Output);
            if (child.ExitCode != 0)
            {
                Console.Write(child.Errors);
                Report([.. Journal.Read(journal)], Path.Combine(Folder, $"finding-{seed}.txt"), child.ExitCode);
                return false;
            }
        }
        File.Delete(journal);
        return true;
    }

    private void Report(List<string> lines, string path, int exitCode)
    {
        List<string> comments = lines.FindAll(line => line[0] == '#'), calls = lines.FindAll(line => line[0] != '#');
        if (StillFails(calls))
            calls = Shrink(calls, StillFails);
        else
            Console.WriteLine("The sequence does not fail alone, so it is kept whole.");
        File.WriteAllLines(path, [.. comments, .. calls]);
        Console.WriteLine($"Exit code {exitCode}. The replay, of {calls.Count} calls, is {path}");

        bool StillFails(List<string> tried)
        {
            File.WriteAllLines(path, [.. comments, .. tried]);
            return RunWorker(["replay", path]).ExitCode == exitCode;
        }
    }

    /// <summary>Takes out ever shorter runs of lines, for as long as what is left still fails.</summary>
    private static List<string> Shrink(List<string> lines, Func<List<string>, bool> fails)
    {
        for (int run = (lines.Count + 1) / 2; run > 0; run = run == 1 ? 0 : (run + 1) / 2)
        {
            for (int end = lines.Count; end > 0; end -= run)
            {
                List<string> shorter = [.. lines[..Math.Max(0, end - run)], .. lines[end..]];
                if (fails(shorter))
                    lines = shorter;
            }
        }
        return lines;
    }

    /// <summary>What malloc caches for each thread counts as in use, and would look like a leak.</summary>
    private Child RunWorker(string[] arguments) =>
        Child.Run(Environment.ProcessPath!, [.. arguments, "--library", library], ("GLIBC_TUNABLES", "glibc.malloc.tcache_count=0"));
}
