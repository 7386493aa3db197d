using System.Diagnostics;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.Windowing.Surfaces;

/// <summary>Keeps a swap interval by the clock, since neither plain X nor GDI tells of the display's refresh.</summary>
internal sealed class SwapPacer
{
    public const int LongestInterval = 60;

    private const int RefreshesPerSecond = 60;

    private long due;

    /// <summary>The least number of refreshes between swaps. It starts at 0: swaps run free until a program asks otherwise.</summary>
    public int Interval
    {
        get;
        set => field = Math.Clamp(value, 0, LongestInterval);
    }

    /// <summary>Whether the program asked that a late swap not wait for the next refresh. By the clock, none does.</summary>
    public bool IsAdaptive { get; set; }

    public void Pace()
    {
        if (Interval == 0 || !Settings.PacesSwaps)
            return;
        long now = Stopwatch.GetTimestamp();
        due = Math.Max(due + (Interval * Stopwatch.Frequency / RefreshesPerSecond), now);
        if (due > now)
            Thread.Sleep(Stopwatch.GetElapsedTime(now, due));
    }
}
