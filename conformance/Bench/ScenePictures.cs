using System.Globalization;
using GlSoft.Conformance.Pictures;

namespace GlSoft.Conformance.Bench;

/// <summary>
/// Holds each scene's frame against llvmpipe's, because a rate means little for a frame that shows something else.
/// A known difference is listed with how large it may be, so that it cannot cover for a new one.
/// </summary>
internal sealed class ScenePictures(List<Dictionary<string, string>> known, TextWriter log, bool savesAll)
{
    private readonly Expectations expectations = new("scenes", known, log);

    /// <summary>Says whether the frame is as expected, and saves the pair where it is not.</summary>
    public bool Check(string name, Frame frame, Frame reference)
    {
        var likeness = Likeness.Of(frame, reference);
        string result = reference.IsBlank ? "blank"
            : likeness.IsClose ? Expectations.Pass
            : ExceedsListedDifference(name, likeness) ? "differs more"
            : "differs";
        bool isExpected = expectations.Check(name, result);
        if (!isExpected || savesAll)
            log.WriteLine($"  {likeness} {frame.SaveBeside(reference, name)}");
        return isExpected;
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private bool ExceedsListedDifference(string name, Likeness likeness) => known.Exists(row =>
        row["name"] == name && (likeness.WrongPercent > Number(row["most_wrong"]) || likeness.MeanError > Number(row["most_error"])));
}
