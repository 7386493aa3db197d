using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Shaders;
using GlSoft.Shaders.Execution;

namespace GlSoft.Renderer.Shading;

/// <summary>The stages that run a fragment kernel and take its results (OpenGL 2.1, section 3.11.2).</summary>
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

        /// <summary>The batch has centroid weights. Without them, centroid varyings are interpolated like the others.</summary>
        Centroids = 8,
    }

    /// <summary>Runs the <see cref="BoundShader"/> that the stage's data points to, and applies its discards and its depth.</summary>
    public static void Run(Batch* batch, Stage* stage)
    {
        var shader = (BoundShader*)stage->Data;
        KernelHost* host = &batch->Kernels;
        host->Begin(shader, batch, isFragments: true, (int)batch->Count, batch->Masks.Start);
        FragmentInputs.Write(batch, shader->Kernel.Inputs, (Sources)stage->Argument);
        host->Run();
        if (shader->Writes(Slot.Discard))
            ApplyDiscards(batch);
        if (shader->Writes(Slot.Depth))
            TakeDepths(batch);
    }

    /// <summary>Takes the colour of the <see cref="Slot"/> in the stage's argument from the kernel that has just run.</summary>
    public static void TakeColors<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        KernelOutput output = batch->Kernels.Output((Slot)stage->Argument);
        NativeSpan<T> colors = batch->Colors<T>(stage->Target);
        Vector<float>* red = ChannelOrDefault(batch, output, 0), green = ChannelOrDefault(batch, output, 1);
        Vector<float>* blue = ChannelOrDefault(batch, output, 2), alpha = ChannelOrDefault(batch, output, 3);

        // Converting to bytes clamps by itself.
        bool clamps = typeof(T) == typeof(FloatColor) && batch->Program->ClampsColors;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            var color = new FloatColor(red[i], green[i], blue[i], alpha[i]);
            colors[i] = T.FromFloats(clamps ? FloatColor.Clamp(color) : color);
        }
    }

    private static void ApplyDiscards(Batch* batch)
    {
        var discarded = (Vector<int>*)batch->Kernels.Output(Slot.Discard).ArrayOf(0);
        for (nint i = 0, count = batch->Count; i < count; i++)
            batch->Masks[i] = Vector.AndNot(batch->Masks[i], discarded[i]);
    }

    private static void TakeDepths(Batch* batch)
    {
        Vector<float>* depths = batch->Kernels.Output(Slot.Depth).ArrayOf(0);
        Vector<float> nearest = Lane.All(batch->Program->NearestDepth), farthest = Lane.All(batch->Program->FarthestDepth);
        for (nint i = 0, count = batch->Count; i < count; i++)
            batch->Depths[i] = Lane.Clamp(depths[i], nearest, farthest);
    }

    /// <summary>A channel that the kernel has left out gets an array of its default, so that the loop over colours needs no test.</summary>
    private static Vector<float>* ChannelOrDefault(Batch* batch, in KernelOutput output, int channel)
    {
        if (output.ArrayOf(channel) != null)
            return output.ArrayOf(channel);
        NativeSpan<Vector<float>> defaults = batch->Colors<Vector<float>>(ShaderSlots.DefaultChannels + (byte)channel);
        for (nint i = 0; i < batch->Count; i++)
            defaults[i] = Lane.All(KernelOutput.DefaultOf(channel));
        return defaults.Start;
    }
}
