using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.QueryObjects;

/// <summary>
/// Occlusion queries (sections 4.1.7 and 6.1.12, and ARB_occlusion_query2) and ARB_timer_query. Names may be generated and deleted
/// while a query is active, which OpenGL 1.5 forbids but later versions allow and programs do. Deleting the active query ends it.
/// </summary>
public static unsafe class QueryObjectCommands
{
    private const int CounterBits = 63;

    public static void GenQueries(Context gl, int n, uint* ids) => gl.QueryObjects.Names.Generate(NameArguments.Check(gl, n, ids));

    public static bool IsQuery(Context gl, uint id) => gl.QueryObjects.Names.Find(id) != null;

    public static void DeleteQueries(Context gl, int n, uint* ids)
    {
        QueryObjectState state = gl.QueryObjects;
        foreach (uint name in NameArguments.Check(gl, n, ids))
        {
            if (state.Names.Find(name) is { } query && state.IsActive(query))
                state.End(query);
            state.Names.Delete(name);
        }
    }

    public static void BeginQuery(Context gl, GLenum target, uint id)
    {
        if (!CheckTarget(gl, target))
            return;
        if (gl.QueryObjects.Active(target) is { } active)
            gl.Fail(GL_INVALID_OPERATION, $"query {active.Name} of {active.Target} is active already");
        else if (FindOrCreate(gl, id, target) is { } query)
            gl.QueryObjects.Begin(query);
    }

    public static void EndQuery(Context gl, GLenum target)
    {
        if (!CheckTarget(gl, target))
            return;
        if (Current(gl, target) is { } query)
            gl.QueryObjects.End(query);
        else
            gl.Fail(GL_INVALID_OPERATION, $"no query of {target} is active");
    }

    public static void QueryCounter(Context gl, uint id, GLenum target)
    {
        if (target != GL_TIMESTAMP)
            gl.Fail(GL_INVALID_ENUM, $"target {target} is not TIMESTAMP");
        else if (FindOrCreate(gl, id, target) is { } query)
            gl.QueryObjects.End(query);
    }

    public static void GetQuery(Context gl, GLenum target, GLenum pname, Results results)
    {
        if (target != GL_TIMESTAMP && !CheckTarget(gl, target))
            return;
        switch (pname)
        {
            case GL_CURRENT_QUERY: results.Put(Current(gl, target)?.Name ?? 0); break;
            case GL_QUERY_COUNTER_BITS: results.Put(target == GL_ANY_SAMPLES_PASSED ? 1 : CounterBits); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a property of a query target"); break;
        }
    }

    public static void GetQueryObject(Context gl, uint id, GLenum pname, Results results)
    {
        QueryObjectState state = gl.QueryObjects;
        if (state.Names.Find(id) is not { } query || state.IsActive(query))
        {
            gl.Fail(GL_INVALID_OPERATION, $"id {id} is not a query that has ended");
            return;
        }
        switch (pname)
        {
            case GL_QUERY_RESULT: results.Put(state.WaitForResult(query)); break;
            case GL_QUERY_RESULT_AVAILABLE: results.Put(state.IsAvailable(query)); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a property of a query"); break;
        }
    }

    private static bool CheckTarget(Context gl, GLenum target) => target is GL_SAMPLES_PASSED or GL_ANY_SAMPLES_PASSED or GL_TIME_ELAPSED
        || gl.Refuse(GL_INVALID_ENUM, $"target {target} is not a kind of query that begins and ends");

    private static QueryObject? Current(Context gl, GLenum target) =>
        gl.QueryObjects.Active(target) is { } query && query.Target == target ? query : null;

    /// <summary>Null after an error.</summary>
    private static QueryObject? FindOrCreate(Context gl, uint id, GLenum target)
    {
        QueryObject? query = gl.QueryObjects.Names.Find(id);
        if (id == 0 || (query != null && (query.Target != target || query == gl.QueryObjects.Condition)))
        {
            gl.Fail(GL_INVALID_OPERATION, $"id {id} is zero, a query of another target than {target}, or the condition of rendering");
            return null;
        }
        if (query == null)
            gl.QueryObjects.Names.Add(query = new QueryObject(id, target));
        return query;
    }
}
