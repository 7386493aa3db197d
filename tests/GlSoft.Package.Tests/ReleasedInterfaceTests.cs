namespace GlSoft.Package.Tests;

/// <summary>
/// Programs and scripts depend on whatever a release has had. Released/ lists that, as packaging/list-interfaces.sh found it in the
/// release's packages. A release adds to the lists, and nothing is ever taken from them.
/// </summary>
public sealed class ReleasedInterfaceTests : Sandbox
{
    private static readonly string Released = $"{Repository.Root}/tests/GlSoft.Package.Tests/Released";

    [Fact]
    public void No_export_extension_setting_flag_or_file_has_gone()
    {
        Shell("\"$repository\"/packaging/list-interfaces.sh \"$packages\" .").Succeeded();
        Assert.Equal(ListsIn(Released), ListsIn(Folder));

        List<string> gone = [];
        foreach (string list in ListsIn(Released))
        {
            string[] released = File.ReadAllLines($"{Released}/{list}");
            Assert.NotEmpty(released);
            gone.AddRange(released.Except(File.ReadLines($"{Folder}/{list}")).Select(name => $"{list}: {name}"));
        }
        Assert.True(gone.Count == 0, $"These have gone:\n{string.Join('\n', gone)}");
    }

    private static string[] ListsIn(string folder) => [.. new DirectoryInfo(folder).GetFiles("*.txt").Select(file => file.Name).Order()];
}
