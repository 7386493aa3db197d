using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Draws;

/// <summary>Says where a draw's vertices come from.</summary>
public struct VertexInputs
{
    /// <summary>Has a bit for each attribute that is read from its stream. The position always is.</summary>
    public ulong Streamed;
    public PerAttribute<VertexStream> Streams;

    /// <summary>The value of an attribute that is not streamed. Materials come from the lighting state instead.</summary>
    public PerAttribute<Vector4> Constants;
}

public enum VertexAttribute
{
    Position,
    Normal,
    Color,
    SecondaryColor,
    FogCoordinate,

    /// <summary>A zero in X means that the edge which starts at the vertex is not a boundary edge.</summary>
    EdgeFlag,

    /// <summary>Unit n's coordinates are TexCoord0 + n.</summary>
    TexCoord0,

    /// <summary>Generic attribute n is Generic0 + n. This first one is never given: attribute zero is <see cref="Position"/>.</summary>
    Generic0 = TexCoord0 + 8,

    // These are streamed only by a draw whose material changes between its vertices. Only they need more than 32 bits of a mask.
    FrontAmbient = Generic0 + RendererLimits.GenericAttributes,
    FrontDiffuse,
    FrontSpecular,
    FrontEmission,
    BackAmbient,
    BackDiffuse,
    BackSpecular,
    BackEmission,

    /// <summary>X is the shininess, and the other components are the three colour indices.</summary>
    FrontShininess,
    BackShininess,
    Count,
}

[InlineArray((int)VertexAttribute.Count)]
public struct PerAttribute<T>
{
    private T position;
}

/// <summary>An array of one attribute. Components that it lacks read as (0, 0, 0, 1).</summary>
public unsafe struct VertexStream
{
    /// <summary>The address of the value of vertex 0.</summary>
    public byte* Data;

    /// <summary>
    /// The block that holds the data, if one does. A draw then keeps a reference instead of copying, so the block must not be
    /// written while it is shared; a draw that would read outside it is dropped. Other memory is read only during the call.
    /// </summary>
    public SharedBlock Owner;

    /// <summary>The distance in bytes from one vertex to the next.</summary>
    public int Stride;
    public ComponentType Type;
    public byte Components;

    /// <summary>Unsigned integers then map to [0, 1], and a signed c of b bits maps to (2c + 1) / (2^b - 1).</summary>
    public bool Normalized;

    /// <summary>The first and third components are then exchanged.</summary>
    public bool Bgra;

    /// <summary>The size in bytes of one vertex's value.</summary>
    public readonly int ElementSize => Components * Type.Size();
}

public enum ComponentType : byte
{
    Float,
    Double,
    Byte,
    UnsignedByte,
    Short,
    UnsignedShort,
    Int,
    UnsignedInt,
    Half,
}

public static class VertexInputExtensions
{
    /// <summary>The sizes are in the order of <see cref="ComponentType"/>.</summary>
    private static ReadOnlySpan<byte> ComponentSizes => [4, 8, 1, 1, 2, 2, 4, 4, 2];

    /// <summary>Returns the size of one component in bytes.</summary>
    public static int Size(this ComponentType type) => ComponentSizes[(int)type];

    /// <summary>Returns the attribute's bit in a mask of attributes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Bit(this VertexAttribute attribute) => 1ul << (int)attribute;
}
