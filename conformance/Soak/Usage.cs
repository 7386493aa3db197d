using System.Diagnostics;

namespace GlSoft.Conformance.Soak;

/// <summary>What a process holds at one moment.</summary>
internal sealed record Usage(double Megabytes, int Threads, int Files, int Segments)
{
    /// <summary>The allocators' own slack moves by about this much.</summary>
    private const double MegabytesOfNoise = 4;

    public static Usage Of(Process process)
    {
        process.Refresh();
        string folder = $"/proc/{process.Id}";
        int segments = File.ReadLines($"{folder}/maps").Count(line => line.Contains("/memfd:") || line.Contains("/SYSV"));
        int files = Directory.GetFileSystemEntries($"{folder}/fd").Length;
        return new(process.WorkingSet64 / 1048576.0, process.Threads.Count, files, segments);
    }

    /// <summary>Names what has grown from the second quarter of the samples to the last. In the first, caches fill.</summary>
    public static List<string> Growth(List<Usage> samples)
    {
        int quarter = samples.Count / 4;
        if (quarter == 0)
            throw new HarnessException($"{samples.Count} rounds are too few to judge by: give it more time");
        (string Name, Func<Usage, double> Figure, double Noise)[] kinds =
        [
            ("memory", usage => usage.Megabytes, MegabytesOfNoise), ("threads", usage => usage.Threads, 0),
            ("files", usage => usage.Files, 0), ("shared segments", usage => usage.Segments, 0),
        ];
        List<Usage> early = samples[quarter..(2 * quarter)], late = samples[^quarter..];
        return [.. kinds.Where(kind => late.Max(kind.Figure) > early.Max(kind.Figure) + kind.Noise).Select(kind => kind.Name)];
    }

    public override string ToString() => $"{Megabytes:F1} MB, {Threads} threads, {Files} files, {Segments} shared segments";
}
