using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// Does the work of <see cref="ByteFetching"/> for texels of one or two bytes. One 32-bit load fetches both of a footprint's
/// texels in a row.
/// </summary>
internal static unsafe class NarrowFetching
{
    public static void Run(Batch* batch, FilterPass* pass, NativeSpan<Vector<int>> offsets, NativeSpan<ByteColor> colors)
    {
        switch (pass->Texture->Narrow.Kind)
        {
            case NarrowKind.OneByte: Run<OneByteTexels, byte>(batch, pass, offsets, colors); break;
            case NarrowKind.TwoBytes: Run<TwoByteTexels, ushort>(batch, pass, offsets, colors); break;
            default: Run<PackedTexels, ushort>(batch, pass, offsets, colors); break;
        }
    }

    /// <summary>Loads the texel in each lane's column of one row, for the blitter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor GatherRow(NarrowLayout* layout, byte* row, int* columns) => ToColor(layout, LoadRow(layout, row, columns));

    /// <summary>Mixes each of those texels with the one to its right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteColor FilterRow(NarrowLayout* layout, byte* row, int* columns, Vector<short> fractions)
    {
        Vector<int> left = LoadRow(layout, row, columns);
        Vector<int> right = layout->Kind == NarrowKind.OneByte ? left >>> 8 : left >>> 16;
        return ByteColor.Mix(ToColor(layout, left), ToColor(layout, right), fractions);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> LoadRow(NarrowLayout* layout, byte* row, int* columns) => layout->Kind == NarrowKind.OneByte
        ? Gather.Words(new QuadAddresses<byte>(row, row, columns))
        : Gather.Words(new QuadAddresses<ushort>(row, row, columns));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ByteColor ToColor(NarrowLayout* layout, Vector<int> texels) => layout->Kind switch
    {
        NarrowKind.OneByte => OneByteTexels.Nearest(layout, texels),
        NarrowKind.TwoBytes => TwoByteTexels.Nearest(layout, texels),
        _ => PackedTexels.Nearest(layout, texels),
    };

    private static void Run<TTexels, TUnit>(Batch* batch, FilterPass* pass, NativeSpan<Vector<int>> offsets, NativeSpan<ByteColor> colors)
        where TTexels : struct, INarrowTexels
        where TUnit : unmanaged
    {
        if (pass->Texture->Shape == TextureShape.Cube)
            Fetch<TTexels, FaceAddresses<TUnit>>(batch, pass, offsets, colors);
        else
            Fetch<TTexels, LevelAddresses<TUnit>>(batch, pass, offsets, colors);
    }

    private static void Fetch<TTexels, TAddresses>(Batch* batch, FilterPass* pass, NativeSpan<Vector<int>> offsets, NativeSpan<ByteColor> colors)
        where TTexels : struct, INarrowTexels
        where TAddresses : struct, ITexelAddresses<TAddresses>
    {
        NarrowLayout* layout = &pass->Texture->Narrow;
        NativeSpan<Vector<int>> faces = batch->Sampler.Faces, fractions = batch->Sampler.Fractions;
        MipLevel* first = pass->FirstQuadLevel(0), last = first;
        bool hasOneLevel = pass->HasOneLevel, isLinear = pass->Filter == Filter.Linear;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            if (!hasOneLevel)
            {
                first = pass->FirstQuadLevel(i);
                last = pass->LastQuadLevel(i);
            }
            if (!isLinear)
            {
                colors[i] = TTexels.Nearest(layout, Gather.Words(TAddresses.Create(first, last, (int*)faces.At(i), (int*)offsets.At(i))));
                continue;
            }

            Vector<int> lower = Gather.Words(TAddresses.Create(first, last, (int*)faces.At(i), (int*)offsets.At(i)));
            Vector<int> upper = Gather.Words(TAddresses.CreateAbove(first, last, (int*)faces.At(i), (int*)offsets.At(i)));
            Vector<short> across = Words.SpreadLow(fractions[i]), up = Words.SpreadHigh(Vector.AsVectorInt16(fractions[i]));
            colors[i] = TTexels.Bilinear(layout, lower, upper, across, up);
        }
    }
}
