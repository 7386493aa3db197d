using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.QueryObjects;

/// <summary>NV_conditional_render. The condition is decided once, at the beginning, and for the whole framebuffer.</summary>
public static class ConditionalRenderCommands
{
    public static void BeginConditionalRender(Context gl, uint id, GLenum mode)
    {
        QueryObjectState state = gl.QueryObjects;
        if (state.Condition != null)
        {
            gl.Fail(GL_INVALID_OPERATION, $"rendering is conditional already, on query {state.Condition.Name}");
        }
        else if (state.Names.Find(id) is not { } query)
        {
            gl.Fail(GL_INVALID_VALUE, $"id {id} is not a query");
        }
        else if (mode is < GL_QUERY_WAIT or > GL_QUERY_BY_REGION_NO_WAIT)
        {
            gl.Fail(GL_INVALID_ENUM, $"mode {mode} is not a mode of conditional rendering");
        }
        else if (!query.CountsSamples || state.IsActive(query))
        {
            gl.Fail(GL_INVALID_OPERATION, $"id {id} is not an occlusion query that has ended");
        }
        else
        {
            bool isKnown = mode is GL_QUERY_WAIT or GL_QUERY_BY_REGION_WAIT || state.HasArrived(query);
            (state.Condition, state.DiscardsDrawing) = (query, isKnown && state.WaitForResult(query) == 0);
        }
    }

    public static void EndConditionalRender(Context gl)
    {
        if (gl.QueryObjects.Condition == null)
            gl.Fail(GL_INVALID_OPERATION, "rendering is not conditional");
        else
            (gl.QueryObjects.Condition, gl.QueryObjects.DiscardsDrawing) = (null, false);
    }
}
