using System.Runtime.InteropServices;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Primitives;

namespace GlSoft.Renderer.Tiles;

/// <summary>A primitive that has been rasterised in a tile and waits to be shaded. It fills one cache line.</summary>
[StructLayout(LayoutKind.Sequential, Size = NativeHeap.Alignment)]
internal unsafe struct ScannedPrimitive
{
    /// <summary>The planes and their reference pixel are those of the <see cref="PrimitiveSetup"/>.</summary>
    public Planes Planes;
    public Primitive* Primitive;
    public short ReferenceX, ReferenceY;

    /// <summary>The range of the tile's strips in <see cref="Visibility"/> that hold the primitive's pixels.</summary>
    public ushort FirstStrip, EndStrip;
}
