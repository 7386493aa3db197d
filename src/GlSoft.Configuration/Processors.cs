using System.Globalization;
using System.Text;

namespace GlSoft.Configuration;

/// <summary>How many processors the process can keep busy.</summary>
internal static class Processors
{
    private const int LongestFileBytes = 4096;

    /// <summary>
    /// The runtime's count heeds the affinity, a Windows job and the quota of the process's own cgroup. It misses the quotas of the
    /// parent cgroups, so those are read here.
    /// </summary>
    public static int Count => OperatingSystem.IsLinux()
        ? Math.Min(Environment.ProcessorCount, SmallestQuota(Read("/proc/self/cgroup"), "/sys/fs/cgroup"))
        : Environment.ProcessorCount;

    /// <summary>The smallest quota of the process's cgroup and those above it, in processors and rounded up (cgroups(7)).</summary>
    /// <param name="memberships">Lines of the form "ID:controllers:path". In version 2 there are no controllers.</param>
    /// <param name="root">Where cgroups are mounted.</param>
    public static int SmallestQuota(string memberships, string root)
    {
        int smallest = int.MaxValue;
        foreach (string line in memberships.Split('\n'))
        {
            if (line.Split(':', count: 3) is not [_, string controllers, string path])
                continue;
            bool isVersion2 = controllers.Length == 0;
            if (!isVersion2 && Array.IndexOf(controllers.Split(','), "cpu") < 0)
                continue;
            for (string? group = path; group != null; group = Path.GetDirectoryName(group))
            {
                string quotaAndPeriod = isVersion2
                    ? Read($"{root}{group}/cpu.max")
                    : Read($"{root}/cpu{group}/cpu.cfs_quota_us") + " " + Read($"{root}/cpu{group}/cpu.cfs_period_us");
                smallest = Math.Min(smallest, ProcessorsOf(quotaAndPeriod));
            }
        }
        return smallest;
    }

    /// <summary>Where there is no limit, the quota is "max" or -1.</summary>
    private static int ProcessorsOf(string quotaAndPeriod)
    {
        if (quotaAndPeriod.Split(' ') is not [string quotaText, string periodText])
            return int.MaxValue;
        if (!TryParsePositive(quotaText, out long quota) || !TryParsePositive(periodText, out long period))
            return int.MaxValue;
        long roundedUp = ((quota - 1) / period) + 1;
        return (int)Math.Min(roundedUp, int.MaxValue);
    }

    private static bool TryParsePositive(string text, out long number) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out number) && number > 0;

    private static string Read(string path)
    {
        Span<byte> bytes = stackalloc byte[LongestFileBytes];
        using var file = CFile.Open(path, "r");
        return Encoding.UTF8.GetString(bytes[..file.Read(bytes)]).Trim();
    }
}
