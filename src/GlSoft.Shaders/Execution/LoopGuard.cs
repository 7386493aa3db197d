using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Shaders.Execution;

/// <summary>
/// Decides whether a batch goes round a loop again, and takes out of it each lane that has repeated too often. Every lane has a count
/// of its own, so no lane is stopped for what its neighbours do.
/// </summary>
/// <param name="ownRepeats">An array for the repeats that only some lanes made. It holds old memory until the first of those.</param>
/// <param name="limit">How many repeats a lane may make.</param>
internal unsafe struct LoopGuard(Invocation* invocation, Vector<int>* ownRepeats, int limit)
{
    /// <summary>The repeats that all lanes made together. Most loops have only these, and they need no work in each lane.</summary>
    private int commonRepeats;

    /// <summary>The repeats that any lane made, up to the limit. No lane's count can be higher.</summary>
    private int batchRepeats;
    private bool hasOwnRepeats;

    /// <summary>Whether a live lane has been stopped.</summary>
    public bool HasStopped { get; private set; }

    /// <param name="running">The masks of the lanes that want to repeat. Those that may not are cleared.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Repeats(Vector<int>* running)
    {
        if (batchRepeats < limit)
            batchRepeats++;
        else
            StopExhaustedLanes(running);

        if (!AreAllRunning(running))
            return CountOwnRepeats(running);
        commonRepeats++;
        return HasLiveLane();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool AreAllRunning(Vector<int>* running)
    {
        // Two vectors are taken at a time, from both ends, so an odd count needs no special case.
        Vector<int> all = Vector<int>.AllBitsSet;
        for (Vector<int>* first = running, last = running + invocation->Vectors - 1; first <= last; first++, last--)
            all &= *first & *last;
        return Lane.Every(all);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool HasLiveLane()
    {
        for (int i = 0; i < invocation->Vectors; i++)
        {
            if (Lane.Any(invocation->Live[i]))
                return true;
        }
        return false;
    }

    /// <returns>Whether a live lane is running.</returns>
    private bool CountOwnRepeats(Vector<int>* running)
    {
        Vector<int>* counts = OwnRepeats(), live = invocation->Live;
        Vector<int> runningAndLive = Vector<int>.Zero;
        for (nint i = 0, count = invocation->Vectors; i < count; i++)
        {
            // A true mask is minus one.
            counts[i] -= running[i];
            runningAndLive |= running[i] & live[i];
        }
        return Lane.Any(runningAndLive);
    }

    private void StopExhaustedLanes(Vector<int>* running)
    {
        Vector<int>* counts = OwnRepeats();
        Vector<int> mostOwnRepeats = Lane.All(limit - commonRepeats), stoppedAndLive = Vector<int>.Zero;
        for (int i = 0; i < invocation->Vectors; i++)
        {
            Vector<int> stopped = running[i] & Vector.GreaterThanOrEqual(counts[i], mostOwnRepeats);
            running[i] &= ~stopped;
            stoppedAndLive |= stopped & invocation->Live[i];
        }
        HasStopped |= Lane.Any(stoppedAndLive);
    }

    private Vector<int>* OwnRepeats()
    {
        if (!hasOwnRepeats)
            new Span<Vector<int>>(ownRepeats, invocation->Vectors).Clear();
        hasOwnRepeats = true;
        return ownRepeats;
    }
}
