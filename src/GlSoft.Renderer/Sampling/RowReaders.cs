using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;

namespace GlSoft.Renderer.Sampling;

/// <summary>Reads one row of a texture that fits bytes, for the blitter. Each lane has a column of its own.</summary>
internal unsafe interface IRowReader
{
    static abstract int BytesPerTexel { get; }

    /// <summary>Returns the texels as Bgra8.</summary>
    static abstract Vector<int> Nearest(NarrowLayout* layout, byte* row, int* columns);

    /// <summary>Mixes each texel with the one to its right.</summary>
    static abstract ByteColor Linear(NarrowLayout* layout, byte* row, int* columns, Vector<short> fractions);
}

internal readonly unsafe struct Bgra8Row : IRowReader
{
    public static int BytesPerTexel => sizeof(uint);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Nearest(NarrowLayout* layout, byte* row, int* columns) => Gather.FromTable((int*)row, columns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor Linear(NarrowLayout* layout, byte* row, int* columns, Vector<short> fractions)
    {
        var texels = new QuadAddresses<uint>(row, row, columns);
        return Bgra8Texels.MixAcross(new TexelRow(Gather.Pairs(texels, 0), Gather.Pairs(texels, 2)), fractions);
    }
}

internal readonly unsafe struct NarrowRow<TTexels, TUnit> : IRowReader
    where TTexels : struct, IByteTexels
    where TUnit : unmanaged
{
    public static int BytesPerTexel => sizeof(TUnit);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Nearest(NarrowLayout* layout, byte* row, int* columns) =>
        ByteColor.ToBgra8(TTexels.Nearest(layout, Gather.Words(new QuadAddresses<TUnit>(row, row, columns))));

    /// <summary>This is a call, because inlining it three times would leave the compiler no budget for the blitter's own loop.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ByteColor Linear(NarrowLayout* layout, byte* row, int* columns, Vector<short> fractions)
    {
        Vector<int> left = Gather.Words(new QuadAddresses<TUnit>(row, row, columns));
        Vector<int> right = left >>> (8 * sizeof(TUnit));
        return ByteColor.Mix(TTexels.Nearest(layout, left), TTexels.Nearest(layout, right), fractions);
    }
}
