namespace GlSoft.Configuration.Tests;

public sealed class ProcessorsTests : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Theory]
    [InlineData("max 100000", "max 100000", int.MaxValue)]
    [InlineData("max 100000", "150000 100000", 2)]
    [InlineData("300000 100000", "max 100000", 3)]
    [InlineData("20000 100000", "800000 100000", 1)]
    public void The_smallest_quota_of_a_group_and_its_parents_counts(string parent, string own, int expected)
    {
        Write("pod/cpu.max", parent);
        Write("pod/container/cpu.max", own);
        Assert.Equal(expected, Processors.SmallestQuota("0::/pod/container\n", root));
    }

    [Fact]
    public void Version_1_keeps_the_quota_under_the_cpu_controller()
    {
        Write("cpu/pod/cpu.cfs_quota_us", "250000");
        Write("cpu/pod/cpu.cfs_period_us", "100000");
        Write("cpu/pod/container/cpu.cfs_quota_us", "-1");
        Write("cpu/pod/container/cpu.cfs_period_us", "100000");
        Assert.Equal(3, Processors.SmallestQuota("3:cpuset:/other\n2:cpu,cpuacct:/pod/container\n0::/\n", root));
    }

    private void Write(string path, string line)
    {
        string file = Path.Combine(root, path);
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        File.WriteAllText(file, line + "\n");
    }
}
