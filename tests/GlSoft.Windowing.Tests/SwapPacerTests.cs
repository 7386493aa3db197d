using System.Diagnostics;
using GlSoft.Windowing.Surfaces;

namespace GlSoft.Windowing.Tests;

public sealed class SwapPacerTests
{
    /// <summary>On a clock of the test's own, whose sleeps end only at the 64 ticks a second of Windows's timer.</summary>
    [Theory]
    [InlineData(1, 60, 1000, 60)]
    [InlineData(1, 60, 100, 60)]
    [InlineData(1, 60, 62, 60)]
    [InlineData(1, 60, 50, 50)]
    [InlineData(2, 60, 100, 30)]
    [InlineData(1, 144, 1000, 144)]
    [InlineData(0, 60, 1000, 1000)]
    [InlineData(1, 0, 1000, 1000)]
    public void A_program_runs_at_the_displays_rate_or_else_at_its_own(int interval, int refreshRate, int ownRate, int expected)
    {
        const int Frames = 10_000;
        var pacer = new SwapPacer { Interval = interval, RefreshRate = refreshRate };
        long now = 0, tick = Stopwatch.Frequency / 64;
        for (int frame = 0; frame < Frames; frame++)
        {
            now += Stopwatch.Frequency / ownRate;
            if (pacer.Schedule(now) is var due && due > now)
                pacer.Woke(now = (due + tick - 1) / tick * tick);
        }
        Assert.Equal(expected, (double)Frames * Stopwatch.Frequency / now, 0.1);
    }
}
