using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Draws;

/// <summary>Where a draw's vertices come from.</summary>
public struct VertexInputs
{
    /// <summary>A bit (1 &lt;&lt; attribute) for each attribute that is read from its stream. Position always is.</summary>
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

    /// <summary>Zero in X hides the edge that starts at the vertex.</summary>
    EdgeFlag,

    /// <summary>Unit n's coordinates are TexCoord0 + n.</summary>
    TexCoord0,

    /// <summary>Generic attribute n is Generic0 + n. This first one is never given: attribute zero is <see cref="Position"/>.</summary>
    Generic0 = TexCoord0 + 8,

    // Streamed only by a draw whose material changes between its vertices. Only these need more than 32 bits of a mask.
    FrontAmbient = Generic0 + RendererLimits.GenericAttributes,
    FrontDiffuse,
    FrontSpecular,
    FrontEmission,
    BackAmbient,
    BackDiffuse,
    BackSpecular,
    BackEmission,

    /// <summary>The shininess in X, then the three colour indices.</summary>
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
    /// <summary>Vertex 0's value.</summary>
    public byte* Data;

    /// <summary>
    /// The block that holds the data, if one does. A draw then keeps a reference instead of copying, so the block must not be
    /// written while it is shared; a draw that would read outside it is dropped. Other memory is read only during the call.
    /// </summary>
    public SharedBlock Owner;

    /// <summary>Bytes from one vertex to the next.</summary>
    public int Stride;
    public ComponentType Type;
    public byte Components;

    /// <summary>Whether integers map to [0, 1], or as (2c + 1) / (2^b - 1) to [-1, 1].</summary>
    public bool Normalized;

    /// <summary>Whether the first and third components are exchanged.</summary>
    public bool Bgra;

    /// <summary>The size in bytes of one vertex's value.</summary>
    public readonly int ElementSize => Components * VertexSource.SizeOf(Type);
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
