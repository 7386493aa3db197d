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

    /// <summary>This is for inner loops that know that the levels are mixed.</summary>
    public readonly QuadLevels MixedQuadLevels
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Texture->Levels, Levels);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly MipLevel* FirstQuadLevel(nint block) => HasOneLevel ? Texture->Levels + OnlyLevel : MixedQuadLevels.First(block);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly MipLevel* LastQuadLevel(nint block) => HasOneLevel ? Texture->Levels + OnlyLevel : MixedQuadLevels.Last(block);

    public readonly MipLevel* LevelOfLane(nint block, int lane) => (lane & 2) == 0 ? FirstQuadLevel(block) : LastQuadLevel(block);
}

/// <summary>Finds the levels of a block's quads. For a cube map they are the first face's.</summary>
internal readonly unsafe struct QuadLevels(MipLevel* levels, NativeSpan<int> numbers)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MipLevel* First(nint block) => levels + numbers[block * PixelBlock.Quads];

    /// <summary>The last quad is also the first where a block has only one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MipLevel* Last(nint block) => levels + numbers[((block + 1) * PixelBlock.Quads) - 1];
}

internal unsafe interface ITexelFilter<T>
    where T : unmanaged, IColor<T>
{
    /// <summary>Filters within one level for each fragment (OpenGL 1.5, equations 3.21 to 3.25).</summary>
    static abstract void Filter(Batch* batch, FilterPass* pass, NativeSpan<T> colors);
}
