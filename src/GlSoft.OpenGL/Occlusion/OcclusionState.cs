using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Occlusion;

public sealed class QueryObject(uint name) : NamedObject(name)
{
    public SampleCounter Counter { get; set; }

    /// <summary>How many queries of the context had ended once this one did.</summary>
    public long Serial { get; set; }

    protected override void Free() => Counter.Block.Release();
}

/// <summary>
/// Occlusion queries (section 4.1.7). Ending one does not submit work, for a frame may have hundreds: a fence is set only when
/// a result is asked for, and it then stands for every query that has ended.
/// </summary>
public sealed class OcclusionState(Context gl) : IStateTopic
{
    private QueryObject? active;
    private long ended, fenced, complete;
    private long fence;

    public NameTable<QueryObject> Names { get; } = new(new Lock());

    public QueryObject? Active => active;

    /// <summary>What draws count their samples in, if anything.</summary>
    public SampleCounter Counter => active?.Counter ?? default;

    public void Begin(QueryObject query)
    {
        // Queued draws may still add to the old counter.
        SampleCounter old = query.Counter;
        query.Counter = SampleCounter.Create();
        old.Block.Release();
        NamedObject.Assign(ref active, query);
        gl.Dirty |= Dirty.Fragments;
    }

    public void End()
    {
        active!.Serial = ++ended;
        NamedObject.Assign(ref active, null);
        gl.Dirty |= Dirty.Fragments;
    }

    public bool IsAvailable(QueryObject query)
    {
        while (query.Serial > complete)
        {
            if (fenced == complete)
                (fence, fenced) = (gl.Device.Submit(), ended);
            if (!gl.Device.IsDone(fence))
                return false;
            complete = fenced;
        }
        return true;
    }

    public long WaitForResult(QueryObject query)
    {
        while (!IsAvailable(query))
            gl.Device.Wait(fence);
        return query.Counter.Value;
    }

    /// <summary>Queries have commands of their own for all of their state.</summary>
    public bool TryGet(GLenum name, Results results) => false;

    public void Dispose()
    {
        NamedObject.Assign(ref active, null);
        Names.DeleteAll();
    }
}
