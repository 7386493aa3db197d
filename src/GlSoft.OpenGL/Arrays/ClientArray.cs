using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Buffers;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Arrays;

/// <summary>One vertex array (section 2.8).</summary>
public unsafe struct ClientArray
{
    /// <summary>The layout as the renderer takes it. Its data is the program's pointer: an offset, where there is a buffer.</summary>
    public VertexStream Stream;
    public BufferObject? Buffer;

    /// <summary>As it was given, so 0 for tightly packed elements.</summary>
    public int Stride;

    /// <summary>EXT_vertex_array's count of the elements that will not change.</summary>
    public int StaticCount;

    /// <summary>Each component type's name, in order.</summary>
    public static ReadOnlySpan<GLenum> TypeNames =>
        [GL_FLOAT, GL_DOUBLE, GL_BYTE, GL_UNSIGNED_BYTE, GL_SHORT, GL_UNSIGNED_SHORT, GL_INT, GL_UNSIGNED_INT, GL_HALF_FLOAT];

    public readonly GLenum Type => TypeNames[(int)Stream.Type];

    public readonly int Size => Stream.Bgra ? (int)GL_BGRA : Stream.Components;

    public readonly int ElementBytes => Stream.Bgra ? 4 : Stream.Components * TypeBytes[(int)Stream.Type];

    private static ReadOnlySpan<byte> TypeBytes => [4, 8, 1, 1, 2, 2, 4, 4, 2];

    /// <summary>Whether the element can be read. Of client memory, all that can be known is that the pointer is not null.</summary>
    public readonly bool Has(uint index)
    {
        if (Buffer == null)
            return Stream.Data != null;
        ulong size = (ulong)Buffer.Size;
        return (nuint)Stream.Data <= size && (nuint)Stream.Data + ((ulong)index * (uint)Stream.Stride) + (uint)ElementBytes <= size;
    }

    /// <summary>An element that the array <see cref="Has"/>, as the matching vertex command would pass it on.</summary>
    public readonly Vector4 Read(uint index)
    {
        byte* data = (Buffer == null ? Stream.Data : Buffer.Data + (nuint)Stream.Data) + ((nuint)index * (nuint)Stream.Stride);
        int components = Stream.Components;
        if (Stream.Type == ComponentType.Float)
        {
            var floats = (float*)data;
            return new Vector4(floats[0], components > 1 ? floats[1] : 0, components > 2 ? floats[2] : 0, components > 3 ? floats[3] : 1);
        }
        var value = new Vector4(
            Component(data, 0),
            components > 1 ? Component(data, 1) : 0,
            components > 2 ? Component(data, 2) : 0,
            components > 3 ? Component(data, 3) : 1);
        return Stream.Bgra ? new Vector4(value.Z, value.Y, value.X, value.W) : value;
    }

    private readonly float Component(byte* data, int i) => (Stream.Type, Stream.Normalized) switch
    {
        (ComponentType.Double, _) => (float)((double*)data)[i],
        (ComponentType.Half, _) => (float)((Half*)data)[i],
        (ComponentType.Byte, true) => Normalize.Component(((sbyte*)data)[i]),
        (ComponentType.Byte, false) => ((sbyte*)data)[i],
        (ComponentType.UnsignedByte, true) => Normalize.Component(data[i]),
        (ComponentType.UnsignedByte, false) => data[i],
        (ComponentType.Short, true) => Normalize.Component(((short*)data)[i]),
        (ComponentType.Short, false) => ((short*)data)[i],
        (ComponentType.UnsignedShort, true) => Normalize.Component(((ushort*)data)[i]),
        (ComponentType.UnsignedShort, false) => ((ushort*)data)[i],
        (ComponentType.Int, true) => Normalize.Component(((int*)data)[i]),
        (ComponentType.Int, false) => ((int*)data)[i],
        (_, true) => Normalize.Component(((uint*)data)[i]),
        (_, false) => ((uint*)data)[i],
    };
}

/// <summary>Arrays are numbered as the renderer's attributes are, with the colour index after them.</summary>
public enum ArraySlot
{
    Vertex = VertexAttribute.Position,
    Normal = VertexAttribute.Normal,
    Color = VertexAttribute.Color,
    SecondaryColor = VertexAttribute.SecondaryColor,
    FogCoord = VertexAttribute.FogCoordinate,
    EdgeFlag = VertexAttribute.EdgeFlag,
    TexCoord0 = VertexAttribute.TexCoord0,

    /// <summary>While it is enabled, it stands in for <see cref="Vertex"/>.</summary>
    Generic0 = VertexAttribute.Generic0,
    Index = Generic0 + RendererLimits.GenericAttributes,
    Count,
}

[InlineArray((int)ArraySlot.Count)]
public struct ClientArrays
{
    private ClientArray vertex;
}
