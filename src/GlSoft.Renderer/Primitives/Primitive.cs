using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Tiles;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

internal enum PrimitiveKind : byte
{
    /// <summary>Counter-clockwise; A provokes.</summary>
    Triangle,

    /// <summary>From A to B, which provokes.</summary>
    Line,

    /// <summary>The whole box, with A's attributes: a point, a bitmap or an image.</summary>
    Box,

    /// <summary>The whole box, with the attributes of the plane through A, B and C.</summary>
    Sprite,

    /// <summary>Not fragments, but a <see cref="TileTask"/>.</summary>
    Task,
}

[Flags]
internal enum PrimitiveTraits : byte
{
    None = 0,
    BackFacing = 1,
    BackColors = 2,

    // An edge inside a smooth polygon, which is not antialiased.
    InnerAB = 4,
    InnerBC = 8,
    InnerCA = 16,
}

/// <summary>What is binned: something to draw, clipped and culled, with the pixels that it can touch.</summary>
internal unsafe struct Primitive
{
    public Vertex* A, B, C;
    public FragmentProgram* Program;
    public short Left, Bottom, Right, Top;
    public float DepthOffset;
    public PrimitiveKind Kind;
    public PrimitiveTraits Traits;

    /// <summary>Where a line starts in its stipple pattern, or a smooth point's size in subpixels.</summary>
    public ushort Detail;

    /// <summary>What a bitmap, an image or a task works from.</summary>
    public void* Data
    {
        readonly get => C;
        set => C = (Vertex*)value;
    }

    public readonly int StippleCounter => Detail;

    public readonly float PointRadius => Detail / (2f * Subpixels.One);

    public PixelBox Box
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        readonly get => new(Left, Bottom, Right, Top);
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => (Left, Bottom, Right, Top) = ((short)value.Left, (short)value.Bottom, (short)value.Right, (short)value.Top);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Prefetch(Primitive* primitive)
    {
        Cpu.Prefetch(primitive);
        Cpu.Prefetch((byte*)primitive + sizeof(Primitive) - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void PrefetchParts()
    {
        Cpu.Prefetch(A);
        Cpu.Prefetch(B);
        Cpu.Prefetch(C);

        // A task has no program, and taking a field's address would check for that.
        Cpu.Prefetch((byte*)Program + sizeof(FragmentProgram) - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Has(PrimitiveTraits trait) => (Traits & trait) != 0;
}
