using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Primitives;
using GlSoft.Shaders;
using GlSoft.Shaders.Execution;

namespace GlSoft.Renderer.Shading;

/// <summary>The stages round a fragment kernel (OpenGL 2.1, section 3.11.2).</summary>
internal static unsafe class FragmentKernels
{
    /// <summary>How a program's fragments differ from the usual, as a stage's argument.</summary>
    [Flags]
    public enum Sources : byte
    {
        None = 0,

        /// <summary>The colour is in <see cref="ColorSlot.Primary"/>, from an image.</summary>
        ImageColors = 1,

        /// <summary>The depth is in the batch, from an image.</summary>
        ImageDepths = 2,

        /// <summary>The fog attribute is an eye z that still has its sign.</summary>
        SignedFog = 4,
    }

    /// <summary>Runs the <see cref="BoundShader"/> that the data points to, and applies its discards and its depth.</summary>
    public static void Run(Batch* batch, Stage* stage)
    {
        var shader = (BoundShader*)stage->Data;
        KernelHost* host = &batch->Kernels;
        nint count = batch->Count;
        host->Begin(shader, batch, isFragments: true, (int)count, batch->Masks.Start);
        foreach (Port port in shader->Kernel.Inputs)
            ReadInput(batch, port, host->ArrayOf(port), (Sources)stage->Argument);
        host->Run();
        batch->Count = count;

        if (shader->Writes(Slot.Discard))
        {
            KernelOutput discarded = host->Output(Slot.Discard);
            for (nint i = 0; i < count; i++)
                batch->Masks[i] = Vector.AndNot(batch->Masks[i], Vector.AsVectorInt32(discarded.Component(0, i, 0)));
        }
        if (shader->Writes(Slot.Depth))
        {
            KernelOutput depth = host->Output(Slot.Depth);
            Vector<float> nearest = Lane.All(batch->Program->NearestDepth), farthest = Lane.All(batch->Program->FarthestDepth);
            for (nint i = 0; i < count; i++)
                batch->Depths[i] = Lane.Round(Lane.Clamp(depth.Component(0, i, 0) * FragmentProgram.DepthOne, nearest, farthest));
        }
    }

    /// <summary>Takes the colour of the <see cref="Slot"/> in the argument from the kernel that has just run.</summary>
    public static void TakeColors<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        KernelOutput output = batch->Kernels.Output((Slot)stage->Argument);
        var colors = batch->Colors<T>(stage->Target);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            Wide4 value = output.At(i);
            var color = new FloatColor(value.X, value.Y, value.Z, value.W);
            colors[i] = T.FromFloats(typeof(T) == typeof(FloatColor) ? FloatColor.Clamp(color) : color);
        }
    }

    private static void ReadInput(Batch* batch, Port port, NativeSpan<Vector<float>> values, Sources sources)
    {
        var blocks = batch->Blocks;
        nint count = batch->Count;
        int component = port.Component;
        if (port.Slot is Slot.Position or Slot.FrontFacing)
        {
            for (nint i = 0; i < count; i++)
                values[i] = port.Slot == Slot.Position ? WindowPosition(batch, i, component, sources) : Facing(blocks[i].Source, component);
        }
        else if (port.Slot == Slot.Color && (sources & Sources.ImageColors) != 0)
        {
            for (nint i = 0; i < count; i++)
                values[i] = ((Vector<float>*)batch->Colors<FloatColor>(ColorSlot.Primary).At(i))[component];
        }
        else
        {
            NativeSpan<Vector<float>> weightsB = batch->WeightsB, weightsC = batch->WeightsC;
            nint attribute = batch->Program->Layout.IndexOf(port.Slot);
            for (nint i = 0; i < count; i++)
                values[i] = blocks[i].Source->Attribute(attribute)->Evaluate(component, weightsB[i], weightsC[i]);
            for (nint i = 0; port.Slot == Slot.Fog && (sources & Sources.SignedFog) != 0 && i < count; i++)
                values[i] = Vector.Abs(values[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Facing(Interpolants* source, int component) =>
        Lane.All(component == 3 || (component == 0 && !source->Primitive->Has(PrimitiveTraits.BackFacing)) ? 1f : 0f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> WindowPosition(Batch* batch, nint index, int component, Sources sources)
    {
        BlockOrigin* block = batch->Blocks.At(index);
        if (component < 2)
            return Lane.ToFloat(component == 0 ? Lane.All(block->X) + PixelBlock.Columns : Lane.All(block->Y) + PixelBlock.Rows)
                + Lane.All(0.5f);
        Planes* planes = &block->Source->Planes;
        var (x, y) = block->Offsets;
        if (component == 3)
            return planes->Evaluate(3, x, y);
        return ((sources & Sources.ImageDepths) != 0
            ? Lane.ToFloat(batch->Depths[index])
            : Lane.MultiplyAdd(y, Lane.All(planes->PerY.X), planes->DepthOfColumn(x))) / FragmentProgram.DepthOne;
    }
}
