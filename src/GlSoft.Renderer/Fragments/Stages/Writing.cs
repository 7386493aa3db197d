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
        if (blend.Color != blend.Alpha || blend.Color.Equation != BlendEquation.Add)
            return &Plain<Blending.General>;
        return (blend.Color.Source, blend.Color.Destination) switch
        {
            (BlendFactor.One, BlendFactor.Zero) => &Plain<Blending.Replace>,
            (BlendFactor.One, BlendFactor.One) => &Plain<Blending.Add>,
            (BlendFactor.SourceAlpha, BlendFactor.One) => &Plain<Blending.AddByAlpha>,
            (BlendFactor.SourceAlpha, BlendFactor.OneMinusSourceAlpha) => &Plain<Blending.Over>,
            (BlendFactor.One, BlendFactor.OneMinusSourceAlpha) => &Plain<Blending.PremultipliedOver>,
            (BlendFactor.DestinationColor, BlendFactor.Zero) or (BlendFactor.Zero, BlendFactor.SourceColor) => &Plain<Blending.Multiply>,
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
            PixelBlock.StoreWide(pixels, pitch, low, Vector.ConditionalSelect(mask & Lane.All((int)(output->Written >> 32)), high, oldHigh));
        }
    }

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
            PixelBlock.Store(pixels, surface.Pitch, Vector.ConditionalSelect(masks[i] & written, ByteColor.ToBgra8(color) | alwaysSet, old));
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
