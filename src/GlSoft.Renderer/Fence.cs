namespace GlSoft.Renderer;

/// <summary>A place in a device's work, which any thread may wait for.</summary>
public sealed class Fence : ICompletion
{
    private readonly object signal = new();
    private readonly long place;
    private volatile bool isPassed;

    /// <summary>Submits the device's work so far.</summary>
    public Fence(Device device)
    {
        Device = device;
        place = device.Submit(this);
    }

    public Device Device { get; }

    public bool IsPassed => isPassed;

    /// <summary>Says whether the fence has been passed.</summary>
    /// <param name="waiting">The caller's device. The fence's own helps with the work, and so may overrun the timeout.</param>
    /// <param name="nanoseconds">The timeout.</param>
    public bool Wait(Device? waiting, ulong nanoseconds)
    {
        if (nanoseconds == 0)
            return isPassed;
        if (waiting == Device)
            Device.Wait(place);
        lock (signal)
            return isPassed || Monitor.Wait(signal, (int)Math.Min((nanoseconds / 1_000_000) + 1, int.MaxValue));
    }

    void ICompletion.Complete()
    {
        lock (signal)
        {
            isPassed = true;
            Monitor.PulseAll(signal);
        }
    }
}
