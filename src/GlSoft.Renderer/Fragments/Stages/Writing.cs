using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>The last stage: blends operand A into the <see cref="ColorOutput"/> that the data points to.</summary>
internal static unsafe class Writing
{
    /// <summary>The stage for byte colours and a plain output.</summary>
    public static delegate*<Batch*, Stage*, void> ForBytes(in BlendState blend)
    {
        if (!blend.Enabled)
            return &Plain<Blending.Replace>;
        var (equation, source, destination) = blend.Color;
        if (blend.Color == BlendFunction.Over && blend.Alpha is (BlendEquation.Add, BlendFactor.One, var rest))
        {
            return rest switch
            {
                BlendFactor.Zero => &Plain<Blending.OverWithAlpha<BlendFactors.Zero>>,
                BlendFactor.One => &Plain<Blending.OverWithAlpha<BlendFactors.One>>,
                BlendFactor.OneMinusSourceAlpha => &Plain<Blending.OverWithAlpha<BlendFactors.SourceAlpha<Yes>>>,
                _ => &Plain<Blending.General>,
            };
        }
        if (blend.Color != blend.Alpha || equation != BlendEquation.Add)
            return &Plain<Blending.General>;
        return source switch
        {
            BlendFactor.SourceAlpha when destination == BlendFactor.OneMinusSourceAlpha => &Plain<Blending.Over>,
            BlendFactor.Zero => ForSum<BlendFactors.Zero>(destination),
            BlendFactor.One => ForSum<BlendFactors.One>(destination),
            BlendFactor.SourceAlpha => ForSum<BlendFactors.SourceAlpha<No>>(destination),
            BlendFactor.OneMinusSourceAlpha => ForSum<BlendFactors.SourceAlpha<Yes>>(destination),
            BlendFactor.DestinationAlpha => ForSum<BlendFactors.DestinationAlpha<No>>(destination),
            BlendFactor.OneMinusDestinationAlpha => ForSum<BlendFactors.DestinationAlpha<Yes>>(destination),
            BlendFactor.DestinationColor => ForSum<BlendFactors.DestinationColor<No>>(destination),
            BlendFactor.OneMinusDestinationColor => ForSum<BlendFactors.DestinationColor<Yes>>(destination),
            _ => &Plain<Blending.General>,
        };
    }

    /// <summary>The stage for float colours and any output.</summary>
    public static void General(Batch* batch, Stage* stage)
    {
        var output = (ColorOutput*)stage->Data;
        var colors = batch->Colors<FloatColor>(stage->A);
        nint pitch = output->Surface.Pitch;
        bool isDeep = output->IsDeep;
        Vector<int> setLow = Lane.All((int)output->AlwaysSet), setHigh = Lane.All((int)(output->AlwaysSet >> 32));
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            byte* pixels = output->Surface.At(batch->Blocks[i].X, batch->Blocks[i].Y, isDeep ? 8 : 4);
            var (oldLow, oldHigh) = isDeep ? PixelBlock.LoadWide(pixels, pitch) : (PixelBlock.Load(pixels, pitch), Vector<int>.Zero);
            FloatColor color = colors[i];
            if (output->Blend.Enabled)
            {
                FloatColor old = isDeep ? FloatColor.FromRgba16(oldLow, oldHigh | setHigh) : FloatColor.FromBgra8(oldLow | setLow);
                color = Blending.General.Apply(color, old, &output->Blend);
            }

            color = output->Arrange(color);
            var (low, high) = isDeep ? FloatColor.ToRgba16(color) : (FloatColor.ToBgra8(color), Vector<int>.Zero);
            Vector<int> mask = batch->Masks[i];
            low = Vector.ConditionalSelect(mask & Lane.All((int)output->Written), Logic(output->LogicOp, low, oldLow) | setLow, oldLow);
            if (!isDeep)
            {
                PixelBlock.Store(pixels, pitch, low);
                continue;
            }
            high = Logic(output->LogicOp, high, oldHigh) | setHigh;
            PixelBlock.StoreWide(
                pixels, pitch, low, Vector.ConditionalSelect(mask & Lane.All((int)(output->Written >> 32)), high, oldHigh));
        }
    }

    private static delegate*<Batch*, Stage*, void> ForSum<TSource>(BlendFactor destination)
        where TSource : struct, IBlendFactor => destination switch
        {
            BlendFactor.Zero => &Plain<Blending.Sum<TSource, BlendFactors.Zero>>,
            BlendFactor.One => &Plain<Blending.Sum<TSource, BlendFactors.One>>,
            BlendFactor.SourceColor => &Plain<Blending.Sum<TSource, BlendFactors.SourceColor<No>>>,
            BlendFactor.OneMinusSourceColor => &Plain<Blending.Sum<TSource, BlendFactors.SourceColor<Yes>>>,
            BlendFactor.SourceAlpha => &Plain<Blending.Sum<TSource, BlendFactors.SourceAlpha<No>>>,
            BlendFactor.OneMinusSourceAlpha => &Plain<Blending.Sum<TSource, BlendFactors.SourceAlpha<Yes>>>,
            BlendFactor.DestinationAlpha => &Plain<Blending.Sum<TSource, BlendFactors.DestinationAlpha<No>>>,
            BlendFactor.OneMinusDestinationAlpha => &Plain<Blending.Sum<TSource, BlendFactors.DestinationAlpha<Yes>>>,
            _ => &Plain<Blending.General>,
        };

    private static void Plain<TBlend>(Batch* batch, Stage* stage)
        where TBlend : struct, IBlend
    {
        var output = (ColorOutput*)stage->Data;
        Surface surface = output->Surface;
        Vector<int> written = Lane.All((int)output->Written), alwaysSet = Lane.All((int)output->AlwaysSet);
        var colors = batch->Colors<ByteColor>(stage->A);
        var blocks = batch->Blocks;
        var masks = batch->Masks;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            byte* pixels = surface.At(blocks[i].X, blocks[i].Y);
            Vector<int> old = PixelBlock.Load(pixels, surface.Pitch);
            ByteColor color = TBlend.Apply(colors[i], ByteColor.FromBgra8(old | alwaysSet), &output->Blend);
            PixelBlock.Store(
                pixels, surface.Pitch, Vector.ConditionalSelect(masks[i] & written, ByteColor.ToBgra8(color) | alwaysSet, old));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Logic(LogicOp operation, Vector<int> source, Vector<int> destination)
    {
        if (operation == LogicOp.Copy)
            return source;
        int table = (int)operation;
        return Vector.ConditionalSelect(
            source,
            Vector.ConditionalSelect(destination, Lane.All(-(table & 1)), Lane.All(-((table >> 1) & 1))),
            Vector.ConditionalSelect(destination, Lane.All(-((table >> 2) & 1)), Lane.All(-(table >> 3))));
    }
}
