using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Vertices;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Arrays;

/// <summary>The errors of drawing from arrays, which are the same whether a draw is run or compiled into a list.</summary>
internal static unsafe class DrawChecks
{
    public static bool CheckDrawCount(Context gl, int drawcount) =>
        drawcount >= 0 || gl.Refuse(GL_INVALID_VALUE, $"the number of draws, {drawcount}, is negative");

    /// <summary>Whether no enabled array is in a mapped buffer (section 2.9.1).</summary>
    public static bool CheckUnmapped(Context gl)
    {
        VertexArrayObject arrays = gl.Arrays.Bound;
        for (uint rest = arrays.Enabled; rest != 0; rest &= rest - 1)
        {
            if (arrays[(ArraySlot)BitOperations.TrailingZeroCount(rest)].Buffer is { IsMapped: true } mapped)
                return gl.Refuse(GL_INVALID_OPERATION, $"an enabled array is in buffer {mapped.Name}, which is mapped");
        }
        return true;
    }

    public static bool CheckRange(Context gl, uint start, uint end) =>
        start <= end || gl.Refuse(GL_INVALID_VALUE, $"end {end} is less than start {start}");

    /// <summary>Records any error of MultiDrawArrays, and says whether there is anything to draw.</summary>
    public static bool CheckArrays(Context gl, GLenum mode, int* first, int* count, int drawcount)
    {
        if (!CheckCounts(gl, mode, count, drawcount) || first == null)
            return false;
        for (int i = 0; i < drawcount; i++)
        {
            if (first[i] < 0)
                return gl.Refuse(GL_INVALID_VALUE, $"first {first[i]} is negative");
        }
        return CheckUnmapped(gl);
    }

    /// <summary>The same for MultiDrawElements.</summary>
    public static bool CheckElements(Context gl, GLenum mode, int* count, GLenum type, void** indices, int drawcount)
    {
        if (IndexTypeOf(type) == IndexType.None)
            return gl.Refuse(GL_INVALID_ENUM, $"type {type} is not an unsigned byte, short or int");
        if (!CheckCounts(gl, mode, count, drawcount) || indices == null)
            return false;
        if (gl.Arrays.Bound.Elements is { IsMapped: true } mapped)
            return gl.Refuse(GL_INVALID_OPERATION, $"the element array buffer, {mapped.Name}, is mapped");
        return CheckUnmapped(gl);
    }

    /// <summary>The indices of a checked draw. There are none at a null pointer, or where they overrun their buffer.</summary>
    public static IndexList FindIndices(Context gl, int count, GLenum type, void* indices, int baseVertex = 0)
    {
        IndexType indexType = IndexTypeOf(type);
        if (gl.Arrays.Bound.Elements is not { } buffer)
            return indices == null ? default : new IndexList(indexType, (byte*)indices, count, baseVertex);
        bool fits = (long)count * (int)indexType <= buffer.Size && buffer.Holds((nuint)indices, (nuint)count * (nuint)indexType);
        return fits ? new IndexList(indexType, buffer.Data + (nuint)indices, count, baseVertex) : default;
    }

    private static bool CheckCounts(Context gl, GLenum mode, int* count, int drawcount)
    {
        if (!Topologies.IsMode(mode))
            return Topologies.RefuseMode(gl, mode);
        if (!CheckDrawCount(gl, drawcount) || !ArrayObjectCommands.CheckBound(gl))
            return false;
        for (int i = 0; i < drawcount && count != null; i++)
        {
            if (count[i] < 0)
                return gl.Refuse(GL_INVALID_VALUE, $"count {count[i]} is negative");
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
