using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Sampling;

/// <summary>The images that a block's lanes read, from which a filter makes addresses once it has their offsets.</summary>
internal unsafe interface ITexelAddresses<TSelf> : ILaneAddresses
    where TSelf : struct, ITexelAddresses<TSelf>
{
    /// <param name="first">The level of the block's first quad.</param>
    /// <param name="last">The level of its last quad.</param>
    /// <param name="faces">For each lane of a cube map, how many levels after the first face's its own lies.</param>
    /// <param name="offsets">Each lane's offset within its image.</param>
    static abstract TSelf Create(MipLevel* first, MipLevel* last, int* faces, int* offsets);

    /// <summary>The same, one row higher.</summary>
    static abstract TSelf CreateAbove(MipLevel* first, MipLevel* last, int* faces, int* offsets);
}

/// <summary>Each quad has one image. Offsets count in units of a <typeparamref name="TUnit"/>.</summary>
internal readonly unsafe struct LevelAddresses<TUnit>(QuadAddresses<TUnit> quads) : ITexelAddresses<LevelAddresses<TUnit>>
    where TUnit : unmanaged
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LevelAddresses<TUnit> Create(MipLevel* first, MipLevel* last, int* faces, int* offsets) =>
        new(new QuadAddresses<TUnit>(first->Texels, last->Texels, offsets));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LevelAddresses<TUnit> CreateAbove(MipLevel* first, MipLevel* last, int* faces, int* offsets) =>
        new(new QuadAddresses<TUnit>(first->SecondRow, last->SecondRow, offsets));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* At(int lane) => quads.At(lane);
}

/// <summary>Each lane has a face of its own. Offsets count in units of a <typeparamref name="TUnit"/>.</summary>
internal readonly unsafe struct FaceAddresses<TUnit>(MipLevel* first, MipLevel* last, int* faces, int* offsets, bool isAbove)
    : ITexelAddresses<FaceAddresses<TUnit>>
    where TUnit : unmanaged
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FaceAddresses<TUnit> Create(MipLevel* first, MipLevel* last, int* faces, int* offsets) =>
        new(first, last, faces, offsets, isAbove: false);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FaceAddresses<TUnit> CreateAbove(MipLevel* first, MipLevel* last, int* faces, int* offsets) =>
        new(first, last, faces, offsets, isAbove: true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* At(int lane)
    {
        MipLevel* image = ((lane & 2) == 0 ? first : last) + (uint)faces[lane];
        return (byte*)((TUnit*)(isAbove ? image->SecondRow : image->Texels) + (uint)offsets[lane]);
    }
}
