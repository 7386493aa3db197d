using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>Filters borderless textures of byte texels, with fractions of eight bits.</summary>
internal unsafe struct ByteFilter : ITexelFilter<ByteColor>
{
    public static void Filter(Batch* batch, Lookup* lookup, NativeSpan<ByteColor> colors)
    {
        BoundTexture* texture = lookup->Texture;
        ByteAddressing.Run(batch, lookup);
        if (texture->Shape == TextureShape.Volume)
            FetchSlices(batch, lookup, colors);
        else
            ByteFetching.Run(batch, lookup, batch->Sampler.Offsets, colors);

        if (texture->Sampler.WrapS.ReachesBorder(lookup->Filter) || texture->Sampler.WrapT.ReachesBorder(lookup->Filter)
            || (texture->Shape == TextureShape.Volume && texture->Sampler.WrapR.ReachesBorder(lookup->Filter)))
        {
            MixInBorder(batch, lookup, colors);
        }
    }

    private static void FetchSlices(Batch* batch, Lookup* lookup, NativeSpan<ByteColor> colors)
    {
        SamplerScratch scratch = batch->Sampler;
        var weights = scratch.Faces.As<Vector<float>>();
        var rule = new AxisRule(lookup->Texture->Sampler.WrapR, lookup->Filter, border: 0);
        for (nint i = 0; i < batch->Count; i++)
        {
            MipLevel* first = lookup->LevelOf(i, last: false), last = lookup->LevelOf(i, last: true);
            Vector<float> depth = PixelBlock.JoinQuads(first->Depth, last->Depth);
            var z = rule.Locate(lookup->R[i] * depth, depth);
            Vector<int> pitch = MipLevel.Join(first->TexelsPerSlice, last->TexelsPerSlice);
            scratch.SliceOffsets(0)[i] = scratch.Offsets[i] + (z.First * pitch);
            scratch.SliceOffsets(1)[i] = scratch.Offsets[i] + (z.Second * pitch);
            weights[i] = z.SecondWeight;
        }
        ByteFetching.Run(batch, lookup, scratch.SliceOffsets(0), colors);
        if (lookup->Filter == State.Filter.Nearest)
            return;

        var second = batch->Colors<ByteColor>(ColorSlot.OtherSlice);
        ByteFetching.Run(batch, lookup, scratch.SliceOffsets(1), second);
        for (nint i = 0; i < batch->Count; i++)
            colors[i] = ByteColor.Mix(colors[i], second[i], weights[i]);
    }

    /// <summary>The colours so far are clamped to the edge. The border takes the weight of the texels that lie beyond it.</summary>
    private static void MixInBorder(Batch* batch, Lookup* lookup, NativeSpan<ByteColor> colors)
    {
        BoundTexture* texture = lookup->Texture;
        var border = ByteColor.All(texture->Sampler.BorderColor);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            MipLevel* first = lookup->LevelOf(i, last: false), last = lookup->LevelOf(i, last: true);
            Vector<float> within = Within(lookup, texture->Sampler.WrapS, lookup->S[i], PixelBlock.JoinQuads(first->Width, last->Width))
                * Within(lookup, texture->Sampler.WrapT, lookup->T[i], PixelBlock.JoinQuads(first->Height, last->Height));
            if (texture->Shape == TextureShape.Volume)
                within *= Within(lookup, texture->Sampler.WrapR, lookup->R[i], PixelBlock.JoinQuads(first->Depth, last->Depth));
            colors[i] = ByteColor.Mix(border, colors[i], within);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Within(Lookup* lookup, Wrap wrap, Vector<float> coordinate, Vector<float> size)
    {
        if (!wrap.ReachesBorder(lookup->Filter))
            return Vector<float>.One;
        Vector<float> texel = lookup->Texture->Shape == TextureShape.Rectangle ? coordinate : coordinate * size;
        if (lookup->Filter == State.Filter.Nearest)
            return Lane.Where(Vector.GreaterThanOrEqual(texel, Vector<float>.Zero) & Vector.LessThan(texel, size), Vector<float>.One);
        return Lane.Saturate((wrap < Wrap.MirroredRepeat ? Lane.Min(texel, size - texel) : size - texel) + Lane.All(0.5f));
    }
}
