using GlSoft.OpenGL.Buffers;
using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Arrays;

/// <summary>A set of vertex arrays (ARB_vertex_array_object). Each context has one named zero.</summary>
public sealed class VertexArrayObject : NamedObject
{
    public ClientArrays Arrays;

    /// <summary>A bit for each <see cref="ArraySlot"/>.</summary>
    public uint Enabled;
    public BufferObject? Elements;

    private const uint PositionBits = (1u << (int)ArraySlot.Vertex) | (1u << (int)ArraySlot.Generic0);

    public VertexArrayObject(uint name)
        : base(name)
    {
        for (ArraySlot slot = 0; slot < ArraySlot.Count; slot++)
        {
            ref ClientArray array = ref this[slot];
            array.Stream.Type = slot == ArraySlot.EdgeFlag ? ComponentType.UnsignedByte : ComponentType.Float;
            array.Stream.Components = slot switch
            {
                ArraySlot.Normal or ArraySlot.SecondaryColor => 3,
                ArraySlot.FogCoord or ArraySlot.EdgeFlag or ArraySlot.Index => 1,
                _ => 4,
            };
            array.Stream.Stride = array.ElementBytes;
        }
    }

    /// <summary>The array that gives positions, if it is enabled (section 2.8).</summary>
    public ArraySlot PositionSlot => IsEnabled(ArraySlot.Generic0) ? ArraySlot.Generic0 : ArraySlot.Vertex;

    public bool HasPositions => (Enabled & PositionBits) != 0;

    /// <summary>The enabled arrays, less the two that can give positions.</summary>
    public uint EnabledValues => Enabled & ~PositionBits;

    public ref ClientArray this[ArraySlot slot] => ref Arrays[(int)slot];

    public bool IsEnabled(ArraySlot slot) => (Enabled & (1u << (int)slot)) != 0;

    /// <summary>Whether there is a position at that index.</summary>
    public bool HasPosition(uint index) => HasPositions && this[PositionSlot].Has(index);

    public void SetEnabled(ArraySlot slot, bool enabled) => Enabled = enabled ? Enabled | (1u << (int)slot) : Enabled & ~(1u << (int)slot);

    public void CopyFrom(VertexArrayObject other)
    {
        for (ArraySlot slot = 0; slot < ArraySlot.Count; slot++)
        {
            Assign(ref this[slot].Buffer, other[slot].Buffer);
            this[slot] = other[slot];
        }
        Enabled = other.Enabled;
        Assign(ref Elements, other.Elements);
    }

    /// <summary>Unbinds one buffer. An array that used it is left with a null pointer, for its offset is no address.</summary>
    public unsafe void Detach(BufferObject buffer)
    {
        foreach (ref ClientArray array in Arrays)
        {
            if (array.Buffer != buffer)
                continue;
            array.Stream.Data = null;
            Assign(ref array.Buffer, null);
        }
        if (Elements == buffer)
            Assign(ref Elements, null);
    }

    public void DetachAll()
    {
        foreach (ref ClientArray array in Arrays)
            Assign(ref array.Buffer, null);
        Assign(ref Elements, null);
    }

    protected override void Free() => DetachAll();
}
