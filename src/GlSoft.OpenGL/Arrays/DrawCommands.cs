using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Vertices;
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
            gl.Fail(GL_INVALID_VALUE, "i is negative");
        else if (ArrayDraws.CheckUnmapped(gl))
            ArrayDraws.Transfer(gl, (uint)i);
    }

    public static void DrawArrays(Context gl, GLenum mode, int first, int count) => MultiDrawArrays(gl, mode, &first, &count, 1);

    public static void DrawElements(Context gl, GLenum mode, int count, GLenum type, void* indices) =>
        MultiDrawElements(gl, mode, &count, type, &indices, 1);

    /// <summary>The range is not trusted: many programs get it wrong, and other drivers let them.</summary>
    public static void DrawRangeElements(Context gl, GLenum mode, uint start, uint end, int count, GLenum type, void* indices)
    {
        if (CheckRange(gl, start, end))
            DrawElements(gl, mode, count, type, indices);
    }

    public static void MultiDrawArrays(Context gl, GLenum mode, int* first, int* count, int drawcount)
    {
        if (!CheckArrays(gl, mode, first, count, drawcount) || !gl.PrepareShading())
            return;
        for (int i = 0; i < drawcount; i++)
            ArrayDraws.Draw(gl, (Topology)mode, new IndexList((uint)first[i], count[i]));
    }

    public static void MultiDrawElements(Context gl, GLenum mode, int* count, GLenum type, void** indices, int drawcount)
    {
        if (!CheckElements(gl, mode, count, type, indices, drawcount) || !gl.PrepareShading())
            return;
        for (int i = 0; i < drawcount; i++)
            ArrayDraws.Draw(gl, (Topology)mode, FindIndices(gl, count[i], type, indices[i]));
    }

    public static bool CheckRange(Context gl, uint start, uint end) =>
        start <= end || gl.Refuse(GL_INVALID_VALUE, "end is less than start");

    /// <summary>Records any error of MultiDrawArrays, and says whether there is anything to draw.</summary>
    public static bool CheckArrays(Context gl, GLenum mode, int* first, int* count, int drawcount)
    {
        if (!CheckCounts(gl, mode, count, drawcount) || first == null)
            return false;
        for (int i = 0; i < drawcount; i++)
        {
            if (first[i] < 0)
                return gl.Refuse(GL_INVALID_VALUE, "first is negative");
        }
        return ArrayDraws.CheckUnmapped(gl);
    }

    /// <summary>The same for MultiDrawElements.</summary>
    public static bool CheckElements(Context gl, GLenum mode, int* count, GLenum type, void** indices, int drawcount)
    {
        if (IndexTypeOf(type) == IndexType.None)
            return gl.Refuse(GL_INVALID_ENUM, "type is not an unsigned byte, short or int");
        if (!CheckCounts(gl, mode, count, drawcount) || indices == null)
            return false;
        if (gl.Arrays.Bound.Elements is { IsMapped: true })
            return gl.Refuse(GL_INVALID_OPERATION, "the element array buffer is mapped");
        return ArrayDraws.CheckUnmapped(gl);
    }

    /// <summary>The indices of a checked draw. There are none at a null pointer, or where they overrun their buffer.</summary>
    public static IndexList FindIndices(Context gl, int count, GLenum type, void* indices)
    {
        IndexType indexType = IndexTypeOf(type);
        if (gl.Arrays.Bound.Elements is not { } buffer)
            return indices == null ? default : new IndexList(indexType, (byte*)indices, count);
        bool fits = (long)count * (int)indexType <= buffer.Size && buffer.Holds((nuint)indices, (nuint)count * (nuint)indexType);
        return fits ? new IndexList(indexType, buffer.Data + (nuint)indices, count) : default;
    }

    private static bool CheckCounts(Context gl, GLenum mode, int* count, int drawcount)
    {
        if (!Topologies.IsMode(mode))
            return gl.Refuse(GL_INVALID_ENUM, Topologies.BadMode);
        if (drawcount < 0)
            return gl.Refuse(GL_INVALID_VALUE, "the number of draws is negative");
        for (int i = 0; i < drawcount && count != null; i++)
        {
            if (count[i] < 0)
                return gl.Refuse(GL_INVALID_VALUE, "count is negative");
        }
        return count != null;
    }

    private static IndexType IndexTypeOf(GLenum type) => type switch
    {
        GL_UNSIGNED_BYTE => IndexType.Byte,
        GL_UNSIGNED_SHORT => IndexType.Short,
        GL_UNSIGNED_INT => IndexType.Int,
        _ => IndexType.None,
    };
}
