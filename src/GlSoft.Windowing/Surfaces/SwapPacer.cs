using System.Diagnostics;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.Windowing.Surfaces;

/// <summary>Keeps a swap interval by the clock, since neither plain X nor GDI tells of the display's refresh.</summary>
internal sealed class SwapPacer
{
    public const int LongestInterval = 60;
    public const int UsualRefreshRate = 60;

    private long due;

    /// <summary>How far behind a sleep has left the swaps. Windows's timer can oversleep by most of a frame, which is made up.</summary>
    private long overslept;

    /// <summary>Refreshes in a second, or 0 where nothing is displayed, and so there is nothing to wait for.</summary>
    public int RefreshRate { get; set; } = UsualRefreshRate;

    /// <summary>The least number of refreshes between swaps. With 0 they run free.</summary>
    public int Interval
    {
        get;
        set => field = Math.Clamp(value, 0, LongestInterval);
    }

    /// <summary>Whether the program asked that a late swap not wait for the next refresh. By the clock, none does.</summary>
    public bool IsAdaptive { get; set; }

    public void Pace()
    {
        long now = Stopwatch.GetTimestamp();
        if (!Settings.PacesSwaps || Schedule(now) <= now)
            return;
        Thread.Sleep(Stopwatch.GetElapsedTime(now, due));
        Woke(Stopwatch.GetTimestamp());
    }

    /// <summary>When a swap that is made now may return. A late one is not held for a later refresh.</summary>
    internal long Schedule(long now)
    {
        long period = RefreshRate == 0 ? 0 : Interval * Stopwatch.Frequency / RefreshRate;
        due = Math.Max(due + period, now - overslept);
        Woke(now);
        return due;
    }

    internal void Woke(long now) => overslept = Math.Clamp(now - due, 0, Stopwatch.Frequency / UsualRefreshRate);
}
