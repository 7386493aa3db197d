using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer;

namespace GlSoft.OpenGL.Synchronization;

/// <summary>A fence of ARB_sync. Any context of the share group may wait for it, on any thread.</summary>
internal sealed class SyncObject(uint name, Device device) : NamedObject(name), ICompletion
{
    private readonly object signal = new();
    private volatile bool isSignaled;
    private long fence;

    public bool IsSignaled => isSignaled;

    public bool IsOf(Device other) => other == device;

    public void Insert() => fence = device.Submit(this);

    public void Complete()
    {
        lock (signal)
        {
            isSignaled = true;
            Monitor.PulseAll(signal);
        }
    }

    /// <summary>The fence's own context helps with the work instead of sleeping, and so may overrun the timeout.</summary>
    public bool Wait(Device waiting, ulong nanoseconds)
    {
        if (waiting == device)
        {
            device.Wait(fence);
            return isSignaled = true;
        }
        lock (signal)
            return isSignaled || Monitor.Wait(signal, (int)Math.Min((nanoseconds / 1_000_000) + 1, int.MaxValue));
    }

    protected override void Free()
    {
    }
}
