namespace GlSoft.Conformance.Pictures;

/// <summary>Replays each recorded program on the driver and on llvmpipe, and compares frames.</summary>
internal static class PictureSuite
{
    public static bool Run(Session session)
    {
        var expectations = new Expectations("pictures", Table.Read("Pictures/expected.tsv"), Console.Out);
        foreach (var program in Table.Read("Pictures/programs.tsv").Matching(session.Names))
        {
            (bool isClose, string detail) = Compare(session, program["name"], Recording.Of(program, session.Reference));
            if (expectations.Check(program["name"], isClose ? Expectations.Pass : "fail", detail))
                Console.WriteLine($"{program["name"],-16} {detail}");
        }
        return expectations.Conclude();
    }

    private static (bool IsClose, string Detail) Compare(Session session, string name, Recording recording)
    {
        List<Frame> reference = recording.Replay(session.Reference).Frames;
        if (reference.TrueForAll(frame => frame.IsBlank))
        {
            File.Delete(Path.ChangeExtension(recording.Trace, "frames"));
            return (false, "is blank on llvmpipe, and will be recorded again");
        }
        (List<Frame> frames, Outcome outcome) = recording.Replay(session.Ours);
        if (!outcome.Succeeded)
            return (false, $"{outcome.Ending}: glretrace {recording.Trace}");
        if (frames.Count != reference.Count)
            return (false, $"drew {frames.Count} of {reference.Count} frames: glretrace {recording.Trace}");

        Likeness[] each = [.. frames.Zip(reference, Likeness.Of)];
        var worst = new Likeness(each.Max(likeness => likeness.WrongPercent), each.Max(likeness => likeness.MeanError));
        int shown = each.Index().MaxBy(entry => entry.Item.WrongPercent).Index;
        bool saves = !worst.IsClose || session.IsVerbose;
        return (worst.IsClose, $"{worst} {(saves ? frames[shown].SaveBeside(reference[shown], name) : "")}");
    }
}
