using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.QueryObjects;

/// <summary>An occlusion query or a timer query. It keeps the target of its first use.</summary>
internal sealed class QueryObject(uint name, GLenum target) : NamedObject(name)
{
    private Timestamp? start, end;

    public GLenum Target => target;

    public bool CountsSamples => target is GL_SAMPLES_PASSED or GL_ANY_SAMPLES_PASSED;

    public SampleCounter Counter { get; private set; }

    /// <summary>How many queries of the context had ended once this one did.</summary>
    public long Serial { get; private set; }

    /// <summary>It is final once the work before the query's end is done. One that had no memory to begin has never ended.</summary>
    public long Result => target switch
    {
        _ when Serial == 0 => 0,
        GL_SAMPLES_PASSED => Counter.Value,
        GL_ANY_SAMPLES_PASSED => Math.Sign(Counter.Value),
        _ => end!.Nanoseconds - (start?.Nanoseconds ?? 0),
    };

    public void Begin(Device device)
    {
        if (!CountsSamples)
        {
            device.Submit(start ??= new Timestamp());
            return;
        }

        // Queued draws may still add to the old counter.
        SampleCounter old = Counter;
        Counter = SampleCounter.Create();
        old.Block.Release();
    }

    public void End(Device device, long serial)
    {
        if (!CountsSamples)
            device.Submit(end ??= new Timestamp());
        Serial = serial;
    }

    protected override void Free() => Counter.Block.Release();
}
