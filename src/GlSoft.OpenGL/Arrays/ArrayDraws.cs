using System.Numerics;
using System.Runtime.InteropServices;
using GlSoft.OpenGL.Buffers;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Vertices;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Arrays;

/// <summary>Takes the enabled arrays to the device. Nothing beyond the end of a buffer object is ever read.</summary>
public static unsafe class ArrayDraws
{
    private const uint IndexBit = 1u << (int)ArraySlot.Index;
    private const uint ColorBits = (1u << (int)ArraySlot.Color) | (1u << (int)ArraySlot.SecondaryColor);

    /// <summary>Draws checked elements, once the device's state is prepared.</summary>
    public static void Draw(Context gl, Topology topology, IndexList elements)
    {
        if (!gl.Arrays.Bound.HasPositions && !gl.Programs.ShadesVertices)
            return;
        while (elements.Count > 0)
        {
            IndexList primitive = IndexList.TakePrimitive(ref elements, gl.Arrays.Selectors);
            if (primitive is { Type: not IndexType.None, Base: not 0 })
                DrawWithBase(gl, topology, primitive);
            else
                DrawUnbroken(gl, topology, primitive);
        }
    }

    /// <summary>Passes one element of each enabled array to the vertex commands, the position last.</summary>
    public static void Transfer(Context gl, uint index) => Transfer<Commands>(gl, index);

    /// <summary>The same to any sink. Says whether there was a position.</summary>
    internal static bool Transfer<TSink>(Context gl, uint index)
        where TSink : struct, IElementSink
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
                case ArraySlot.Color: TSink.Color(gl, value); break;
                case ArraySlot.Index: TSink.Index(gl, value.X); break;
                default: TSink.Other(gl, (VertexAttribute)slot, value); break;
            }
        }
        if (!arrays.HasPosition(index))
            return false;
        TSink.Vertex(gl, arrays[arrays.PositionSlot].Read(index));
        return true;
    }

    /// <summary>The device takes only finished indices. A sum below zero is undefined, and nothing is drawn.</summary>
    private static void DrawWithBase(Context gl, Topology topology, IndexList elements)
    {
        var sums = (uint*)NativeMemory.Alloc((nuint)elements.Count, sizeof(uint));
        try
        {
            uint bits = 0;
            for (int place = 0; place < elements.Count; place++)
                bits |= sums[place] = elements[place];
            if ((int)bits >= 0)
                DrawUnbroken(gl, topology, new IndexList(IndexType.Int, (byte*)sums, elements.Count));
        }
        finally
        {
            NativeMemory.Free(sums);
        }
    }

    private static void DrawUnbroken(Context gl, Topology topology, IndexList elements)
    {
        if (topology.UsedVertices(elements.Count) == 0)
            return;
        VertexArrayObject arrays = gl.Arrays.Bound;
        if (elements.Type == IndexType.None && arrays.HasPositions && !arrays.HasPosition(elements.Highest()))
            return;
        uint enabled = arrays.EnabledValues | (arrays.HasPositions ? 1u : 0);

        // The renderer cannot mask indices, and counts vertices in an int.
        bool isBeyondRuns = elements.Type == IndexType.None && elements.Highest() >= int.MaxValue;
        if ((gl.IsColorIndexed && (enabled & IndexBit) != 0) || isBeyondRuns)
        {
            DrawByElement(gl, topology, elements);
            return;
        }
        Vector4 lonePosition = gl.Batch[VertexAttribute.Position];
        if (!DescribeStreams(gl, enabled & ~(gl.IsColorIndexed ? ColorBits : IndexBit), elements, &lonePosition))
            return;
        if (elements.Type == IndexType.None)
            gl.Device.Draw(gl.Batch.Inputs, [new PrimitiveRun(topology, (int)elements[0], elements.Count)]);
        else
            gl.Device.DrawIndexed(gl.Batch.Inputs, topology, elements.Type, elements.Data, elements.Count);
    }

    private static void DrawByElement(Context gl, Topology topology, IndexList elements)
    {
        if (!gl.Arrays.Bound.HasPosition(elements.Highest()) || !gl.Immediate.Begin(topology))
            return;
        try
        {
            for (int place = 0; place < elements.Count; place++)
                Transfer(gl, elements[place]);
        }
        finally
        {
            gl.Immediate.End();
        }
        gl.FlushVertices();
    }

    /// <summary>An array with no data at all is left out, as programs leave arrays enabled that they do not use.</summary>
    /// <param name="lonePosition">That of every vertex, where no array holds positions.</param>
    private static bool DescribeStreams(Context gl, uint enabled, IndexList elements, Vector4* lonePosition)
    {
        ref VertexInputs inputs = ref gl.Batch.Inputs;
        uint? highest = null;
        inputs.Streamed = ~enabled & 1;
        if (inputs.Streamed != 0)
            inputs.Streams[0] = new VertexStream { Data = (byte*)lonePosition, Components = 4 };
        for (uint rest = enabled; rest != 0; rest &= rest - 1)
        {
            int slot = BitOperations.TrailingZeroCount(rest);
            ref readonly ClientArray array = ref gl.Arrays.Bound[slot == 0 ? gl.Arrays.Bound.PositionSlot : (ArraySlot)slot];
            ref VertexStream stream = ref inputs.Streams[slot];
            if (!array.Has(0))
                continue;
            stream = array.Stream;
            if (array.Buffer is BufferObject buffer)
            {
                stream.Data = buffer.Data + (nuint)stream.Data;
                if (buffer.TryLend((long)elements.Count * stream.ElementSize))
                    stream.Owner = buffer.Block;
                else if (!array.Has(highest ??= elements.Highest()))
                    continue;
            }
            inputs.Streamed |= 1u << slot;
        }
        return (inputs.Streamed & 1) != 0;
    }

    private readonly struct Commands : IElementSink
    {
        public static void Vertex(Context gl, Vector4 position) => gl.Immediate.Add(position);

        public static void Color(Context gl, Vector4 color) => VertexCommands.Color(gl, color);

        public static void Index(Context gl, float index) => VertexCommands.Index(gl, index);

        public static void Other(Context gl, VertexAttribute attribute, Vector4 value) => gl.Batch.Set(attribute, value);
    }
}
