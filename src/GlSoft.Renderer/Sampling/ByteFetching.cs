using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>Loads and filters the footprints that <see cref="ByteAddressing"/> found. Its own loops serve Bgra8 texels.</summary>
internal static unsafe class ByteFetching
{
    public static void Run(Batch* batch, FilterPass* pass, NativeSpan<Vector<int>> offsets, NativeSpan<ByteColor> colors)
    {
        CheckBounds(batch, pass, offsets);
        if (pass->Texture->Format != TexelFormat.Bgra8)
            NarrowFetching.Run(batch, pass, offsets, colors);
        else if (pass->Texture->Shape == TextureShape.Cube)
            Fetch<FaceAddresses<uint>, Without<OneLevel>>(batch, pass, offsets, colors);
        else if (pass->HasOneLevel)
            Fetch<LevelAddresses<uint>, With<OneLevel>>(batch, pass, offsets, colors);
        else
            Fetch<LevelAddresses<uint>, Without<OneLevel>>(batch, pass, offsets, colors);
    }

    /// <summary>Filters along a row, given the pair of neighbouring texels of each lane as <see cref="Gather.Pairs"/> loads them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor MixPairs(Vector<int> firstQuad, Vector<int> lastQuad, Vector<short> fraction)
    {
        var left = ByteColor.FromBgra8(Lane.Evens(firstQuad, lastQuad));
        var right = ByteColor.FromBgra8(Lane.Odds(firstQuad, lastQuad));
        return ByteColor.Mix(left, right, fraction);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Fetch<TAddresses, TOneLevel>(Batch* batch, FilterPass* pass, NativeSpan<Vector<int>> offsets, NativeSpan<ByteColor> colors)
        where TAddresses : struct, ITexelAddresses<TAddresses>
        where TOneLevel : struct, IFlag<OneLevel>
    {
        if (pass->Filter == Filter.Nearest)
            Nearest<TAddresses, TOneLevel>(batch, pass, offsets, colors);
        else
            Bilinear<TAddresses, TOneLevel>(batch, pass, offsets, colors);
    }

    private static void Nearest<TAddresses, TOneLevel>(Batch* batch, FilterPass* pass, NativeSpan<Vector<int>> offsets, NativeSpan<ByteColor> colors)
        where TAddresses : struct, ITexelAddresses<TAddresses>
        where TOneLevel : struct, IFlag<OneLevel>
    {
        MipLevel* first = pass->FirstQuadLevel(0), last = first;
        NativeSpan<Vector<int>> faces = batch->Sampler.Faces;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            if (!TOneLevel.IsSet)
            {
                first = pass->FirstQuadLevel(i);
                last = pass->LastQuadLevel(i);
            }
            var texels = TAddresses.Create(first, TOneLevel.IsSet ? first : last, (int*)faces.At(i), (int*)offsets.At(i));
            colors[i] = ByteColor.FromBgra8(Gather.Words(texels));
        }
    }

    private static void Bilinear<TAddresses, TOneLevel>(Batch* batch, FilterPass* pass, NativeSpan<Vector<int>> offsets, NativeSpan<ByteColor> colors)
        where TAddresses : struct, ITexelAddresses<TAddresses>
        where TOneLevel : struct, IFlag<OneLevel>
    {
        MipLevel* first = pass->FirstQuadLevel(0), last = first;
        NativeSpan<Vector<int>> faces = batch->Sampler.Faces, fractions = batch->Sampler.Fractions;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            if (!TOneLevel.IsSet)
            {
                first = pass->FirstQuadLevel(i);
                last = pass->LastQuadLevel(i);
            }
            var lower = TAddresses.Create(first, TOneLevel.IsSet ? first : last, (int*)faces.At(i), (int*)offsets.At(i));
            var upper = TAddresses.CreateAbove(first, TOneLevel.IsSet ? first : last, (int*)faces.At(i), (int*)offsets.At(i));
            Vector<int> lowerFirst = Gather.Pairs(lower, 0), upperFirst = Gather.Pairs(upper, 0);
            Vector<int> lowerLast = Gather.Pairs(lower, 2), upperLast = Gather.Pairs(upper, 2);

            Vector<short> across = Words.SpreadLow(fractions[i]), up = Words.SpreadHigh(Vector.AsVectorInt16(fractions[i]));
            colors[i] = ByteColor.Mix(MixPairs(lowerFirst, lowerLast, across), MixPairs(upperFirst, upperLast, across), up);
        }
    }

    [Conditional("DEBUG")]
    private static void CheckBounds(Batch* batch, FilterPass* pass, NativeSpan<Vector<int>> offsets)
    {
        for (int i = 0; i < batch->Count * Lane.Count; i++)
        {
            (int block, int lane) = Math.DivRem(i, Lane.Count);
            MipLevel* level = pass->LevelOfLane(block, lane);
            (int slice, int inSlice) = Math.DivRem(offsets[block][lane], level->TexelsPerSlice);
            (int row, int column) = Math.DivRem(inSlice, level->TexelsPerRow);
            Debug.Assert(level - pass->Texture->Levels < pass->Texture->LevelCount && offsets[block][lane] >= 0);
            Debug.Assert(slice < level->Depth && row < level->Height && column < level->Width);
        }
    }

    private struct OneLevel;
}
