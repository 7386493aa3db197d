using GlSoft.Conformance.Pictures;

namespace GlSoft.Conformance.Bench;

/// <summary>One run's figure, and the frame that it drew where it gives one.</summary>
internal sealed record Measurement(double Value, Frame? Frame = null);

/// <param name="Name">Starts with its kind.</param>
/// <param name="Goal">How many times better than llvmpipe it should be.</param>
/// <param name="Unit">Of the figure.</param>
/// <param name="Measure">Runs it on a driver, in a session. Throws <see cref="HarnessException"/> where it fails.</param>
/// <param name="IsCost">Whether less is better.</param>
internal sealed record Workload(string Name, double Goal, string Unit, Func<Session, Driver, Measurement> Measure, bool IsCost = false);

/// <summary>Runs workloads on the two drivers in turn, and prints their figures and the ratio.</summary>
internal sealed class Benchmark(Session session, int runs, bool isAlone)
{
    private readonly ScenePictures pictures = new(Table.Read("Bench/expected.tsv"), Console.Out, savesAll: session.IsVerbose);

    /// <param name="workloads">Those with the session's names are run.</param>
    /// <param name="isChecked">Whether each must reach its goal, and draw what llvmpipe draws.</param>
    public bool Run(IEnumerable<Workload> workloads, bool isChecked)
    {
        Console.WriteLine($"{"",-28} {"",-4} {session.Ours.Name,9} {"llvmpipe",9} {"ratio",7} {"goal",5}");
        bool holds = true;
        int count = 0;
        foreach (Workload workload in workloads.Where(workload => session.Names.IsMatch(workload.Name)))
        {
            count++;
            try
            {
                holds &= Report(workload) || !isChecked;
            }
            catch (HarnessException error)
            {
                Console.WriteLine($"{workload.Name,-28} FAILED: {error.Message}");
                holds = false;
            }
        }
        if (count == 0)
            throw new HarnessException("No workload has such a name. The real programs need --programs.");
        return holds;
    }

    /// <summary>The best run of each counts: noise only ever costs, and llvmpipe's first run fills its cache of shaders.</summary>
    private bool Report(Workload workload)
    {
        List<Measurement> ours = [], theirs = [];
        for (int run = 0; run < Math.Max(1, runs); run++)
        {
            ours.Add(workload.Measure(session, session.Ours));
            if (!isAlone)
                theirs.Add(workload.Measure(session, session.Reference));
        }
        double Best(List<Measurement> all) => workload.IsCost ? all.Min(one => one.Value) : all.Max(one => one.Value);

        string start = $"{workload.Name,-28} {workload.Unit,-4} {Best(ours),9:F1}";
        if (isAlone)
        {
            Console.WriteLine(start);
            return true;
        }
        double ratio = workload.IsCost ? Best(theirs) / Best(ours) : Best(ours) / Best(theirs);
        bool reachesGoal = ratio >= workload.Goal;
        Console.WriteLine($"{start} {Best(theirs),9:F1} {ratio,6:F2}x {workload.Goal,4}x{(reachesGoal ? "" : " below")}");
        bool looksRight = (ours[0].Frame, theirs[0].Frame) is not ({ } frame, { } reference)
            || pictures.Check(workload.Name, frame, reference);
        return reachesGoal && looksRight;
    }
}
