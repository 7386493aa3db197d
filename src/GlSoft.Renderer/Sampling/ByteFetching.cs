using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// Loads and filters the footprints that <see cref="ByteAddressing"/> found. Its two loops are compiled for each size of texel,
/// for cube maps and other shapes, and for one level and mixed ones.
/// </summary>
internal static unsafe class ByteFetching
{
    public static void Run(Batch* batch, FilterPass* pass, NativeSpan<Vector<int>> offsets, NativeSpan<ByteColor> colors)
    {
        CheckBounds(batch, pass, offsets);
        switch (pass->Texture->Narrow.Kind)
        {
            case NarrowKind.None: Run<Bgra8Texels, uint>(batch, pass, offsets, colors); break;
            case NarrowKind.OneByte: Run<OneByteTexels, byte>(batch, pass, offsets, colors); break;
            case NarrowKind.TwoBytes: Run<TwoByteTexels, ushort>(batch, pass, offsets, colors); break;
            default: Run<PackedTexels, ushort>(batch, pass, offsets, colors); break;
        }
    }

    private static void Run<TTexels, TUnit>(Batch* batch, FilterPass* pass, NativeSpan<Vector<int>> offsets, NativeSpan<ByteColor> colors)
        where TTexels : struct, IByteTexels
        where TUnit : unmanaged
    {
        if (pass->Texture->Shape == TextureShape.Cube)
            Fetch<TTexels, FaceAddresses<TUnit>>(batch, pass, offsets, colors);
        else
            Fetch<TTexels, LevelAddresses<TUnit>>(batch, pass, offsets, colors);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Fetch<TTexels, TAddresses>(
        Batch* batch, FilterPass* pass, NativeSpan<Vector<int>> offsets, NativeSpan<ByteColor> colors)
        where TTexels : struct, IByteTexels
        where TAddresses : struct, ITexelAddresses<TAddresses>
    {
        if (pass->Filter == Filter.Nearest && pass->HasOneLevel)
            Nearest<TTexels, TAddresses, With<OneLevel>>(batch, pass, offsets, colors);
        else if (pass->Filter == Filter.Nearest)
            Nearest<TTexels, TAddresses, Without<OneLevel>>(batch, pass, offsets, colors);
        else if (pass->HasOneLevel)
            Bilinear<TTexels, TAddresses, With<OneLevel>>(batch, pass, offsets, colors);
        else
            Bilinear<TTexels, TAddresses, Without<OneLevel>>(batch, pass, offsets, colors);
    }

    private static void Nearest<TTexels, TAddresses, TOneLevel>(
        Batch* batch, FilterPass* pass, NativeSpan<Vector<int>> offsets, NativeSpan<ByteColor> colors)
        where TTexels : struct, IByteTexels
        where TAddresses : struct, ITexelAddresses<TAddresses>
        where TOneLevel : struct, IFlag<OneLevel>
    {
        NarrowLayout* layout = &pass->Texture->Narrow;
        QuadLevels levels = pass->MixedQuadLevels;
        MipLevel* only = pass->FirstQuadLevel(0);
        NativeSpan<Vector<int>> faces = batch->Sampler.Faces;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            MipLevel* first = TOneLevel.IsSet ? only : levels.First(i), last = TOneLevel.IsSet ? only : levels.Last(i);
            var texels = TAddresses.Create(first, last, (int*)faces.At(i), (int*)offsets.At(i));
            colors[i] = TTexels.Nearest(layout, Gather.Words(texels));
        }
    }

    private static void Bilinear<TTexels, TAddresses, TOneLevel>(
        Batch* batch, FilterPass* pass, NativeSpan<Vector<int>> offsets, NativeSpan<ByteColor> colors)
        where TTexels : struct, IByteTexels
        where TAddresses : struct, ITexelAddresses<TAddresses>
        where TOneLevel : struct, IFlag<OneLevel>
    {
        NarrowLayout* layout = &pass->Texture->Narrow;
        QuadLevels levels = pass->MixedQuadLevels;
        MipLevel* only = pass->FirstQuadLevel(0);
        NativeSpan<Vector<int>> faces = batch->Sampler.Faces, fractions = batch->Sampler.Fractions;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            MipLevel* first = TOneLevel.IsSet ? only : levels.First(i), last = TOneLevel.IsSet ? only : levels.Last(i);
            var lower = TAddresses.Create(first, last, (int*)faces.At(i), (int*)offsets.At(i));
            var upper = TAddresses.CreateAbove(first, last, (int*)faces.At(i), (int*)offsets.At(i));

            // Both rows of a quad are loaded together, so that only four offsets are in registers at a time.
            Vector<int> lowerFirst = Gather.Pairs(lower, 0), upperFirst = Gather.Pairs(upper, 0);
            Vector<int> lowerLast = Gather.Pairs(lower, 2), upperLast = Gather.Pairs(upper, 2);

            Vector<short> across = Shorts.SpreadLow(fractions[i]), up = Shorts.SpreadHigh(Vector.AsVectorInt16(fractions[i]));
            colors[i] = TTexels.Bilinear(layout, new TexelRow(lowerFirst, lowerLast), new TexelRow(upperFirst, upperLast), across, up);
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
