using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>One pass over a batch, which applies one filter to one mipmap level for each quad.</summary>
internal unsafe struct FilterPass
{
    /// <summary>As <see cref="OnlyLevel"/>, this says that the quads' levels differ.</summary>
    public const int MixedLevels = -1;

    public BoundTexture* Texture;

    /// <summary>The coordinates, after <see cref="Wrapping"/>.</summary>
    public NativeSpan<Vector<float>> S, T, R;

    /// <summary>Each quad's level. It is read only where the levels are mixed.</summary>
    public NativeSpan<int> Levels;

    /// <summary>The level of every quad, or <see cref="MixedLevels"/>.</summary>
    public int OnlyLevel;
    public Filter Filter;

    public readonly bool HasOneLevel => OnlyLevel != MixedLevels;

    /// <summary>The level of a block's first quad. For a cube map it is the first face's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly MipLevel* FirstQuadLevel(nint block) => LevelOfQuad(block * PixelBlock.Quads);

    /// <summary>The level of a block's last quad, which is also its first where a block has only one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly MipLevel* LastQuadLevel(nint block) => LevelOfQuad(((block + 1) * PixelBlock.Quads) - 1);

    public readonly MipLevel* LevelOfLane(nint block, int lane) => (lane & 2) == 0 ? FirstQuadLevel(block) : LastQuadLevel(block);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly MipLevel* LevelOfQuad(nint quad) => Texture->Levels + (HasOneLevel ? OnlyLevel : Levels[quad]);
}

internal unsafe interface ITexelFilter<T>
    where T : unmanaged, IColor<T>
{
    /// <summary>Filters within one level for each fragment (OpenGL 1.5, equations 3.21 to 3.25).</summary>
    static abstract void Filter(Batch* batch, FilterPass* pass, NativeSpan<T> colors);
}
