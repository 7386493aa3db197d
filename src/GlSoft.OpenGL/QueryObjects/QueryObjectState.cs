using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.QueryObjects;

/// <summary>
/// A context's queries (section 4.1.7), and the condition that drawing is under. Ending an occlusion query does not submit work, for
/// a frame may have hundreds: a fence is set only when a result is asked for, and it then stands for every query that has ended.
/// </summary>
internal sealed class QueryObjectState(Context gl) : IStateTopic
{
    /// <summary>The active queries. Deleting one ends it, so these hold no reference.</summary>
    private QueryObject? occlusion, timer;
    private long ended, fenced, complete;
    private long fence;

    public NameTable<QueryObject> Names { get; } = new(new Lock());

    /// <summary>What draws count their samples in, if anything.</summary>
    public SampleCounter Counter => occlusion?.Counter ?? default;

    /// <summary>The query of NV_conditional_render. Its result has been read, so this holds no reference either.</summary>
    public QueryObject? Condition { get; set; }

    public bool DiscardsDrawing { get; set; }

    /// <summary>The active query that is in the way of one with that target. Both kinds of occlusion query have one place.</summary>
    public ref QueryObject? Active(GLenum target) => ref target is GL_TIME_ELAPSED or GL_TIMESTAMP ? ref timer : ref occlusion;

    public bool IsActive(QueryObject query) => query == occlusion || query == timer;

    public void Begin(QueryObject query)
    {
        query.Begin(gl.Device);
        Active(query.Target) = query;
        gl.Dirty |= Dirty.Fragments;
    }

    /// <summary>A timestamp is a query that only ends.</summary>
    public void End(QueryObject query)
    {
        if (IsActive(query))
            Active(query.Target) = null;
        query.End(gl.Device, ++ended);
        gl.Dirty |= Dirty.Fragments;
    }

    /// <summary>Whether the result is there, without starting any work for it.</summary>
    public bool HasArrived(QueryObject query) => query.Serial <= complete || (query.Serial <= fenced && gl.Device.IsDone(fence));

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
        return query.Result;
    }

    public bool TryGet(GLenum name, Results results)
    {
        if (name == GL_TIMESTAMP)
            results.Put(Timestamp.Now);
        return name == GL_TIMESTAMP;
    }

    public void Dispose() => Names.DeleteAll();
}
