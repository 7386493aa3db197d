using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>The fast filter, for borderless textures whose channels have at most eight bits. Its weights have eight bits too.</summary>
internal unsafe struct ByteFilter : ITexelFilter<ByteColor>
{
    public static void Filter(Batch* batch, FilterPass* pass, NativeSpan<ByteColor> colors)
    {
        ByteAddressing.Run(batch, pass);
        if (pass->Texture->Shape == TextureShape.Volume)
            FetchSlices(batch, pass, colors);
        else
            ByteFetching.Run(batch, pass, batch->Sampler.Offsets, colors);
        if (pass->Texture->ReachesBorder(pass->Filter))
            MixInBorder(batch, pass, colors);
    }

    /// <summary>A volume is filtered in the two nearest slices, which are then mixed. The nearest filter needs only one.</summary>
    private static void FetchSlices(Batch* batch, FilterPass* pass, NativeSpan<ByteColor> colors)
    {
        SamplerScratch scratch = batch->Sampler;
        var rule = new AxisRule(pass->Texture->Sampler.WrapR, pass->Filter, border: 0);
        for (nint i = 0; i < batch->Count; i++)
        {
            // A block has one or two quads, and each quad has its own level. JoinQuads gives each lane the value of its quad.
            MipLevel* first = pass->FirstQuadLevel(i), last = pass->LastQuadLevel(i);
            Vector<float> depth = PixelBlock.JoinQuads(first->Depth, last->Depth);
            TexelAxis slices = rule.Locate(pass->R[i] * depth, depth);
            Vector<int> stride = MipLevel.JoinQuads(first->TexelsPerSlice, last->TexelsPerSlice);
            scratch.SliceOffsets(0)[i] = scratch.Offsets[i] + (slices.First * stride);
            scratch.SliceOffsets(1)[i] = scratch.Offsets[i] + (slices.Second * stride);
            scratch.SliceWeights[i] = slices.SecondWeight;
        }
        ByteFetching.Run(batch, pass, scratch.SliceOffsets(0), colors);
        if (pass->Filter == State.Filter.Nearest)
            return;

        var second = batch->Colors<ByteColor>(ColorSlot.OtherSlice);
        ByteFetching.Run(batch, pass, scratch.SliceOffsets(1), second);
        for (nint i = 0; i < batch->Count; i++)
            colors[i] = ByteColor.Mix(colors[i], second[i], scratch.SliceWeights[i]);
    }

    /// <summary>
    /// The colours were fetched as if with CLAMP_TO_EDGE. This gives the border colour the share of each footprint that lies outside
    /// the image.
    /// </summary>
    private static void MixInBorder(Batch* batch, FilterPass* pass, NativeSpan<ByteColor> colors)
    {
        SamplerState* sampler = &pass->Texture->Sampler;
        var border = ByteColor.All(sampler->BorderColor);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            MipLevel* first = pass->FirstQuadLevel(i), last = pass->LastQuadLevel(i);
            Vector<float> weight = WeightInside(pass, sampler->WrapS, pass->S[i], PixelBlock.JoinQuads(first->Width, last->Width));
            weight *= WeightInside(pass, sampler->WrapT, pass->T[i], PixelBlock.JoinQuads(first->Height, last->Height));
            if (pass->Texture->Shape == TextureShape.Volume)
                weight *= WeightInside(pass, sampler->WrapR, pass->R[i], PixelBlock.JoinQuads(first->Depth, last->Depth));
            colors[i] = ByteColor.Mix(border, colors[i], weight);
        }
    }

    /// <summary>Returns the share of a footprint that lies within the image along one axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> WeightInside(FilterPass* pass, Wrap wrap, Vector<float> coordinate, Vector<float> size)
    {
        if (!wrap.ReachesBorder(pass->Filter))
            return Vector<float>.One;
        Vector<float> texel = pass->Texture->Shape == TextureShape.Rectangle ? coordinate : coordinate * size;
        if (pass->Filter == State.Filter.Nearest)
        {
            Vector<int> isInside = Vector.GreaterThanOrEqual(texel, Vector<float>.Zero) & Vector.LessThan(texel, size);
            return Lane.Where(isInside, Vector<float>.One);
        }

        // A mirrored coordinate has been made positive, and meets the border only at the far edge.
        Vector<float> distanceToEdge = wrap.Mirrors() ? size - texel : Lane.Min(texel, size - texel);

        // A linear footprint is one texel wide, so half of it is inside where its centre is on the edge.
        return Lane.Saturate(distanceToEdge + Lane.All(0.5f));
    }
}
