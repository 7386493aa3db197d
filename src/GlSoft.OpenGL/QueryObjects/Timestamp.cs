using System.Diagnostics;
using GlSoft.Renderer;

namespace GlSoft.OpenGL.QueryObjects;

/// <summary>Notes the time at which a device finishes the work before it.</summary>
internal sealed class Timestamp : ICompletion
{
    /// <summary>In nanoseconds, from a moment that stays the same while the system runs.</summary>
    public static long Now
    {
        get
        {
            var (seconds, ticks) = Math.DivRem(Stopwatch.GetTimestamp(), Stopwatch.Frequency);
            return (seconds * 1_000_000_000) + (ticks * 1_000_000_000 / Stopwatch.Frequency);
        }
    }

    public long Nanoseconds { get; private set; }

    public void Complete() => Nanoseconds = Now;
}
