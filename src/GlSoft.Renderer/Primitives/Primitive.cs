using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Tiles;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

internal enum PrimitiveKind : byte
{
    /// <summary>A, B and C run counter-clockwise, and A is the provoking vertex.</summary>
    Triangle,

    /// <summary>The line runs from A to B, and B is the provoking vertex.</summary>
    Line,

    /// <summary>A point, a bitmap or an image, which fills its box with the attributes of A.</summary>
    Box,

    /// <summary>A point sprite, which fills its box with the attributes of the plane through A, B and C.</summary>
    Sprite,

    /// <summary>A <see cref="TileTask"/>, which makes no fragments. It is binned so that it keeps its place in the order.</summary>
    Task,
}

[Flags]
internal enum PrimitiveTraits : byte
{
    None = 0,
    BackFacing = 1,

    /// <summary>The primitive is shaded with its vertices' back colours.</summary>
    BackColors = 2,

    // These mark the edges that lie inside an antialiased polygon. They stay sharp, so that no seam shows.
    InnerAB = 4,
    InnerBC = 8,
    InnerCA = 16,
}

/// <summary>
/// Something to draw that has been clipped and culled, with the box of pixels that it can touch. Bins are lists of these.
/// </summary>
internal unsafe struct Primitive
{
    public Vertex* A, B, C;
    public FragmentProgram* Program;

    /// <summary>These must stay together and in this order, because they are also loaded and stored as one value.</summary>
    public short Left, Bottom, Right, Top;
    public float DepthOffset;
    public PrimitiveKind Kind;
    public PrimitiveTraits Traits;

    /// <summary>Lines, points and pixel rectangles share a field, so that a primitive stays within 48 bytes.</summary>
    private ushort detail;

    /// <summary>What a bitmap, an image or a task is drawn from. These have no third vertex, so it is kept in that field.</summary>
    public void* Data
    {
        readonly get => C;
        set => C = (Vertex*)value;
    }

    /// <summary>Where a line starts in its stipple pattern.</summary>
    public int StippleCounter
    {
        readonly get => detail;
        set => detail = (ushort)value;
    }

    /// <summary>The radius of a point in pixels.</summary>
    public readonly float PointRadius => detail / (2f * Subpixels.One);

    public readonly int PointRadiusInSubpixels => detail / 2;

    /// <summary>A bit for each sample that a bitmap or an image is drawn to.</summary>
    public byte SampleMask
    {
        readonly get => (byte)detail;
        set => detail = value;
    }

    public PixelBox Box
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        readonly get => new(Left, Bottom, Right, Top);
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => (Left, Bottom, Right, Top) = ((short)value.Left, (short)value.Bottom, (short)value.Right, (short)value.Top);
    }

    /// <summary>Has left, bottom, right and top in its first four lanes. The other lanes are undefined.</summary>
    public readonly Vector128<short> BoxInLanes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector128.CreateScalarUnsafe(Unsafe.As<short, double>(ref Unsafe.AsRef(in Left))).AsInt16();
    }

    /// <summary>A primitive may straddle two cache lines, so both of its ends are fetched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Prefetch(Primitive* primitive)
    {
        Cpu.Prefetch(primitive);
        Cpu.Prefetch((byte*)primitive + sizeof(Primitive) - 1);
    }

    /// <summary>Fetches what the primitive points to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void PrefetchParts()
    {
        Cpu.Prefetch(A);
        Cpu.Prefetch(B);
        Cpu.Prefetch(C);

        // The fields that are read first lie at the program's end. Naming one would fault for a task, whose program is null.
        Cpu.Prefetch((byte*)Program + sizeof(FragmentProgram) - 1);
    }

    /// <summary>Sets the box from a vector of left, bottom, right and top. The primitive must be in native memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetBox(Vector128<int> box) => Simd128.StoreLowHalf(Unsafe.AsPointer(ref Left), Simd128.PackToShorts(box, box));

    public void SetPointDiameter(int subpixels) => detail = (ushort)subpixels;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Has(PrimitiveTraits trait) => (Traits & trait) != 0;
}
