using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// Filters a texture of any format, with or without a border. A few blocks at a time go through four steps: find the
/// footprints, load their texels' bits, turn those into floats, and weigh them. Only the third step knows the format.
/// </summary>
internal unsafe struct FloatFilter : ITexelFilter<FloatColor>
{
    /// <summary>The texels of so many blocks stay in the first-level cache from one step to the next.</summary>
    private const int BlocksAtOnce = 16;
    private const int LinearTaps = 4;

    private readonly BoundTexture* texture;
    private readonly FilterPass* pass;

    /// <summary>The codec is null for a depth texture.</summary>
    private readonly TexelCodec* codec;
    private readonly DepthTexels depths;
    private readonly NativeSpan<Vector<int>> faces;
    private readonly int tapsPerBlock;

    /// <summary>The blocks that are being filtered.</summary>
    private nint firstBlock, count;
    private readonly Footprint* footprints;

    /// <summary>These have an element for each tap of each block.</summary>
    private readonly TexelBits* bits;
    private readonly FloatColor* texels;

    public static void Filter(Batch* batch, FilterPass* pass, NativeSpan<FloatColor> colors)
    {
        byte* memory = stackalloc byte[NativeHeap.Alignment + (BlocksAtOnce * BytesPerBlock)];
        var filter = new FloatFilter(batch, pass, (byte*)(((nint)memory + NativeHeap.Alignment - 1) & -NativeHeap.Alignment));
        for (; filter.firstBlock < batch->Count; filter.firstBlock += BlocksAtOnce)
        {
            filter.count = Math.Min(BlocksAtOnce, batch->Count - filter.firstBlock);
            filter.FilterBlocks(colors.At(filter.firstBlock, filter.count), batch->Colors<FloatColor>(ColorSlot.OtherSlice).Start);
        }
    }

    private FloatFilter(Batch* batch, FilterPass* pass, byte* memory)
    {
        this.pass = pass;
        texture = pass->Texture;
        faces = batch->Sampler.Faces;
        tapsPerBlock = pass->Filter == State.Filter.Linear ? LinearTaps : 1;
        footprints = (Footprint*)memory;
        bits = (TexelBits*)(footprints + BlocksAtOnce);
        texels = (FloatColor*)(bits + (BlocksAtOnce * LinearTaps));
        if (texture->Format.IsDepth())
            depths = new DepthTexels(texture->Format.Info(), texture->Sampler);
        else
            codec = TexelCodec.For(texture->Format);
    }

