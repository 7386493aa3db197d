using System.Numerics;
using GlSoft.OpenGL.Arrays;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Lists;

/// <summary>Arrays are read when a list is compiled (section 5.4), so a draw goes in as the vertex commands that it stands for.</summary>
internal static unsafe class ArrayRecorders
{
    public static void ArrayElement(Context gl, int i)
    {
        using var errors = new DeferredErrors(gl);
        if (Restarts(gl, (uint)i))
            Record.PrimitiveRestartNV(gl);
        else if (i < 0)
            Record.ArrayElement(gl, i);
        else if (ArrayDraws.CheckUnmapped(gl))
            Transfer(gl, (uint)i);
    }

    public static void DrawArrays(Context gl, GLenum mode, int first, int count) => MultiDrawArrays(gl, mode, &first, &count, 1);

    public static void DrawElements(Context gl, GLenum mode, int count, GLenum type, void* indices) =>
        MultiDrawElements(gl, mode, &count, type, &indices, 1);

    public static void DrawRangeElements(Context gl, GLenum mode, uint start, uint end, int count, GLenum type, void* indices)
    {
        using var errors = new DeferredErrors(gl);
        if (DrawCommands.CheckRange(gl, start, end))
            DrawElements(gl, mode, count, type, indices);
    }

    public static void MultiDrawArrays(Context gl, GLenum mode, int* first, int* count, int drawcount)
    {
        using var errors = new DeferredErrors(gl);
        if (!CheckOutsidePrimitive(gl) || !DrawCommands.CheckArrays(gl, mode, first, count, drawcount))
            return;
        for (int i = 0; i < drawcount; i++)
            Draw(gl, mode, new IndexList((uint)first[i], count[i]));
    }

    public static void MultiDrawElements(Context gl, GLenum mode, int* count, GLenum type, void** indices, int drawcount)
    {
        using var errors = new DeferredErrors(gl);
        if (!CheckOutsidePrimitive(gl) || !DrawCommands.CheckElements(gl, mode, count, type, indices, drawcount))
            return;
        for (int i = 0; i < drawcount; i++)
            Draw(gl, mode, DrawCommands.FindIndices(gl, count[i], type, indices[i]));
    }

    private static bool CheckOutsidePrimitive(Context gl) =>
        !gl.Lists.Compiler.Geometry.IsSurelyInside || gl.Refuse(GL_INVALID_OPERATION, Guards.InsideBeginEnd);

    private static bool Restarts(Context gl, uint index) => gl.Arrays.Selectors.Restarts && index == gl.Arrays.Selectors.RestartIndex;

    private static void Draw(Context gl, GLenum mode, IndexList elements)
    {
        VertexRecorders.Begin(gl, mode);
        for (int place = 0; place < elements.Count && gl.Arrays.Bound.HasPositions; place++)
        {
            if (Restarts(gl, elements[place]))
            {
                VertexRecorders.End(gl);
                VertexRecorders.Begin(gl, mode);
            }
            else if (!Transfer(gl, elements[place]))
            {
                break;
            }
        }
        VertexRecorders.End(gl);
    }

    /// <summary>Records an element of each enabled array that has it, the position last. Says whether there was a position.</summary>
    private static bool Transfer(Context gl, uint index)
    {
        VertexArrayObject arrays = gl.Arrays.Bound;
        for (uint rest = arrays.EnabledValues; rest != 0; rest &= rest - 1)
        {
            var slot = (ArraySlot)BitOperations.TrailingZeroCount(rest);
            if (!arrays[slot].Has(index))
                continue;
            Vector4 value = arrays[slot].Read(index);
            switch (slot)
            {
                case ArraySlot.Color: VertexRecorders.Color(gl, value); break;
                case ArraySlot.Index: Record.Index(gl, value.X); break;
                default: gl.Lists.Compiler.Geometry.Set((VertexAttribute)slot, value); break;
            }
        }
        if (!arrays.HasPosition(index))
            return false;
        VertexRecorders.Vertex(gl, arrays[arrays.PositionSlot].Read(index));
        return true;
    }
}
