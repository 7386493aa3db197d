using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>The stages that interpolate window z and colours. A colour stage's argument is the attribute that it reads.</summary>
internal static unsafe class Interpolation
{
    private const int PrimaryColorAttribute = 0;

    public static void Depths(Batch* batch, Stage* stage)
    {
        Vector<float> nearest = Lane.All(batch->Program->NearestDepth), farthest = Lane.All(batch->Program->FarthestDepth);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            var (x, y) = batch->Blocks[i].Offsets;
            batch->Depths[i] = Lane.Clamp(batch->Blocks[i].Source->Planes.DepthAt(x, y), nearest, farthest);
        }
    }

    public static void FloatColors(Batch* batch, Stage* stage)
    {
        var blocks = batch->Blocks;
        var colors = batch->Colors<FloatColor>(stage->Target);
        bool clamps = batch->Program->ClampsColors;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            Gradient* gradient = blocks[i].Source->Attribute(stage->Argument);
            Vector<float> b = batch->WeightsB[i], c = batch->WeightsC[i];
            FloatColor color = batch->HasColorGradients
                ? new(gradient->Evaluate(0, b, c), gradient->Evaluate(1, b, c), gradient->Evaluate(2, b, c), gradient->Evaluate(3, b, c))
                : FloatColor.All(gradient->AtA);
            colors[i] = clamps ? FloatColor.Clamp(color) : color;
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
                colors[i] = Flat(GradientOf(blocks.At(i), attribute));
            return;
        }

        NativeSpan<Vector<float>> weightsB = batch->WeightsB, weightsC = batch->WeightsC;
        for (nint i = 0; i < count; i++)
            colors[i] = Smooth(GradientOf(blocks.At(i), attribute), weightsB[i], weightsC[i]);
    }

    /// <summary>Multiplies the target by the primary colour, which then needs no array of its own. White costs nothing.</summary>
    public static void Tint(Batch* batch, Stage* stage)
    {
        var blocks = batch->Blocks;
        var colors = batch->Colors<ByteColor>(stage->Target);
        nint count = batch->Count;
        if (batch->HasColorGradients)
        {
            for (nint i = 0; i < count; i++)
                colors[i] *= Smooth(GradientOf(blocks.At(i), PrimaryColorAttribute), batch->WeightsB[i], batch->WeightsC[i]);
        }
        else if (batch->HasTints)
        {
            for (nint i = 0; i < count; i++)
                colors[i] *= Flat(GradientOf(blocks.At(i), PrimaryColorAttribute));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ByteGradient* GradientOf(BlockOrigin* block, nint attribute) => (ByteGradient*)block->Source->Attribute(attribute);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ByteColor Flat(ByteGradient* gradient) =>
        DropFraction(InEveryPixel(gradient->BlueRedAtA), InEveryPixel(gradient->GreenAlphaAtA));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ByteColor Smooth(ByteGradient* gradient, Vector<float> weightB, Vector<float> weightC)
    {
        const float WeightOfOne = 1 << 15;
        var (b, c) = Shorts.SpreadSaturated(Lane.Round(weightB * WeightOfOne), Lane.Round(weightC * WeightOfOne));
        Vector<short> blueRed = InEveryPixel(gradient->BlueRedAtA)
            + Shorts.MultiplyHigh(InEveryPixel(gradient->BlueRedToB), b)
            + Shorts.MultiplyHigh(InEveryPixel(gradient->BlueRedToC), c);
        Vector<short> greenAlpha = InEveryPixel(gradient->GreenAlphaAtA)
            + Shorts.MultiplyHigh(InEveryPixel(gradient->GreenAlphaToB), b)
            + Shorts.MultiplyHigh(InEveryPixel(gradient->GreenAlphaToC), c);
        return ByteColor.Clamp(DropFraction(blueRed, greenAlpha));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ByteColor DropFraction(Vector<short> blueRed, Vector<short> greenAlpha) =>
        new(blueRed >> ByteGradient.FractionBits, greenAlpha >> ByteGradient.FractionBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<short> InEveryPixel(int twoChannels) => Vector.AsVectorInt16(Lane.All(twoChannels));
}
