using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Workers;

/// <summary>A spin lock for a few instructions that cannot throw. Unlike <see cref="SpinLock.Enter"/>, it never goes to sleep.</summary>
internal struct BriefLock()
{
    /// <summary>If the lock is not free after so many tries, the system has probably stopped its holder.</summary>
    private const int TriesBeforeYielding = 100;

    private SpinLock spinLock = new(enableThreadOwnerTracking: false);

    public void Enter()
    {
        bool isTaken = false;
        for (int tries = 0; ; tries++)
        {
            spinLock.TryEnter(ref isTaken);
            if (isTaken)
                return;
            if (tries < TriesBeforeYielding)
                Cpu.Pause();
            else
                Thread.Yield();
        }
    }

    public void Exit() => spinLock.Exit(useMemoryBarrier: false);
}
