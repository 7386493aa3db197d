using System.Numerics;
using GlSoft.OpenGL.Buffers;
using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Arrays;

/// <summary>A set of vertex arrays (ARB_vertex_array_object). Each context has one named zero.</summary>
public sealed class VertexArrayObject : NamedObject
{
    /// <summary>A bit for each <see cref="ArraySlot"/>.</summary>
    public uint Enabled;
    public BufferObject? Elements;

    private const uint PositionBits = (1u << (int)ArraySlot.Vertex) | (1u << (int)ArraySlot.Generic0);

    private ClientArrays arrays;

    /// <summary>A bit for each array that may have left its initial state. Programs use a few of the many.</summary>
    private uint described;

    public VertexArrayObject(uint name)
        : base(name)
    {
        for (ArraySlot slot = 0; slot < ArraySlot.Count; slot++)
        {
            ref ClientArray array = ref arrays[(int)slot];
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

    public ref readonly ClientArray this[ArraySlot slot] => ref arrays[(int)slot];

    public ref ClientArray Change(ArraySlot slot)
    {
        described |= 1u << (int)slot;
        return ref arrays[(int)slot];
    }

    public bool IsEnabled(ArraySlot slot) => (Enabled & (1u << (int)slot)) != 0;

    /// <summary>Whether there is a position at that index.</summary>
    public bool HasPosition(uint index) => HasPositions && this[PositionSlot].Has(index);

    public void SetEnabled(ArraySlot slot, bool enabled) => Enabled = enabled ? Enabled | (1u << (int)slot) : Enabled & ~(1u << (int)slot);

    public void CopyFrom(VertexArrayObject other)
    {
        for (uint rest = described | other.described; rest != 0; rest &= rest - 1)
        {
            ref ClientArray array = ref First(rest), source = ref other.First(rest);
            Assign(ref array.Buffer, source.Buffer);
            (array.Stream, array.Stride, array.StaticCount) = (source.Stream, source.Stride, source.StaticCount);
        }
        (Enabled, described) = (other.Enabled, other.described);
        Assign(ref Elements, other.Elements);
    }

    /// <summary>Unbinds one buffer. An array that used it is left with a null pointer, for its offset is no address.</summary>
    public unsafe void Detach(BufferObject buffer)
    {
        for (uint rest = described; rest != 0; rest &= rest - 1)
        {
            ref ClientArray array = ref First(rest);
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
        for (uint rest = described; rest != 0; rest &= rest - 1)
            Assign(ref First(rest).Buffer, null);
        Assign(ref Elements, null);
    }

    protected override void Free() => DetachAll();

    private ref ClientArray First(uint slots) => ref arrays[BitOperations.TrailingZeroCount(slots)];
}
