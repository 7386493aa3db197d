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
    [InlineData("utf-32", true, "\n")]
    [InlineData("utf-32BE", false, "\n")]
    [InlineData("iso-8859-1", false, "\r\n")]
    public void The_file_reads_the_same_however_it_was_saved(string name, bool hasMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        string text = "Threads=3\n[GlSoft]\n; threads = 4\n\n\tGLSOFT_overlay = ON \nlog = \"café.txt\"".ReplaceLineEndings(lineEnd);
        var values = new SettingValues(Variables(), [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)], "/game/");
        Assert.Empty(values.Complaints);
        Assert.Equal((3, true, "/game/café.txt"),
            (values.Number(SettingTable.Threads), values.Switch(SettingTable.Overlay), values[SettingTable.Log]));
    }

    [Fact]
    public void A_variable_wins_over_the_file_unless_it_is_empty()
    {
        var values = new SettingValues(Variables("GLSOFT_THREADS=5", "GLSOFT_DEBUG="), "threads=3\ndebug=1"u8, "/");
        Assert.Equal((5, true), (values.Number(SettingTable.Threads), values.Switch(SettingTable.Debug)));
    }

    [Theory]
    [InlineData("threads=0", "threads is '0'")]
    [InlineData("threads=65", "from 1 to 64")]
    [InlineData("threads=99999999999", "threads")]
    [InlineData("vsync=maybe", "vsync is 'maybe'")]
    [InlineData("capture=5-2", "capture")]
    [InlineData("gl_version=two", "gl_version")]
    [InlineData("colour=red", "'colour' is not a setting")]
    [InlineData("thread=2", "did you mean threads?")]
    [InlineData("threads: 2", "not of the form")]
    [InlineData("[glsoft] threads=2", "is skipped")]
    [InlineData("[quake3.exe]", "every program")]
    [InlineData("extension_year=19988", "a year")]
    [InlineData("overlay", "overlay")]
    public void A_bad_line_is_named_and_the_default_is_used(string line, string complaint)
    {
        var values = OfFile(line);
        Assert.Contains(complaint, Assert.Single(values.Complaints));
        Assert.All(SettingTable.All, setting => Assert.Null(values[setting]));
        Assert.True(values.Switch(SettingTable.Vsync));
    }

    [Fact]
    public void Frames_are_numbers_and_ranges() =>
        Assert.Equal([1, 5, 6, 7], Enumerable.Range(0, 10).Where(frame => FrameSet.Parse("1, 5 - 7")!.Contains(frame)));

    [Theory]
    [InlineData("threads = 2 ; both cores", "threads", "2")]
    [InlineData("threads=2#both", "threads", "2")]
    [InlineData("threads = '2'", "threads", "2")]
    [InlineData("--threads=2", "threads", "2")]
    [InlineData("Clamp-To-Edge = on", "clamp_to_edge", "on")]
    [InlineData("capture folder = shots", "capture_folder", "/game/shots")]
    [InlineData("log = \"a.log\" ; my \"log\"", "log", "/game/a.log")]
    [InlineData("log = “a ; b”", "log", "/game/a ; b")]
    [InlineData("log = 'Bob's.log'", "log", "/game/Bob's.log")]
    [InlineData("hide_extensions = ARB_sync;EXT_bgra ; they crash", "hide_extensions", "ARB_sync,EXT_bgra")]
    [InlineData("threads=2\r\n\u001A", "threads", "2")]
    public void A_line_works_as_it_was_meant(string line, string key, string expected)
    {
        SettingValues values = OfFile(line);
        Assert.Equal(expected, values[Named(key)]);
        Assert.Empty(values.Complaints);
    }

    /// <summary>Each value is what the first release made of the line.</summary>
    [Theory]
    [InlineData("log=a;b.log", "log", "/game/a;b.log", false)]
    [InlineData("log = run #1.log", "log", "/game/run #1.log", false)]
    [InlineData("log = /games/Quake #2 ; old/gl.log", "log", "/games/Quake #2 ; old/gl.log", false)]
    [InlineData("log = #1.log", "log", "/game/#1.log", false)]
    [InlineData("log = \"a.log ; b\"", "log", "/game/a.log ; b", false)]
    [InlineData("log = \"a=b.log", "log", "/game/a=b.log", false)]
    [InlineData("capture_folder = shots#2", "capture_folder", "/game/shots#2", false)]
    [InlineData("[a]\nthreads=2\n[b]\nthreads=2\nthreads=", "threads", "2", false)]
    [InlineData("log=a.log ; my log", "log", "/game/a.log ; my log", true)]
    [InlineData("log=a.log;mine", "log", "/game/a.log;mine", true)]
    [InlineData("capture_folder = shots # old", "capture_folder", "/game/shots # old", true)]
    [InlineData("hide_extensions = GL_ARB_sync ; GL_EXT_bgra", "hide_extensions", "GL_ARB_sync GL_EXT_bgra", true)]
    [InlineData("threads=2\nthreads=3", "threads", "3", true)]
    [InlineData("extension_year=1", "extension_year", "1", true)]
    public void A_file_of_the_first_release_keeps_its_meaning(string text, string key, string expected, bool isDoubtful)
    {
        SettingValues values = OfFile(text);
        Assert.Equal(expected, values[Named(key)]);
        Assert.Equal(isDoubtful ? 1 : 0, values.Complaints.Count);
        Assert.All(values.Complaints, complaint => Assert.Contains(key, complaint));
    }

    [Theory]
    [InlineData("98", 1998)]
    [InlineData("00", 2000)]
    [InlineData("05", 2005)]
    [InlineData("2001", 2001)]
    public void A_year_may_have_two_digits(string text, int year) =>
        Assert.Equal(year, OfVariables("GLSOFT_EXTENSION_YEAR=" + text).Number(SettingTable.ExtensionYear));

    [Theory]
    [InlineData("glsoft_threads=2")]
    [InlineData("GLSOFT_THREADS=2 ")]
    [InlineData("GLSOFT_THREADS=\"2\"")]
    [InlineData("GLSOFT_THREADS=2", "glsoft_threads=3", "GLSOFT_TEST_LIBRARY=a", "GLX_THREADS=4")]
    public void A_variable_works_as_it_was_meant(params string[] variables)
    {
        SettingValues values = OfVariables(variables);
        Assert.Equal(2, values.Number(SettingTable.Threads));
        Assert.Empty(values.Complaints);
    }

    [Theory]
    [InlineData("GLSOFT_THREAD", "; did you mean GLSOFT_THREADS?")]
    [InlineData("GL_SOFT_DEBUG", "; did you mean GLSOFT_DEBUG?")]
    [InlineData("GLSOFT_COLOUR", "")]
    public void An_unknown_variable_is_named(string name, string suggestion) =>
        Assert.Equal([$"the variable {name} is not a setting{suggestion}"], OfVariables(name + "=1").Complaints);

    [Fact]
    public void Extensions_are_named_with_or_without_their_prefix()
    {
        var names = new ExtensionNames("ARB_sync, -gl_ext_bgra ARB_shadov GLX_EXT_a");
        string[] offered = ["GL_ARB_sync", "GL_EXT_bgra", "GL_ARB_shadow", "GL_ARB_sync2"];
        Assert.Equal(offered[..2], offered.Where(names.Contains));
        Assert.Collection(
            names.ComplaintsAgainst(offered),
            complaint => Assert.EndsWith("did you mean GL_ARB_shadow?", complaint),
            complaint => Assert.Contains("GLX_EXT_a, which is not in", complaint));
    }

    [Fact]
    public void Bytes_that_are_not_text_draw_short_printable_complaints()
    {
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            byte[] noise = new byte[random.Next(1, 3000)];
            random.NextBytes(noise);
            var values = new SettingValues(Variables(), noise, "/");
            Assert.DoesNotContain(values.Complaints, text => text.Length > 250 || text.Any(char.IsControl));
        }
    }

    private static Setting Named(string key) => SettingTable.All.Single(setting => setting.Key == key);

    private static SettingValues OfFile(string text) => new(Variables(), Encoding.UTF8.GetBytes(text), "/game/");

    private static SettingValues OfVariables(params string[] assignments) => new(Variables(assignments), [], "/");

    private static Dictionary<string, string> Variables(params string[] assignments) =>
        assignments.Select(assignment => assignment.Split('=', 2)).ToDictionary(parts => parts[0], parts => parts[1]);
}
