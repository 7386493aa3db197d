using GlSoft.Conformance.Scenes;

namespace GlSoft.Conformance.Bench;

/// <summary>Measures the driver against itself: with more threads, more triangles and more pixels.</summary>
internal sealed class Scaling(Driver driver, SceneOptions options, int runs)
{
    private const double TwoThreadGoal = 1.7;

    /// <summary>Returns whether the threads reach their goal, and time and memory grow no faster than the work.</summary>
    public bool Run()
    {
        SceneOptions large = options with { Width = 3840, Height = 2160 };
        double pixels = (double)large.Width * large.Height / (options.Width * options.Height);
        bool holds = Threads("fill-layers") >= TwoThreadGoal;
        _ = Threads("cad-list");
        foreach (string scene in (string[])["cad-immediate", "cad-arrays", "cad-list"])
            holds &= Growth(scene, "triangles", 10, options with { Detail = 10 * options.Detail });
        foreach (string scene in (string[])["fill-layers", "video-bgra", "cad-list"])
            holds &= Growth(scene, "pixels", pixels, large);
        return holds;
    }

    /// <summary>Two processes share nothing, so they show the most that the machine's two processors can give.</summary>
    private double Threads(string scene)
    {
        double RateWith(int threads) => SceneRun.Of(scene, options, driver.With(("GLSOFT_THREADS", $"{threads}"))).Rate;

        double one = 0, two = 0, apart = 0;
        for (int run = 0; run < runs; run++)
        {
            one = Math.Max(one, RateWith(1));
            two = Math.Max(two, RateWith(2));
            Task<double> other = Task.Run(() => RateWith(1));
            apart = Math.Max(apart, RateWith(1) + other.Result);
        }
        Console.WriteLine($"{scene,-14} one thread {one:F1} fps; two threads {two / one:F2}x; two processes {apart / one:F2}x");
        return two / one;
    }

    private bool Growth(string scene, string what, double factor, SceneOptions grown)
    {
        SceneRun Best(SceneOptions size) => Enumerable.Range(0, runs).Select(_ => SceneRun.Of(scene, size, driver)).MaxBy(run => run.Rate)!;

        SceneRun small = Best(options), large = Best(grown);
        double time = small.Rate / large.Rate, memory = large.Megabytes / small.Megabytes;
        string sizes = $"{small.Megabytes:F0} to {large.Megabytes:F0} MB";
        Console.WriteLine($"{scene,-14} {factor:F1}x the {what}: {time:F1}x the time; {memory:F1}x the memory ({sizes})");

        // Runs differ by this much.
        return time <= 1.15 * factor && memory <= factor;
    }
}
