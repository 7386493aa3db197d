using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>
/// The last stage for float colours and an image of any format: blending, encoding, the logic operation and the write mask
/// (OpenGL 3.0, sections 4.1.8 to 4.1.11 and 4.2.2). It reads operand A, and its data is a <see cref="ColorOutput"/>.
/// </summary>
internal static unsafe class FloatWriting
{
    public static void Run(Batch* batch, Stage* stage)
    {
        var output = (ColorOutput*)stage->Data;
        FloatColor* sources = batch->Colors<FloatColor>(stage->A).Start;
        if (!output->Blends)
        {
            Write(batch, output, sources, 0, batch->Count);
            return;
        }

        // Blending must see what earlier blocks have written. The blocks of one primitive never overlap, so they go together.
        FloatColor* blended = batch->Colors<FloatColor>(ColorSlot.Blended).Start;
        for (nint first = 0, end; first < batch->Count; first = end)
        {
            end = batch->EndOfPrimitiveAt(first);
            ReadDestinations(batch, output, blended, first, end);
            Blend(output, sources, blended, first, end);
            Write(batch, output, blended, first, end);
        }
    }

    private static void ReadDestinations(Batch* batch, ColorOutput* output, FloatColor* destinations, nint first, nint end)
    {
        ImageSlice image = output->Image;
        var texels = batch->Colors<TexelBits>(ColorSlot.Texels);
        for (nint i = first; i < end; i++)
            texels[i] = TexelBits.LoadBlock(image.At(batch->Blocks[i].X, batch->Blocks[i].Y), image.Pitch, image.BytesPerTexel);
        output->Codec->Decode(texels.At(first), (Wide4*)(destinations + first), end - first);

        // An alpha that the image does not have counts as one, whatever its memory holds.
        if (output->HasConstantAlpha)
        {
            for (nint i = first; i < end; i++)
                destinations[i].Alpha = Vector<float>.One;
        }
    }

    /// <summary>Replaces the destinations with the results. Encoding will clamp those, where the format needs it.</summary>
    private static void Blend(ColorOutput* output, FloatColor* sources, FloatColor* destinations, nint first, nint end)
    {
        bool clampsSource = output->IsNormalized;
        FloatColor lowest = FloatColor.Gray(Lane.All(output->Format.Info().Type == ChannelType.SignedNormalized ? -1f : 0f));
        for (nint i = first; i < end; i++)
        {
            FloatColor source = sources[i];
            if (clampsSource)
                source = FloatColor.Min(FloatColor.Max(source, lowest), FloatColor.One);
            destinations[i] = Blending.Unclamped(source, destinations[i], &output->Blend);
        }
    }

    private static void Write(Batch* batch, ColorOutput* output, FloatColor* colors, nint first, nint end)
    {
        if (output->NeedsAdapting)
        {
            // The colours may still be needed for another attachment, so they are not changed in place.
            FloatColor* adapted = batch->Colors<FloatColor>(ColorSlot.Blended).Start;
            for (nint i = first; i < end; i++)
                adapted[i] = output->Adapt(colors[i]);
            colors = adapted;
        }

        var texels = batch->Colors<TexelBits>(ColorSlot.Texels);
        output->Codec->Encode((Wide4*)(colors + first), texels.At(first), end - first);

        if (output->LogicOp == LogicOp.Copy)
            Store<Without<LogicOperation>>(batch, output, texels, first, end);
        else
            Store<With<LogicOperation>>(batch, output, texels, first, end);
    }

    private static void Store<TLogic>(Batch* batch, ColorOutput* output, NativeSpan<TexelBits> texels, nint first, nint end)
        where TLogic : struct, IFlag<LogicOperation>
    {
        ImageSlice image = output->Image;
        TexelBits writeMask = TexelBits.All(output->WriteMask);
        TexelBits constantBits = TLogic.IsSet ? TexelBits.All(output->ConstantBits) : default;
        bool replacesTexels = !TLogic.IsSet && output->WritesEveryBit;
        for (nint i = first; i < end; i++)
        {
            byte* address = image.At(batch->Blocks[i].X, batch->Blocks[i].Y);
            Vector<int> alive = batch->Masks[i];
            TexelBits result = texels[i];
            if (!replacesTexels || !Lane.Every(alive))
            {
                var old = TexelBits.LoadBlock(address, image.Pitch, image.BytesPerTexel);
                if (TLogic.IsSet)
                {
                    // Only normalized formats have logic operations, and none of them has more than two words.
                    Vector<int> low = Logic(output->LogicOp, result.Word0, old.Word0);
                    Vector<int> high = Logic(output->LogicOp, result.Word1, old.Word1);
                    result.Word0 = Vector.ConditionalSelect(constantBits.Word0, result.Word0, low);
                    result.Word1 = Vector.ConditionalSelect(constantBits.Word1, result.Word1, high);
                }
                result.Word0 = Vector.ConditionalSelect(alive & writeMask.Word0, result.Word0, old.Word0);
                result.Word1 = Vector.ConditionalSelect(alive & writeMask.Word1, result.Word1, old.Word1);
                result.Word2 = Vector.ConditionalSelect(alive & writeMask.Word2, result.Word2, old.Word2);
                result.Word3 = Vector.ConditionalSelect(alive & writeMask.Word3, result.Word3, old.Word3);
            }
            result.StoreBlock(address, image.Pitch, image.BytesPerTexel);
        }
    }

    /// <summary>Looks each pair of bits up in the truth table that a <see cref="LogicOp"/>'s value is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Logic(LogicOp operation, Vector<int> source, Vector<int> destination)
    {
        Vector<int> whereSourceIsSet = Vector.ConditionalSelect(destination, TableEntry(operation, 0), TableEntry(operation, 1));
        Vector<int> whereSourceIsClear = Vector.ConditionalSelect(destination, TableEntry(operation, 2), TableEntry(operation, 3));
        return Vector.ConditionalSelect(source, whereSourceIsSet, whereSourceIsClear);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> TableEntry(LogicOp operation, int bit) => Lane.All(((int)operation & (1 << bit)) != 0 ? ~0 : 0);

    /// <summary>The feature of a logic operation other than a plain copy.</summary>
    private struct LogicOperation;
}
