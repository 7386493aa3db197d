using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Shaders.Execution;

/// <summary>
/// Decides whether a batch goes round a loop again, and takes out of it each lane that has repeated too often. The kernel's code keeps
/// a count for every lane, so no lane is stopped for what its neighbours do.
/// </summary>
/// <param name="limit">How many repeats a lane may make.</param>
internal unsafe struct LoopGuard(Invocation* invocation, int limit)
{
    /// <summary>How many ends of loops the batch has passed, up to the limit. No lane's count can be higher.</summary>
    private int batchRepeats;

    /// <summary>Whether a live lane has been stopped.</summary>
    public bool HasStopped { get; private set; }

    /// <param name="repeat">Its mask has the lanes that want to repeat, and its data their counts with this repeat.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Repeats(in Step repeat)
    {
        Vector<int>* running = invocation->BitsOf(repeat.Mask.Index);
        if (batchRepeats < limit)
            batchRepeats++;
        else
            HasStopped |= StopExhaustedLanes(invocation, running, invocation->BitsOf(repeat.Data.Index), limit);

        for (nint i = 0; i < invocation->Vectors; i++)
        {
            if (Lane.Any(running[i] & invocation->Live[i]))
                return true;
        }
        return false;
    }

    /// <returns>Whether any of them is live.</returns>
    private static bool StopExhaustedLanes(Invocation* invocation, Vector<int>* running, Vector<int>* counts, int limit)
    {
        Vector<int> stoppedAndLive = Vector<int>.Zero;
        for (int i = 0; i < invocation->Vectors; i++)
        {
            Vector<int> stopped = running[i] & Vector.GreaterThan(counts[i], Lane.All(limit));
            running[i] &= ~stopped;
            stoppedAndLive |= stopped & invocation->Live[i];
        }
        return Lane.Any(stoppedAndLive);
    }
}
