using System.Text;

namespace GlSoft.Configuration.Tests;

public sealed class SettingValuesTests
{
    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\r\n")]
    [InlineData("utf-16BE", true, "\r")]
    [InlineData("iso-8859-1", false, "\r\n")]
    public void The_file_reads_the_same_however_it_was_saved(string name, bool hasMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        string text = "Threads=3\n[GlSoft]\n; threads = 4\n\n\tGLSOFT_overlay = ON \nlog = \"café.txt\"".ReplaceLineEndings(lineEnd);
        var values = new SettingValues(_ => null, [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)], "/game/");
        Assert.Empty(values.Complaints);
        Assert.Equal((3, true, "/game/café.txt"),
            (values.Number(SettingTable.Threads), values.Switch(SettingTable.Overlay), values[SettingTable.Log]));
    }

    [Fact]
    public void A_variable_wins_over_the_file_unless_it_is_empty()
    {
        var values = new SettingValues(name => name == "GLSOFT_THREADS" ? "5" : "", "threads=3\ndebug=1"u8, "/");
        Assert.Equal((5, true), (values.Number(SettingTable.Threads), values.Switch(SettingTable.Debug)));
    }

    [Theory]
    [InlineData("threads=0", "threads is '0'")]
    [InlineData("threads=65", "from 1 to 64")]
    [InlineData("threads=99999999999", "threads")]
    [InlineData("vsync=maybe", "vsync is 'maybe'")]
    [InlineData("capture=5-2", "capture")]
    [InlineData("gl_version=two", "gl_version")]
    [InlineData("colour=red", "COLOUR")]
    [InlineData("overlay", "overlay")]
    public void A_bad_line_is_named_and_the_default_is_used(string line, string complaint)
    {
        var values = new SettingValues(_ => null, Encoding.UTF8.GetBytes(line), "/");
        Assert.Contains(complaint, Assert.Single(values.Complaints));
        Assert.All(SettingTable.All, setting => Assert.Null(values[setting]));
        Assert.True(values.Switch(SettingTable.Vsync));
    }

    [Fact]
    public void Frames_are_numbers_and_ranges() =>
        Assert.Equal([1, 5, 6, 7], Enumerable.Range(0, 10).Where(frame => FrameSet.Parse("1, 5 - 7")!.Contains(frame)));
}
