using System.Diagnostics;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Workers;

/// <summary>
/// Tells threads that something has changed. A thread reads the count, looks for work, and waits for the count to move on.
/// </summary>
internal sealed class Signal
{
    /// <summary>About what a sleep and a wake-up cost together: spinning longer would only take the core from someone else.</summary>
    private static readonly long SpinTicks = Stopwatch.Frequency / 40_000;

    private readonly object gate = new();
    private int count, sleepers;

    public int Count => Volatile.Read(ref count);

    public void Raise(bool wakesAll = true)
    {
        Interlocked.Increment(ref count);
        if (Volatile.Read(ref sleepers) == 0)
            return;
        lock (gate)
        {
            if (wakesAll)
                Monitor.PulseAll(gate);
            else
                Monitor.Pulse(gate);
        }
    }

    public void WaitPast(int seen) => WaitPast(seen, Timeout.InfiniteTimeSpan);

    /// <summary>Returns false where the count has not moved on within the time.</summary>
    public bool WaitPast(int seen, TimeSpan timeout)
    {
        for (long end = Stopwatch.GetTimestamp() + SpinTicks; Stopwatch.GetTimestamp() < end; Cpu.Pause())
        {
            if (Count != seen)
                return true;
        }
        lock (gate)
        {
            Interlocked.Increment(ref sleepers);
            bool isInTime = true;
            while (Count == seen && isInTime)
                isInTime = Monitor.Wait(gate, timeout);
            Interlocked.Decrement(ref sleepers);
            return Count != seen;
        }
    }
}
