using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>The stages that interpolate depth and colours.</summary>
internal static unsafe class Interpolation
{
    public static void Depths(Batch* batch, Stage* stage)
    {
        Vector<float> nearest = Lane.All(batch->Program->NearestDepth), farthest = Lane.All(batch->Program->FarthestDepth);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            Planes* planes = &batch->Blocks[i].Source->Planes;
            var (x, y) = batch->Blocks[i].Offsets;
            batch->Depths[i] =
                Lane.Round(Lane.Clamp(Lane.MultiplyAdd(y, Lane.All(planes->PerY.X), planes->DepthOfColumn(x)), nearest, farthest));
        }
    }

    /// <summary>Colour indices are not clamped.</summary>
    public static void FloatColors<TClamps>(Batch* batch, Stage* stage)
        where TClamps : struct, IFlag
    {
        var blocks = batch->Blocks;
        var colors = batch->Colors<FloatColor>(stage->Target);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            Gradient* gradient = blocks[i].Source->Attribute(stage->Argument);
            Vector<float> b = batch->WeightsB[i], c = batch->WeightsC[i];
            FloatColor color = batch->HasColorGradients
                ? new(gradient->Evaluate(0, b, c), gradient->Evaluate(1, b, c), gradient->Evaluate(2, b, c), gradient->Evaluate(3, b, c))
                : FloatColor.All(gradient->AtA);
            colors[i] = TClamps.IsSet ? FloatColor.Clamp(color) : color;
        }
    }

    public static void ByteColors(Batch* batch, Stage* stage)
    {
        var blocks = batch->Blocks;
        var colors = batch->Colors<ByteColor>(stage->Target);
        nint count = batch->Count, attribute = stage->Argument;
        if (!batch->HasColorGradients)
        {
            for (nint i = 0; i < count; i++)
                colors[i] = Flat((ByteGradient*)blocks[i].Source->Attribute(attribute));
            return;
        }

        NativeSpan<Vector<float>> weightsB = batch->WeightsB, weightsC = batch->WeightsC;
        for (nint i = 0; i < count; i++)
            colors[i] = Smooth((ByteGradient*)blocks[i].Source->Attribute(attribute), weightsB[i], weightsC[i]);
    }

    /// <summary>Multiplies the target by the primary colour.</summary>
    public static void Tint(Batch* batch, Stage* stage)
    {
        var blocks = batch->Blocks;
        var colors = batch->Colors<ByteColor>(stage->Target);
        nint count = batch->Count;
        if (batch->HasColorGradients)
        {
            for (nint i = 0; i < count; i++)
                colors[i] *= Smooth((ByteGradient*)blocks[i].Source->Attribute(0), batch->WeightsB[i], batch->WeightsC[i]);
        }
        else if (batch->HasTints)
        {
            for (nint i = 0; i < count; i++)
                colors[i] *= Flat((ByteGradient*)blocks[i].Source->Attribute(0));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ByteColor Flat(ByteGradient* gradient) =>
        new(Pair(gradient->BlueRedAtA) >> ByteGradient.FractionBits, Pair(gradient->GreenAlphaAtA) >> ByteGradient.FractionBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ByteColor Smooth(ByteGradient* gradient, Vector<float> weightB, Vector<float> weightC)
    {
        var (b, c) = Words.SpreadSaturated(Lane.Round(weightB * 32768f), Lane.Round(weightC * 32768f));
        Vector<short> blueRed = Pair(gradient->BlueRedAtA)
            + Words.MultiplyHigh(Pair(gradient->BlueRedToB), b) + Words.MultiplyHigh(Pair(gradient->BlueRedToC), c);
        Vector<short> greenAlpha = Pair(gradient->GreenAlphaAtA)
            + Words.MultiplyHigh(Pair(gradient->GreenAlphaToB), b) + Words.MultiplyHigh(Pair(gradient->GreenAlphaToC), c);
        return ByteColor.Clamp(new(blueRed >> ByteGradient.FractionBits, greenAlpha >> ByteGradient.FractionBits));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> Pair(int words) => Vector.AsVectorInt16(Lane.All(words));
}
