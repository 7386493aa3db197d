namespace GlSoft.Configuration.Tests;

public sealed class SettingsFileTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory().FullName + Path.DirectorySeparatorChar;
    private readonly List<string> complaints = [];

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("glsoft.ini")]
    [InlineData("GlSoft.ini")]
    [InlineData("GLSOFT.INI")]
    [InlineData("glsoft.ini.txt")]
    [InlineData("GLSoft.ini.ini")]
    public void The_file_is_found_under_the_names_that_users_give_it(string name)
    {
        File.WriteAllText(folder + name, "debug=1");
        Assert.Equal("debug=1"u8, SettingsFile.Read(folder, complaints));
        Assert.Empty(complaints);
    }

    [Fact]
    public void The_exact_name_wins()
    {
        File.WriteAllText(folder + "glsoft.ini.txt", "debug=0");
        File.WriteAllText(folder + "glsoft.ini", "debug=1");
        Assert.Equal("debug=1"u8, SettingsFile.Read(folder, complaints));
    }

    [Fact]
    public void No_file_is_no_cause_for_complaint() =>
        Assert.Equal((0, 0), (SettingsFile.Read(folder, complaints).Length, complaints.Count));

    [Theory]
    [InlineData("glsoft.cfg", 10, 0, "is not read")]
    [InlineData("glsoft.ini", 65537, 65536, "is too long")]
    public void What_is_not_read_is_named(string name, int length, int lengthRead, string complaint)
    {
        File.WriteAllBytes(folder + name, new byte[length]);
        Assert.Equal(lengthRead, SettingsFile.Read(folder, complaints).Length);
        Assert.StartsWith($"{folder}{name} {complaint}", Assert.Single(complaints));
    }
}
