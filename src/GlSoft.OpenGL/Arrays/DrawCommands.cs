using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Arrays;

/// <summary>Drawing from vertex arrays (sections 2.8 and 2.9).</summary>
public static unsafe class DrawCommands
{
    public static void ArrayElement(Context gl, int i)
    {
        if (gl.Arrays.Selectors.Restarts && (uint)i == gl.Arrays.Selectors.RestartIndex && gl.IsInsideBeginEnd)
            gl.Immediate.Restart();
        else if (i < 0)
            gl.Fail(GL_INVALID_VALUE, $"i {i} is negative");
        else if (DrawChecks.CheckUnmapped(gl))
            ArrayDraws.Transfer(gl, (uint)i);
    }

    public static void DrawArrays(Context gl, GLenum mode, int first, int count) => MultiDrawArrays(gl, mode, &first, &count, 1);

    public static void DrawElements(Context gl, GLenum mode, int count, GLenum type, void* indices) =>
        MultiDrawElements(gl, mode, &count, type, &indices, 1);

    /// <summary>The range is not trusted: many programs get it wrong, and other drivers let them.</summary>
    public static void DrawRangeElements(Context gl, GLenum mode, uint start, uint end, int count, GLenum type, void* indices)
    {
        if (DrawChecks.CheckRange(gl, start, end))
            DrawElements(gl, mode, count, type, indices);
    }

    public static void MultiDrawArrays(Context gl, GLenum mode, int* first, int* count, int drawcount)
    {
        if (!DrawChecks.CheckArrays(gl, mode, first, count, drawcount) || !gl.PrepareShading())
            return;
        for (int i = 0; i < drawcount; i++)
            ArrayDraws.Draw(gl, (Topology)mode, new IndexList((uint)first[i], count[i]));
    }

    public static void MultiDrawElements(Context gl, GLenum mode, int* count, GLenum type, void** indices, int drawcount)
    {
        if (!DrawChecks.CheckElements(gl, mode, count, type, indices, drawcount) || !gl.PrepareShading())
            return;
        for (int i = 0; i < drawcount; i++)
            ArrayDraws.Draw(gl, (Topology)mode, DrawChecks.FindIndices(gl, count[i], type, indices[i]));
    }
}
