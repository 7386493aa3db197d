using System.Text;
using GlSoft.Conformance.Bench;
using GlSoft.Conformance.Pictures;
using GlSoft.Conformance.Piglit;
using GlSoft.Conformance.Running;

namespace GlSoft.Conformance.Tests;

/// <summary>The harness is only worth its verdicts: each must be able to fail.</summary>
public sealed class VerdictTests
{
    private const string Passed = """PIGLIT: {"result": "pass" }""";

    [Theory]
    [InlineData("pass", 0, Passed)]
    [InlineData("fail", 1, Passed)]
    [InlineData("crash", 139, Passed)]
    [InlineData("fail", 0, "no report")]
    [InlineData("skip", 0, """PIGLIT: {"result": "skip" }""")]
    [InlineData("fail", 0, """PIGLIT: {"subtest": {"a" : "fail"}}""" + "\n" + Passed)]
    [InlineData("pass", 0, """PIGLIT: {"subtest": {"a" : "skip"}}""" + "\n" + Passed)]
    [InlineData("fail", 0, """PIGLIT: {"subtest": {"say "a"" : "fail"}}""" + "\n" + Passed)]
    [InlineData("fail", 0, """PIGLIT: {"subtest": {"the first of many" : "pass"}}""")]
    public void A_piglit_test_has_the_worst_result_that_it_shows(string expected, int exitCode, string output) =>
        Assert.Equal(expected, PiglitResult.Of(new Outcome(exitCode, Encoding.UTF8.GetBytes(output), "", TimedOut: false)));

    [Theory]
    [InlineData(true, "other", "pass")]
    [InlineData(true, "listed", "fail")]
    [InlineData(false, "other", "skip")]
    [InlineData(false, "listed", "pass")]
    [InlineData(false, "listed", "crash")]
    public void A_suite_holds_only_with_the_very_results_that_are_expected(bool holds, string name, string result)
    {
        var expectations = new Expectations("suite", Table.Parse(["name\tresult\treason", "listed\tfail\tbecause"]), TextWriter.Null);
        Assert.False(expectations.Conclude());
        Assert.Equal((holds, holds), (expectations.Check(name, result), expectations.Conclude()));
    }

    [Theory]
    [InlineData("Piglit", "tests")]
    [InlineData("Pictures", "programs")]
    [InlineData("Toolkits", "programs")]
    public void Each_expected_failure_names_a_test_and_gives_a_reason(string suite, string list)
    {
        string[] names = [.. Table.Read($"{suite}/{list}.tsv").Select(row => row["name"])];
        Assert.Distinct(names);
        Assert.DoesNotContain(Table.Read($"{suite}/expected.tsv"), row => !names.Contains(row["name"]) || row["reason"].Length < 10);
    }

    [Theory]
    [InlineData(true, 0, 200)]
    [InlineData(true, 0, 204)]
    [InlineData(true, 1, 200)]
    [InlineData(false, 3, 200)]
    [InlineData(false, 0, 207)]
    [InlineData(false, 0, 0)]
    public void A_frame_is_close_when_its_edges_move_a_pixel_or_it_rounds_otherwise(bool isClose, int shift, byte grey) =>
        Assert.Equal(isClose, Likeness.Of(Square(shift, grey), Square(0, 200)).IsClose);

    [Theory]
    [InlineData(true, "other", 200, 200)]
    [InlineData(false, "other", 207, 200)]
    [InlineData(false, "other", 0, 0)]
    [InlineData(true, "listed", 207, 200)]
    [InlineData(false, "listed", 200, 200)]
    [InlineData(false, "listed", 100, 200)]
    public void A_scene_must_draw_the_references_picture_or_differ_as_listed(bool holds, string name, byte grey, byte referenceGrey)
    {
        var known = Table.Parse(["name\tresult\tmost_wrong\tmost_error\treason", "listed\tdiffers\t1\t2\tbecause"]);
        var pictures = new ScenePictures(known, TextWriter.Null, savesAll: false);
        Assert.Equal(holds, pictures.Check(name, Square(0, grey), Square(0, referenceGrey)));
    }

    [Fact]
    public void A_rate_does_not_count_if_the_program_then_crashes()
    {
        byte[] output = "60.5 fps"u8.ToArray();
        Assert.Equal(60.5, Workloads.RateOf(new Outcome(0, output, "", TimedOut: false)));
        Assert.Throws<HarnessException>(() => Workloads.RateOf(new Outcome(139, output, "", TimedOut: false)));
    }

    [Fact]
    public void Whole_frames_are_read_from_among_text_and_a_cut_one_is_dropped()
    {
        using var stream = new MemoryStream();
        Square(0, 1).Write(stream);
        stream.Write("a message\n"u8);
        Square(0, 2).Write(stream);
        Square(0, 3).Write(stream);
        Assert.Equal([1, 2], Frame.ReadAll(stream.ToArray().AsSpan(..^1)).Select(frame => frame[100, 100, 0]));
    }

    private static Frame Square(int shift, byte grey) => new(200, 200, [.. Enumerable.Range(0, 200 * 200 * 3)
        .Select(at => (at / 3 % 200) - shift is >= 50 and < 150 && at / 600 is >= 50 and < 150 ? grey : (byte)0)]);
}
