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
            ArrayDraws.Transfer<Recorders>(gl, (uint)i);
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
            else if (!ArrayDraws.Transfer<Recorders>(gl, elements[place]))
            {
                break;
            }
        }
        VertexRecorders.End(gl);
    }

    private readonly struct Recorders : IElementSink
    {
        public static void Vertex(Context gl, Vector4 position) => VertexRecorders.Vertex(gl, position);

        public static void Color(Context gl, Vector4 color) => VertexRecorders.Color(gl, color);

        public static void Index(Context gl, float index) => Record.Index(gl, index);

        public static void Other(Context gl, VertexAttribute attribute, Vector4 value) => gl.Lists.Compiler.Geometry.Set(attribute, value);
    }
}
