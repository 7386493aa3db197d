using System.Runtime.CompilerServices;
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

    /// <summary>The range of the strips in <see cref="Visibility"/> that hold its pixels, or of the blocks that hold its samples.</summary>
    public ushort First, End;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(PrimitiveSetup* setup, int first, int end)
    {
        setup->Planes.CopyTo((Planes*)Unsafe.AsPointer(ref Planes));
        Primitive = setup->Primitive;
        ReferenceX = (short)setup->ReferenceX;
        ReferenceY = (short)setup->ReferenceY;
        First = (ushort)first;
        End = (ushort)end;
    }
}
