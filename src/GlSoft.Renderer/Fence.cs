namespace GlSoft.Renderer;

/// <summary>A point in a device's work, which any thread may wait for.</summary>
public sealed class Fence : ICompletion
{
    private const int NanosecondsPerMillisecond = 1_000_000;

    private readonly object signal = new();
    private readonly long deviceFence;
    private volatile bool isPassed;

    /// <summary>Submits the device's work so far.</summary>
    public Fence(Device device)
    {
        Device = device;
        deviceFence = device.Submit(this);
    }

    public Device Device { get; }

    public bool IsPassed => isPassed;

    /// <summary>Waits for the fence, and returns whether it has been passed.</summary>
    /// <param name="callersDevice">If this is the fence's own device, the caller helps with the work and may overrun the timeout.</param>
    /// <param name="nanoseconds">The timeout, which is rounded up to milliseconds.</param>
    public bool Wait(Device? callersDevice, ulong nanoseconds)
    {
        if (nanoseconds == 0)
            return isPassed;
        if (callersDevice == Device)
            Device.Wait(deviceFence);
        int milliseconds = (int)Math.Min((nanoseconds / NanosecondsPerMillisecond) + 1, int.MaxValue);
        lock (signal)
            return isPassed || Monitor.Wait(signal, milliseconds);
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
