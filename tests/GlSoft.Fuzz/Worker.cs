using System.Diagnostics;
using System.Runtime.InteropServices;
using GlSoft.Fuzz.Calls;
using GlSoft.Fuzz.Playing;

namespace GlSoft.Fuzz;

/// <summary>The process that has the library loaded. A finding ends it, by a crash or with a message.</summary>
internal sealed partial class Worker
{
    /// <summary>The comments of a replay that turn a check on.</summary>
    private const string ChecksState = "# check: errors change nothing", ChecksLeaks = "# check: nothing leaks";
    private const int CallsPerSeed = 600, LeakRepeats = 12;

    /// <summary>So many fill a chunk of vertices, which the driver hands to its threads.</summary>
    private const int RectanglesForWorkers = 1000;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly Driver driver;
    private readonly StateReader state;
    private long steps;

    public Worker(string library)
    {
        driver = new Driver(library);
        using (new GlContext(driver, shareWith: null))
            state = new StateReader(driver);
        new Thread(WatchForHang) { IsBackground = true }.Start();
    }

    /// <summary>Plays seeds in order until the count or the time is used up.</summary>
    public void Fuzz(int firstSeed, int count, TimeSpan time, string journalPath)
    {
        using var journal = new Journal(journalPath);
        var maker = new CallMaker(driver.Registry);
        var clock = Stopwatch.StartNew();
        var outcomes = new int[Enum.GetValues<Outcome>().Length];
        HashSet<nint> reached = [];
        int seed = firstSeed;
        for (; seed - firstSeed < count && clock.Elapsed < time; seed++)
        {
            var random = new Random(seed);
            List<Call> calls = [];
            journal.Restart();
            journal.Write($"# seed {seed} of the run from {firstSeed}\n{(seed % 3 == 0 ? ChecksState : "")}");
            using (var player = new Player(driver, seed % 3 == 0 ? state : null))
            {
                foreach (Call call in maker.Make(random).Take(CallsPerSeed))
                {
                    calls.Add(call);
                    journal.Write(call.Format(driver.Registry));
                    Outcome outcome = Step(player, call);
                    outcomes[(int)outcome]++;
                    if (outcome != Outcome.Accepted)
                        continue;
                    maker.NoteAccepted(random, call);
                    reached.Add(call.Function.Address);
                }
            }
            if (seed % 10 == 1)
            {
                journal.Write(ChecksLeaks);
                CheckLeaks(calls);
            }
        }
        string counts = string.Join(", ", outcomes.Select((times, outcome) => $"{times} {(Outcome)outcome}")).ToLowerInvariant();
        int functions = driver.Registry.Functions.Values.DistinctBy(function => function.Address).Count(function => function.Address != 0);
        Console.WriteLine($"Seeds {firstSeed} to {seed - 1}: {counts}; {reached.Count} of {functions} functions accepted a call.");
    }

    public void Replay(string path)
    {
        string[] lines = File.ReadAllLines(path);
        List<Call> calls = Call.ParseAll(lines, driver.Registry);
        Play(calls, lines.Contains(ChecksState) ? state : null);
        if (lines.Contains(ChecksLeaks))
            CheckLeaks(calls);
    }

    [LibraryImport("libc")]
    private static partial MallocInfo mallinfo2();

    private void Play(List<Call> calls, StateReader? checkedState)
    {
        using var player = new Player(driver, checkedState);
        calls.ForEach(call => Step(player, call));
    }

    private Outcome Step(Player player, Call call)
    {
        Interlocked.Increment(ref steps);
        return player.Play(call);
    }

    /// <summary>Caches fill up and stop growing; a leak grows at every repeat.</summary>
    private void CheckLeaks(List<Call> calls)
    {
        // Without a context that has drawn, the driver's threads would end and start again at each repeat. Each start takes some
        // memory that only the next garbage collection frees, which would look like a leak.
        using var keepsThreads = new GlContext(driver, shareWith: null);
        for (int rectangle = 0; rectangle < RectanglesForWorkers; rectangle++)
            driver.Call("glRecti", -1, -1, 1, 1);
        driver.Call("glFinish");

        long used = mallinfo2().BytesInUse, least = long.MaxValue;
        for (int repeat = 0; repeat < LeakRepeats && least > 0; repeat++)
        {
            Play(calls, null);
            long now = mallinfo2().BytesInUse;
            (least, used) = (Math.Min(least, now - used), now);
        }
        if (least > 0)
            throw new FindingException($"each repeat leaks {least} bytes or more");
    }

    private void WatchForHang()
    {
        for (long seen = -1; Interlocked.Read(ref steps) is var now && now != seen; seen = now)
            Thread.Sleep(Patience);
        Environment.FailFast($"A call has not returned in {Patience.TotalSeconds} seconds.");
    }

    [StructLayout(LayoutKind.Explicit, Size = 80)]
    private struct MallocInfo
    {
        [FieldOffset(32)]
        public long Mapped;

        [FieldOffset(56)]
        public long Allocated;

        public readonly long BytesInUse => Mapped + Allocated;
    }
}
