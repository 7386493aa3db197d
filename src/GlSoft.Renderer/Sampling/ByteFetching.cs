using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>Loads and filters the footprints that <see cref="ByteAddressing"/> found.</summary>
internal static unsafe class ByteFetching
{
    public static void Run(Batch* batch, Lookup* lookup, NativeSpan<Vector<int>> offsets, NativeSpan<ByteColor> colors)
    {
        CheckBounds(batch, lookup, offsets);
        if (lookup->Filter == Filter.Nearest)
            Nearest(batch, lookup, offsets.As<int>(), colors);
        else if (lookup->Texture->Shape == TextureShape.Cube)
            Bilinear<No, Yes>(batch, lookup, offsets.As<int>(), colors);
        else if (lookup->OnlyLevel >= 0)
            Bilinear<Yes, No>(batch, lookup, offsets.As<int>(), colors);
        else
            Bilinear<No, No>(batch, lookup, offsets.As<int>(), colors);
    }

    private static void Nearest(Batch* batch, Lookup* lookup, NativeSpan<int> offsets, NativeSpan<ByteColor> colors)
    {
        bool isCube = lookup->Texture->Shape == TextureShape.Cube;
        if (lookup->OnlyLevel >= 0 && !isCube)
        {
            int* texels = lookup->Texture->Levels[lookup->OnlyLevel].Texels;
            for (nint i = 0, count = batch->Count; i < count; i++)
                colors[i] = ByteColor.FromBgra8(Lane.Gather(texels, offsets.At(i * Lane.Count, Lane.Count)));
            return;
        }

        int** images = stackalloc int*[Vector<int>.Count];
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            MipLevel* first = lookup->LevelOf(i, last: false), last = lookup->LevelOf(i, last: true);
            int* at = offsets.At(i * Lane.Count, Lane.Count), faces = (int*)batch->Sampler.Faces.At(i);
            if (first == last && !isCube)
            {
                colors[i] = ByteColor.FromBgra8(Lane.Gather(first->Texels, at));
                continue;
            }
            for (int lane = 0; lane < Lane.Count; lane++)
                images[lane] = ((lane & 2) == 0 ? first : last)[isCube ? faces[lane] : 0].Texels;
            colors[i] = ByteColor.FromBgra8(Lane.Gather(images, at));
        }
    }

    private static void Bilinear<TOneLevel, TCube>(Batch* batch, Lookup* lookup, NativeSpan<int> offsets, NativeSpan<ByteColor> colors)
        where TOneLevel : struct, IFlag
        where TCube : struct, IFlag
    {
        MipLevel* levels = lookup->Texture->Levels, level = levels + (TOneLevel.IsSet ? lookup->OnlyLevel : 0);
        int* lower = level->Texels, upper = level->SecondRow;
        NativeSpan<int> quadLevels = lookup->Levels;
        var fractions = batch->Sampler.Fractions;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            int* at = offsets.At(i * Lane.Count, Lane.Count), faces = (int*)batch->Sampler.Faces.At(i);
            if (!TOneLevel.IsSet)
            {
                level = TCube.IsSet ? lookup->LevelOf(i, last: false) : levels + quadLevels[i * PixelBlock.Quads];
                lower = level->Texels;
                upper = level->SecondRow;
            }
            LoadQuad<TCube>(level, lower, upper, at, faces, out Vector<int> lowerFirst, out Vector<int> upperFirst);
            if (!TOneLevel.IsSet && PixelBlock.Quads > 1)
            {
                level = TCube.IsSet ? lookup->LevelOf(i, last: true) : levels + quadLevels[(i * PixelBlock.Quads) + 1];
                lower = level->Texels;
                upper = level->SecondRow;
            }
            LoadQuad<TCube>(level, lower, upper, at + 2, faces + 2, out Vector<int> lowerLast, out Vector<int> upperLast);

            Vector<short> across = Words.SpreadLow(fractions[i]), up = Words.SpreadHigh(Vector.AsVectorInt16(fractions[i]));
            colors[i] = ByteColor.Mix(MixPairs(lowerFirst, lowerLast, across), MixPairs(upperFirst, upperLast, across), up);
        }
    }

    /// <summary>Loads the pairs of texels of lanes 0, 1, 4 and 5, counted from the given lane, in both rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LoadQuad<TCube>(
        MipLevel* level, int* lower, int* upper, int* offsets, int* faces, out Vector<int> lowerPairs, out Vector<int> upperPairs)
        where TCube : struct, IFlag
    {
        nint a = Offset<TCube>(level, offsets, faces, 0), b = Offset<TCube>(level, offsets, faces, 1);
        nint c = Lane.Count > 4 ? Offset<TCube>(level, offsets, faces, 4) : 0,
            d = Lane.Count > 4 ? Offset<TCube>(level, offsets, faces, 5) : 0;
        lowerPairs = PixelBlock.LoadPairs(lower, a, b, c, d);
        upperPairs = PixelBlock.LoadPairs(upper, a, b, c, d);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint Offset<TCube>(MipLevel* level, int* offsets, int* faces, int lane)
        where TCube : struct, IFlag =>
        (nint)(uint)offsets[lane] + (TCube.IsSet ? ((nint)level[faces[lane]].Texels - (nint)level->Texels) >> 2 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor MixPairs(Vector<int> firstQuad, Vector<int> lastQuad, Vector<short> fraction) =>
        ByteColor.Mix(ByteColor.FromBgra8(Lane.Evens(firstQuad, lastQuad)), ByteColor.FromBgra8(Lane.Odds(firstQuad, lastQuad)), fraction);

    [Conditional("DEBUG")]
    private static void CheckBounds(Batch* batch, Lookup* lookup, NativeSpan<Vector<int>> offsets)
    {
        for (nint i = 0; i < batch->Count * Lane.Count; i++)
        {
            MipLevel* level = lookup->LevelOf(i / Lane.Count, last: (i & 2) != 0);
            int offset = offsets.As<int>()[i], inSlice = offset % level->TexelsPerSlice;
            Debug.Assert(level - lookup->Texture->Levels < lookup->Texture->LevelCount && offset >= 0);
            Debug.Assert(offset / level->TexelsPerSlice < level->Depth);
            Debug.Assert(inSlice / level->TexelsPerRow < level->Height && inSlice % level->TexelsPerRow < level->Width);
        }
    }
}
