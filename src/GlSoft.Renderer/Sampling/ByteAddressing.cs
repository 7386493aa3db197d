using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// Finds where each fragment's footprint starts, for <see cref="ByteFilter"/>. Positions are fixed-point numbers of texels with
/// eight bits of fraction. A footprint is always the 2x2 texels from there, because the image's apron serves where it would wrap.
/// </summary>
internal static unsafe class ByteAddressing
{
    private const int FractionBits = 8;
    private const float OneTexel = 1 << FractionBits;

    public static void Run(Batch* batch, FilterPass* pass)
    {
        if (pass->Filter == Filter.Linear)
            Run<With<LinearFilter>>(batch, pass);
        else
            Run<Without<LinearFilter>>(batch, pass);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Run<TLinear>(Batch* batch, FilterPass* pass)
        where TLinear : struct, IFlag<LinearFilter>
    {
        bool wrapsByMask = pass->Texture->RepeatsPowersOfTwo;
        if (pass->HasOneLevel && wrapsByMask)
            Address<TLinear, With<OneLevel>, With<WrapByMask>>(batch, pass);
        else if (pass->HasOneLevel)
            Address<TLinear, With<OneLevel>, Without<WrapByMask>>(batch, pass);
        else if (wrapsByMask)
            Address<TLinear, Without<OneLevel>, With<WrapByMask>>(batch, pass);
        else
            Address<TLinear, Without<OneLevel>, Without<WrapByMask>>(batch, pass);
    }

    private static void Address<TLinear, TOneLevel, TMask>(Batch* batch, FilterPass* pass)
        where TLinear : struct, IFlag<LinearFilter>
        where TOneLevel : struct, IFlag<OneLevel>
        where TMask : struct, IFlag<WrapByMask>
    {
        BoundTexture* texture = pass->Texture;
        NativeSpan<Vector<float>> s = pass->S, t = pass->T;
        NativeSpan<Vector<int>> offsets = batch->Sampler.Offsets, fractions = batch->Sampler.Fractions;
        QuadLevels levels = pass->MixedQuadLevels;
        MipLevel* level = texture->Levels + (TOneLevel.IsSet ? pass->OnlyLevel : 0);
        Vector<float> width = Lane.All(level->Width * OneTexel), height = Lane.All(level->Height * OneTexel);
        bool countsTexels = texture->Shape == TextureShape.Rectangle;
        Vector<float> scaleX = countsTexels ? Lane.All(OneTexel) : width, scaleY = countsTexels ? Lane.All(OneTexel) : height;
        Vector<int> strides = Lane.All(level->Strides);

        // A repeating footprint may start up to half a texel beyond the centres of the outer texels, and then crosses the seam.
        Vector<float> reachX = Lane.All(texture->Sampler.WrapS == Wrap.Repeat ? OneTexel / 2 : 0);
        Vector<float> reachY = Lane.All(texture->Sampler.WrapT == Wrap.Repeat ? OneTexel / 2 : 0);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            if (!TOneLevel.IsSet)
            {
                MipLevel* first = levels.First(i), last = levels.Last(i);
                scaleX = width = PixelBlock.JoinQuads(first->Width, last->Width) * OneTexel;
                scaleY = height = PixelBlock.JoinQuads(first->Height, last->Height) * OneTexel;
                strides = MipLevel.JoinQuads(first->Strides, last->Strides);
            }

            Vector<int> x = Position<TLinear, TMask>(s[i], scaleX, width, reachX);
            Vector<int> y = Position<TLinear, TMask>(t[i], scaleY, height, reachY);
            offsets[i] = Shorts.Dot(WholeTexels(x, y), strides);
            if (TLinear.IsSet)
                fractions[i] = Fractions(x, y);
        }
    }

    /// <summary>Returns a position within the image. A linear footprint starts half a texel before its coordinate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Position<TLinear, TMask>(
        Vector<float> coordinate, Vector<float> scale, Vector<float> size, Vector<float> reach)
        where TLinear : struct, IFlag<LinearFilter>
        where TMask : struct, IFlag<WrapByMask>
    {
        Vector<float> position = TLinear.IsSet ? Lane.MultiplyAdd(coordinate, scale, Lane.All(-OneTexel / 2)) : coordinate * scale;
        if (TMask.IsSet)
            return Lane.Round(TLinear.IsSet ? position : Lane.Floor(position)) & (Lane.Truncate(size) - Vector<int>.One);
        if (!TLinear.IsSet)
            return Lane.Truncate(Lane.Clamp(position, Vector<float>.Zero, size - Vector<float>.One));

        // A footprint that starts before the first texel starts at the last one instead.
        Vector<int> clamped = Lane.Round(Lane.Clamp(position, -reach, size - Lane.All(OneTexel) + reach));
        Vector<int> isNegative = clamped >> 31;
        return clamped + (isNegative & Lane.Truncate(size));
    }

    /// <summary>Returns the column in the low 16 bits of each lane, and the row in the high 16.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> WholeTexels(Vector<int> x, Vector<int> y) =>
        Vector.AsVectorInt32(Shorts.Join(Vector.AsVectorInt16(x >>> FractionBits), Vector.AsVectorInt16(y << (16 - FractionBits))));

    /// <summary>Returns the fractions in the form of <see cref="SamplerScratch.Fractions"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Fractions(Vector<int> x, Vector<int> y)
    {
        Vector<short> both = Shorts.Join(Vector.AsVectorInt16(x), Vector.AsVectorInt16(y << 16));
        Vector<short> of65536 = both << (16 - FractionBits);
        return Vector.AsVectorInt32(of65536 >>> 1);
    }

    private struct LinearFilter;

    private struct OneLevel;

    private struct WrapByMask;
}