    private static int BytesPerBlock => sizeof(Footprint) + (LinearTaps * (sizeof(TexelBits) + sizeof(FloatColor)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Bilinear(Vector<float>* firstTap, Vector<float> across, Vector<float> up)
    {
        const int NextTap = 4;
        Vector<float> lower = Lane.MultiplyAdd(firstTap[NextTap] - firstTap[0], across, firstTap[0]);
        Vector<float> upper = Lane.MultiplyAdd(firstTap[3 * NextTap] - firstTap[2 * NextTap], across, firstTap[2 * NextTap]);
        return Lane.MultiplyAdd(upper - lower, up, lower);
    }

    private readonly void FilterBlocks(FloatColor* colors, FloatColor* otherSlice)
    {
        Footprint.Locate(pass, firstBlock, footprints, count);
        bool isVolume = texture->Shape == TextureShape.Volume;
        FilterSlice(isVolume ? Slice.First : Slice.Only, colors);
        if (isVolume && tapsPerBlock > 1)
        {
            FilterSlice(Slice.Second, otherSlice);
            for (nint i = 0; i < count; i++)
                colors[i] = FloatColor.Mix(colors[i], otherSlice[i], footprints[i].Z.SecondWeight);
        }
    }

    private readonly void FilterSlice(Slice slice, FloatColor* colors)
    {
        if (texture->Shape == TextureShape.Cube)
            Load<FaceAddresses<byte>>(slice);
        else
            Load<LevelAddresses<byte>>(slice);

        // A single tap needs no weighing, so it is decoded straight into the result.
        FloatColor* taps = tapsPerBlock == 1 ? colors : texels;
        if (codec == null)
            DecodeDepths(slice, taps);
        else
            DecodeColors(slice, taps);
        if (tapsPerBlock > 1)
            Weigh(colors);
        if (codec == null)
            depths.FillIn(colors, count);
    }

    private readonly void Load<TAddresses>(Slice slice)
        where TAddresses : struct, ITexelAddresses<TAddresses>
    {
        int bytesPerTexel = texture->Levels->BytesPerTexel, taps = tapsPerBlock;

        // All the offsets are stored before any is read, since a load waits for a store that has only just been made.
        Vector<int>* offsets = stackalloc Vector<int>[BlocksAtOnce * LinearTaps];
        for (nint i = 0; i < count; i++)
        {
            Footprint* footprint = footprints + i;
            Vector<int> sliceOffset = slice == Slice.Only ? default : slice == Slice.First ? footprint->Z.First : footprint->Z.Second;
            offsets[i * taps] = sliceOffset + footprint->OffsetOf(0);
            if (taps == LinearTaps)
            {
                offsets[(i * LinearTaps) + 1] = sliceOffset + footprint->OffsetOf(1);
                offsets[(i * LinearTaps) + 2] = sliceOffset + footprint->OffsetOf(2);
                offsets[(i * LinearTaps) + 3] = sliceOffset + footprint->OffsetOf(3);
            }
        }

        TexelBits* loaded = bits;
        for (nint block = firstBlock, end = firstBlock + count; block < end; block++)
        {
            MipLevel* first = pass->FirstQuadLevel(block), last = pass->LastQuadLevel(block);
            var laneFaces = (int*)faces.At(block);
            for (int tap = 0; tap < taps; tap++, loaded++, offsets++)
                loaded->Load(TAddresses.Create(first, last, laneFaces, (int*)offsets), bytesPerTexel);
        }
    }

    private readonly void DecodeColors(Slice slice, FloatColor* taps)
    {
        codec->Decode(bits, (Wide4*)taps, count * tapsPerBlock);
        if (!texture->ReachesBorder(pass->Filter))
            return;
        var border = FloatColor.All(texture->Sampler.BorderColor);
        for (nint i = 0; i < count; i++)
        {
            for (int tap = 0; tap < tapsPerBlock; tap++, taps++)
            {
                Vector<int> isOutside = IsOutside(footprints + i, slice, tap);
                if (Lane.Any(isOutside))
                    *taps = FloatColor.Select(isOutside, border, *taps);
            }
        }
    }

    /// <summary>Leaves each tap's depth, or the result of comparing with it, in the red channel.</summary>
    private readonly void DecodeDepths(Slice slice, FloatColor* taps)
    {
        if (texture->ReachesBorder(pass->Filter))
        {
            TexelBits* loaded = bits;
            for (nint i = 0; i < count; i++)
            {
                for (int tap = 0; tap < tapsPerBlock; tap++, loaded++)
                    loaded->Word0 = Lane.Select(IsOutside(footprints + i, slice, tap), depths.Border, loaded->Word0);
            }
        }
        if (texture->Sampler.ComparesDepth)
            depths.Compare(bits, pass->R.At(firstBlock, count), taps, count, tapsPerBlock);
        else
            depths.Decode(bits, taps, count * tapsPerBlock);
    }

    private readonly void Weigh(FloatColor* colors)
    {
        bool hasFourChannels = codec != null;
        for (nint i = 0; i < count; i++)
        {
            FloatColor* taps = texels + (i * LinearTaps);
            Vector<float> across = footprints[i].X.SecondWeight, up = footprints[i].Y.SecondWeight;
            colors[i].Red = Bilinear(&taps->Red, across, up);
            if (hasFourChannels)
            {
                colors[i].Green = Bilinear(&taps->Green, across, up);
                colors[i].Blue = Bilinear(&taps->Blue, across, up);
                colors[i].Alpha = Bilinear(&taps->Alpha, across, up);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> IsOutside(Footprint* footprint, Slice slice, int tap) => footprint->IsOutside(tap)
        | (slice == Slice.Only ? default : slice == Slice.First ? footprint->Z.FirstIsOutside : footprint->Z.SecondIsOutside);

    /// <summary>Which of the two slices round a volume's coordinate is filtered. Other shapes have only one.</summary>
    private enum Slice
    {
        Only,
        First,
        Second,
    }
}
