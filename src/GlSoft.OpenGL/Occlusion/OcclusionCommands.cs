using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Occlusion;

/// <summary>
/// Occlusion queries (sections 4.1.7 and 6.1.12). Names may be generated and deleted while a query is active, which OpenGL 1.5
/// forbids but later versions allow and programs do. Deleting the active query ends it.
/// </summary>
public static unsafe class OcclusionCommands
{
    private const int CounterBits = 63;

    public static void GenQueries(Context gl, int n, uint* ids) => gl.Occlusion.Names.Generate(NameArguments.Check(gl, n, ids));

    public static bool IsQuery(Context gl, uint id) => gl.Occlusion.Names.Find(id) != null;

    public static void DeleteQueries(Context gl, int n, uint* ids)
    {
        foreach (uint name in NameArguments.Check(gl, n, ids))
        {
            if (gl.Occlusion.Active?.Name == name)
                gl.Occlusion.End();
            gl.Occlusion.Names.Delete(name);
        }
    }

    public static void BeginQuery(Context gl, GLenum target, uint id)
    {
        OcclusionState state = gl.Occlusion;
        if (!CheckTarget(gl, target))
            return;
        if (id == 0 || state.Active != null)
        {
            gl.Fail(GL_INVALID_OPERATION, "id is zero, or a query is already active");
            return;
        }
        QueryObject? query = state.Names.Find(id);
        state.Begin(query ?? new QueryObject(id));
        if (query == null)
            state.Names.Add(state.Active!);
    }

    public static void EndQuery(Context gl, GLenum target)
    {
        if (CheckTarget(gl, target) && (gl.Occlusion.Active != null || gl.Refuse(GL_INVALID_OPERATION, "no query is active")))
            gl.Occlusion.End();
    }

    public static void GetQuery(Context gl, GLenum target, GLenum pname, Results results)
    {
        if (!CheckTarget(gl, target))
            return;
        switch (pname)
        {
            case GL_CURRENT_QUERY: results.Put(gl.Occlusion.Active?.Name ?? 0); break;
            case GL_QUERY_COUNTER_BITS: results.Put(CounterBits); break;
            default: gl.Fail(GL_INVALID_ENUM, "pname is not a property of a query target"); break;
        }
    }

    public static void GetQueryObject(Context gl, uint id, GLenum pname, Results results)
    {
        if (gl.Occlusion.Names.Find(id) is not { } query || query == gl.Occlusion.Active)
        {
            gl.Fail(GL_INVALID_OPERATION, "id is not a query that has ended");
            return;
        }
        switch (pname)
        {
            case GL_QUERY_RESULT: results.Put(gl.Occlusion.WaitForResult(query)); break;
            case GL_QUERY_RESULT_AVAILABLE: results.Put(gl.Occlusion.IsAvailable(query)); break;
            default: gl.Fail(GL_INVALID_ENUM, "pname is not a property of a query"); break;
        }
    }

    private static bool CheckTarget(Context gl, GLenum target) =>
        target == GL_SAMPLES_PASSED || gl.Refuse(GL_INVALID_ENUM, "target is not SAMPLES_PASSED");
}
