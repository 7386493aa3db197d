using System.Numerics;
using GlSoft.OpenGL.Arrays;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Vertices;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Lists;

/// <summary>Arrays are read when a list is compiled (section 5.4), so a draw goes in as the vertex commands that it stands for.</summary>
internal static unsafe class ArrayRecorders
{
    public static void ArrayElement(Context gl, int i)
    {
        using var errors = new DeferredErrors(gl);
        if (gl.Arrays.Selectors.Restarts && (uint)i == gl.Arrays.Selectors.RestartIndex)
            Record.PrimitiveRestartNV(gl);
        else if (i < 0)
            Record.ArrayElement(gl, i);
        else if (DrawChecks.CheckUnmapped(gl))
            ArrayDraws.Transfer<Recorders>(gl, (uint)i);
    }

    public static void DrawArrays(Context gl, GLenum mode, int first, int count) => MultiDrawArrays(gl, mode, &first, &count, 1);

    public static void DrawElements(Context gl, GLenum mode, int count, GLenum type, void* indices) =>
        MultiDrawElements(gl, mode, &count, type, &indices, 1);

    public static void DrawElementsBaseVertex(Context gl, GLenum mode, int count, GLenum type, void* indices, int basevertex) =>
        DrawLists(gl, mode, &count, type, &indices, 1, &basevertex);

    public static void DrawRangeElements(Context gl, GLenum mode, uint start, uint end, int count, GLenum type, void* indices) =>
        DrawRangeElementsBaseVertex(gl, mode, start, end, count, type, indices, 0);

    public static void DrawRangeElementsBaseVertex(
        Context gl, GLenum mode, uint start, uint end, int count, GLenum type, void* indices, int basevertex)
    {
        using var errors = new DeferredErrors(gl);
        if (DrawChecks.CheckRange(gl, start, end))
            DrawElementsBaseVertex(gl, mode, count, type, indices, basevertex);
    }

    public static void MultiDrawArrays(Context gl, GLenum mode, int* first, int* count, int drawcount)
    {
        using var errors = new DeferredErrors(gl);
        if (!CheckOutsidePrimitive(gl) || !DrawChecks.CheckArrays(gl, mode, first, count, drawcount))
            return;
        for (int i = 0; i < drawcount; i++)
            Draw(gl, mode, new IndexList((uint)first[i], count[i]));
    }

    public static void MultiDrawElements(Context gl, GLenum mode, int* count, GLenum type, void** indices, int drawcount) =>
        DrawLists(gl, mode, count, type, indices, drawcount, bases: null);

    public static void MultiDrawElementsBaseVertex(
        Context gl, GLenum mode, int* count, GLenum type, void** indices, int drawcount, int* basevertex) =>
        DrawLists(gl, mode, count, type, basevertex == null ? null : indices, drawcount, basevertex);

    private static void DrawLists(Context gl, GLenum mode, int* count, GLenum type, void** indices, int drawcount, int* bases)
    {
        using var errors = new DeferredErrors(gl);
        if (!CheckOutsidePrimitive(gl) || !DrawChecks.CheckElements(gl, mode, count, type, indices, drawcount))
            return;
        for (int i = 0; i < drawcount; i++)
            Draw(gl, mode, DrawChecks.FindIndices(gl, count[i], type, indices[i], bases == null ? 0 : bases[i]));
    }

    private static bool CheckOutsidePrimitive(Context gl) =>
        !gl.Lists.Compiler.Geometry.IsSurelyInside || gl.Refuse(GL_INVALID_OPERATION, Guards.InsideBeginEnd);

    private static void Draw(Context gl, GLenum mode, IndexList elements)
    {
        GeometryCompiler geometry = gl.Lists.Compiler.Geometry;
        uint supplied = SuppliedAttributes(gl);
        do
        {
            IndexList primitive = IndexList.TakePrimitive(ref elements, gl.Arrays.Selectors);
            if (geometry.CanBegin)
            {
                GeometryCompiler.ArrayPrimitive begun = geometry.BeginArrayPrimitive((Topology)mode, supplied);
                TransferElements<ArrayValues>(gl, primitive);
                geometry.EndArrayPrimitive(begun);
            }
            else
            {
                // Only running the list will show whether this comes between Begin and End.
                VertexRecorders.Begin(gl, mode);
                TransferElements<Recorders>(gl, primitive);
                VertexRecorders.End(gl);
            }
        }
        while (elements.Count > 0);
    }

    /// <summary>A primitive ends early at an element that has no position, or that its base has taken below zero.</summary>
    private static void TransferElements<TSink>(Context gl, IndexList primitive)
        where TSink : struct, IElementSink
    {
        for (int place = 0; place < primitive.Count && gl.Arrays.Bound.HasPositions; place++)
        {
            if ((int)primitive[place] < 0 || !ArrayDraws.Transfer<TSink>(gl, primitive[place]))
                break;
        }
    }

    /// <summary>A bit for each attribute that an enabled array has data for. In colour-index mode the indices are the colours.</summary>
    private static uint SuppliedAttributes(Context gl)
    {
        VertexArrayObject arrays = gl.Arrays.Bound;
        ArraySlot unusedSlot = gl.IsColorIndexed ? ArraySlot.Color : ArraySlot.Index;
        uint supplied = 0;
        for (uint rest = arrays.EnabledValues; rest != 0; rest &= rest - 1)
        {
            var slot = (ArraySlot)BitOperations.TrailingZeroCount(rest);
            VertexAttribute attribute = slot == ArraySlot.Index ? VertexAttribute.Color : (VertexAttribute)slot;
            if (slot != unusedSlot && arrays[slot].Has(0))
                supplied |= 1u << (int)attribute;
        }
        return supplied;
    }

    /// <summary>For the elements of a draw, whose values hold for their own vertices alone.</summary>
    private readonly struct ArrayValues : IElementSink
    {
        public static void Vertex(Context gl, Vector4 position) => VertexRecorders.Vertex(gl, position);

        public static void Color(Context gl, Vector4 color)
        {
            if (!gl.IsColorIndexed)
                Other(gl, VertexAttribute.Color, color);
        }

        public static void Index(Context gl, float index)
        {
            if (gl.IsColorIndexed)
                Other(gl, VertexAttribute.Color, CurrentValues.IndexAsColor(index));
        }

        public static void Other(Context gl, VertexAttribute attribute, Vector4 value) =>
            gl.Lists.Compiler.Geometry.SetFromArray(attribute, value);
    }

    /// <summary>For ArrayElement, which sets the current values as the vertex commands do.</summary>
    private readonly struct Recorders : IElementSink
    {
        public static void Vertex(Context gl, Vector4 position) => VertexRecorders.Vertex(gl, position);

        public static void Color(Context gl, Vector4 color) => VertexRecorders.Color(gl, color);

        public static void Index(Context gl, float index) => Record.Index(gl, index);

        public static void Other(Context gl, VertexAttribute attribute, Vector4 value) => gl.Lists.Compiler.Geometry.Set(attribute, value);
    }
}
