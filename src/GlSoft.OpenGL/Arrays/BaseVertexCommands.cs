using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Arrays;

/// <summary>ARB_draw_elements_base_vertex.</summary>
public static unsafe class BaseVertexCommands
{
    public static void DrawElementsBaseVertex(Context gl, GLenum mode, int count, GLenum type, void* indices, int basevertex) =>
        MultiDrawElementsBaseVertex(gl, mode, &count, type, &indices, 1, &basevertex);

    public static void DrawRangeElementsBaseVertex(
        Context gl, GLenum mode, uint start, uint end, int count, GLenum type, void* indices, int basevertex)
    {
        if (DrawChecks.CheckRange(gl, start, end))
            DrawElementsBaseVertex(gl, mode, count, type, indices, basevertex);
    }

    public static void MultiDrawElementsBaseVertex(
        Context gl, GLenum mode, int* count, GLenum type, void** indices, int drawcount, int* basevertex)
    {
        if (!DrawChecks.CheckElements(gl, mode, count, type, indices, drawcount) || basevertex == null || !gl.PrepareShading())
            return;
        for (int i = 0; i < drawcount; i++)
            ArrayDraws.Draw(gl, (Topology)mode, DrawChecks.FindIndices(gl, count[i], type, indices[i], basevertex[i]));
    }

    /// <summary>
    /// Loaders refuse the extension without this command, though it belongs with instancing. No shader or array can tell the
    /// instances apart, so they are all the same.
    /// </summary>
    public static void DrawElementsInstancedBaseVertex(
        Context gl, GLenum mode, int count, GLenum type, void* indices, int instancecount, int basevertex)
    {
        if (gl.Lists.Open != 0)
        {
            gl.Fail(GL_INVALID_OPERATION, $"an instanced draw cannot go into a display list, and list {gl.Lists.Open} is open");
        }
        else if (instancecount < 0)
        {
            gl.Fail(GL_INVALID_VALUE, $"the number of instances, {instancecount}, is negative");
        }
        else if (DrawChecks.CheckElements(gl, mode, &count, type, &indices, 1) && gl.PrepareShading())
        {
            IndexList elements = DrawChecks.FindIndices(gl, count, type, indices, basevertex);
            for (int i = 0; i < instancecount && elements.Count > 0; i++)
                ArrayDraws.Draw(gl, (Topology)mode, elements);
        }
    }
}
