using GlSoft.Shaders.Ir;

namespace GlSoft.Renderer.Shading;

/// <summary>
/// Bounds the time that the draws of one snapshot lose in endless loops. With the full limit for every pixel, a window would take many
/// minutes. So once a few batches have been stopped, the limit falls in inverse proportion to their number, and the time that is lost
/// grows only with its logarithm. Draws in which nothing is stopped always have the full limit.
/// </summary>
/// <param name="report">Is set to true when a loop is stopped, unless it is null.</param>
internal unsafe struct RunawayLoops(bool* report)
{
    private const int StopsAtFullLimit = 4, LowestLimit = 64;

    private int stoppedBatches;

    /// <summary>How often each vertex or fragment of the next batch may repeat its loops.</summary>
    public readonly int Limit => stoppedBatches <= StopsAtFullLimit
        ? ShaderLimits.LoopRepeats
        : Math.Max(StopsAtFullLimit * ShaderLimits.LoopRepeats / stoppedBatches, LowestLimit);

    /// <summary>Any thread may call this.</summary>
    public void NoteStoppedBatch()
    {
        Interlocked.Increment(ref stoppedBatches);
        if (report != null)
            Volatile.Write(ref *report, true);
    }
}
