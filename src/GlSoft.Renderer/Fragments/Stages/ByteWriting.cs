using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.State;
using static GlSoft.Renderer.Fragments.Stages.BlendFactors;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>
/// The last stage for byte colours and a Bgra8 image. It is compiled once for each of the common blend functions.
/// It reads operand A, and its data is a <see cref="ColorOutput"/>.
/// </summary>
internal static unsafe class ByteWriting
{
    public static delegate*<Batch*, Stage*, void> StageFor(ColorOutput* output)
    {
        if (!output->Blends)
            return &Run<Blending.Replace>;
        BlendFunction color = output->Blend.Color, alpha = output->Blend.Alpha;
        if (color == BlendFunction.Over && alpha is { Equation: BlendEquation.Add, Source: BlendFactor.One })
            return StageForOverWithAlpha(alpha.Destination);
        if (color != alpha || color.Equation != BlendEquation.Add)
            return &Run<Blending.General>;
        if (color == BlendFunction.Over)
            return &Run<Blending.Over>;
        return color.Source switch
        {
            BlendFactor.Zero => StageForSum<Zero>(color.Destination),
            BlendFactor.One => StageForSum<One>(color.Destination),
            BlendFactor.SourceAlpha => StageForSum<SourceAlpha>(color.Destination),
            BlendFactor.OneMinusSourceAlpha => StageForSum<OneMinus<SourceAlpha>>(color.Destination),
            BlendFactor.DestinationAlpha => StageForSum<DestinationAlpha>(color.Destination),
            BlendFactor.OneMinusDestinationAlpha => StageForSum<OneMinus<DestinationAlpha>>(color.Destination),
            BlendFactor.DestinationColor => StageForSum<DestinationColor>(color.Destination),
            BlendFactor.OneMinusDestinationColor => StageForSum<OneMinus<DestinationColor>>(color.Destination),
            _ => &Run<Blending.General>,
        };
    }

    /// <summary>The texels that result from blending a colour into the old ones, in the bits of the mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> BlendTexels<TBlend>(
        ByteColor source, Vector<int> old, Vector<int> mask, Vector<int> alwaysSet, BlendSetup* setup)
        where TBlend : struct, IBlend
    {
        ByteColor destination = ByteColor.FromBgra8(old | alwaysSet);
        ByteColor blended = TBlend.Apply(source, destination, setup);
        return Vector.ConditionalSelect(mask, ByteColor.ToBgra8(blended) | alwaysSet, old);
    }

    private static delegate*<Batch*, Stage*, void> StageForOverWithAlpha(BlendFactor destinationAlpha) => destinationAlpha switch
    {
        BlendFactor.Zero => &Run<Blending.OverWithAlpha<Zero>>,
        BlendFactor.One => &Run<Blending.OverWithAlpha<One>>,
        BlendFactor.OneMinusSourceAlpha => &Run<Blending.OverWithAlpha<OneMinus<SourceAlpha>>>,
        _ => &Run<Blending.General>,
    };

    private static delegate*<Batch*, Stage*, void> StageForSum<TSource>(BlendFactor destination)
        where TSource : struct, IBlendFactor => destination switch
        {
            BlendFactor.Zero => &Run<Blending.Sum<TSource, Zero>>,
            BlendFactor.One => &Run<Blending.Sum<TSource, One>>,
            BlendFactor.SourceColor => &Run<Blending.Sum<TSource, SourceColor>>,
            BlendFactor.OneMinusSourceColor => &Run<Blending.Sum<TSource, OneMinus<SourceColor>>>,
            BlendFactor.SourceAlpha => &Run<Blending.Sum<TSource, SourceAlpha>>,
            BlendFactor.OneMinusSourceAlpha => &Run<Blending.Sum<TSource, OneMinus<SourceAlpha>>>,
            BlendFactor.DestinationAlpha => &Run<Blending.Sum<TSource, DestinationAlpha>>,
            BlendFactor.OneMinusDestinationAlpha => &Run<Blending.Sum<TSource, OneMinus<DestinationAlpha>>>,
            _ => &Run<Blending.General>,
        };

    private static void Run<TBlend>(Batch* batch, Stage* stage)
        where TBlend : struct, IBlend
    {
        var output = (ColorOutput*)stage->Data;
        if (output->Samples.Exists)
        {
            ByteSampleWriting.Run<TBlend>(batch, stage);
            return;
        }
        ImageSlice image = output->Image;
        nint pitch = image.Pitch;
        Vector<int> writeMask = Lane.All(output->Bgra8WriteMask), alwaysSet = Lane.All(output->Bgra8AlwaysSet);
        var colors = batch->Colors<ByteColor>(stage->A);
        var blocks = batch->Blocks;
        var masks = batch->Masks;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            byte* texels = image.At(blocks[i].X, blocks[i].Y, sizeof(uint));
            Vector<int> old = PixelBlock.Load(texels, pitch);
            Vector<int> result = BlendTexels<TBlend>(colors[i], old, masks[i] & writeMask, alwaysSet, &output->Blend);
            PixelBlock.Store(texels, pitch, result);
        }
    }
}
