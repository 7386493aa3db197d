using GlSoft.Renderer;

namespace GlSoft.Windowing.Egl;

/// <summary>A fence in a context's commands, which any thread may wait for.</summary>
internal sealed class EglSync : ICompletion
{
    private readonly object signal = new();
    private readonly Device device;
    private readonly long fence;
    private volatile bool isComplete;

    public EglSync(EglContext context)
    {
        context.Gl.FlushVertices();
        device = context.Gl.Device;
        fence = device.Submit(this);
    }

    public bool IsSignaled => isComplete || device.IsDone(fence);

    /// <summary>The fence's own context helps with the work instead of sleeping, and so may overrun the timeout.</summary>
    public bool Wait(ulong nanoseconds)
    {
        if (nanoseconds == 0)
            return IsSignaled;
        if (EglContext.Current?.Gl.Device == device)
            device.Wait(fence);
        lock (signal)
            return IsSignaled || Monitor.Wait(signal, (int)Math.Min((nanoseconds / 1_000_000) + 1, int.MaxValue));
    }

    void ICompletion.Complete()
    {
        lock (signal)
        {
            isComplete = true;
            Monitor.PulseAll(signal);
        }
    }
}
