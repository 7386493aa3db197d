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
        for (ReadOnlySpan<Port> ports = shader->Kernel.Inputs; !ports.IsEmpty;)
            ports = ports[ReadInputs(batch, ports, (Sources)stage->Argument)..];
        host->Run();
        batch->Count = count;

        if (shader->Writes(Slot.Discard))
        {
            KernelOutput discarded = host->Output(Slot.Discard);
            for (nint i = 0; i < count; i++)
                batch->Masks[i] = Vector.AndNot(batch->Masks[i], Vector.AsVectorInt32(discarded.At(i, 0)));
        }
        if (shader->Writes(Slot.Depth))
        {
            KernelOutput depth = host->Output(Slot.Depth);
            Vector<float> nearest = Lane.All(batch->Program->NearestDepth), farthest = Lane.All(batch->Program->FarthestDepth);
            for (nint i = 0; i < count; i++)
                batch->Depths[i] = Lane.Clamp(depth.At(i, 0), nearest, farthest);
        }
    }

    /// <summary>Takes the colour of the <see cref="Slot"/> in the argument from the kernel that has just run.</summary>
    public static void TakeColors<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        KernelOutput output = batch->Kernels.Output((Slot)stage->Argument);
        var colors = batch->Colors<T>(stage->Target);
        Vector<float>* red = Whole(batch, output, 0), green = Whole(batch, output, 1);
        Vector<float>* blue = Whole(batch, output, 2), alpha = Whole(batch, output, 3);

        // Converting to bytes clamps by itself.
        bool clamps = typeof(T) == typeof(FloatColor) && batch->Program->ClampsColors;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            var color = new FloatColor(red[i], green[i], blue[i], alpha[i]);
            colors[i] = T.FromFloats(clamps ? FloatColor.Clamp(color) : color);
        }
    }

    /// <summary>A channel's array, which is made up where the kernel has left it out.</summary>
    private static Vector<float>* Whole(Batch* batch, in KernelOutput output, int channel)
    {
        if (output.ArrayOf(channel) != null)
            return output.ArrayOf(channel);
        var filled = batch->Colors<Vector<float>>(ColorSlot.Operand0 + (byte)channel);
        for (nint i = 0; i < batch->Count; i++)
            filled[i] = Lane.All(KernelOutput.DefaultOf(channel));
        return filled.Start;
    }

    /// <summary>Fills the first port's array, and perhaps those of the next components too. Returns how many.</summary>
    private static int ReadInputs(Batch* batch, ReadOnlySpan<Port> ports, Sources sources)
    {
        Port port = ports[0];
        var values = batch->Kernels.ArrayOf(port);
        nint count = batch->Count;
        if (port.Slot is Slot.Position or Slot.FrontFacing)
        {
            for (nint i = 0; i < count; i++)
            {
                values[i] = port.Slot == Slot.Position
                    ? WindowPosition(batch, i, port.Component, sources)
                    : Facing(batch->Blocks[i].Source, port.Component);
            }
            return 1;
        }
        if (port.Slot == Slot.Color && (sources & Sources.ImageColors) != 0)
        {
            for (nint i = 0; i < count; i++)
                values[i] = ((Vector<float>*)batch->Colors<FloatColor>(ColorSlot.Primary).At(i))[port.Component];
            return 1;
        }

        int together = 1;
        while (together < ports.Length && ports[together].Slot == port.Slot && ports[together].Component == port.Component + together)
            together++;
        switch (together)
        {
            case 1:
                Interpolate<No, No, No>(batch, ports);
                break;
            case 2:
                Interpolate<Yes, No, No>(batch, ports);
                break;
            case 3:
                Interpolate<Yes, Yes, No>(batch, ports);
                break;
            default:
                Interpolate<Yes, Yes, Yes>(batch, ports);
                break;
        }
        for (nint i = 0; port.Slot == Slot.Fog && (sources & Sources.SignedFog) != 0 && i < count; i++)
            values[i] = Vector.Abs(values[i]);
        return together;
    }

    private static void Interpolate<TSecond, TThird, TFourth>(Batch* batch, ReadOnlySpan<Port> ports)
        where TSecond : struct, IFlag
        where TThird : struct, IFlag
        where TFourth : struct, IFlag
    {
        KernelHost* host = &batch->Kernels;
        NativeSpan<Vector<float>> first = host->ArrayOf(ports[0]), second = TSecond.IsSet ? host->ArrayOf(ports[1]) : default;
        NativeSpan<Vector<float>> third = TThird.IsSet ? host->ArrayOf(ports[2]) : default;
        NativeSpan<Vector<float>> fourth = TFourth.IsSet ? host->ArrayOf(ports[3]) : default;
        nint attribute = batch->Program->Layout.IndexOf(ports[0].Slot), component = ports[0].Component;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            // Moved along by the first component, so that the others are at constant offsets.
            var gradient = (Gradient*)((float*)batch->Blocks[i].Source->Attribute(attribute) + component);
            Vector<float> b = batch->WeightsB[i], c = batch->WeightsC[i];
            first[i] = gradient->Evaluate(0, b, c);
            if (TSecond.IsSet)
                second[i] = gradient->Evaluate(1, b, c);
            if (TThird.IsSet)
                third[i] = gradient->Evaluate(2, b, c);
            if (TFourth.IsSet)
                fourth[i] = gradient->Evaluate(3, b, c);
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
        return (sources & Sources.ImageDepths) != 0 ? batch->Depths[index] : planes->DepthAt(x, y);
    }
}
