using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;
using GlSoft.Shaders;
using GlSoft.Shaders.Execution;

namespace GlSoft.Renderer.Shading;

/// <summary>Runs a vertex kernel over a segment's vertices, in place of <see cref="FixedVertexShading"/>'s fixed function.</summary>
internal sealed unsafe class VertexKernels(VertexScratch scratch) : IDisposable
{
    /// <summary>The batch lends its host, its masks and its sampler's arrays.</summary>
    private readonly Batch* batch = (Batch*)NativeHeap.Allocate((nuint)Batch.Bytes, zeroed: true);

    private KernelHost* Host => &batch->Kernels;

    /// <summary>Generic attribute 0 is the position (OpenGL 2.1, section 2.7).</summary>
    public static VertexAttribute AttributeOf(Slot slot) => slot switch
    {
        Slot.Position or Slot.Generic0 => VertexAttribute.Position,
        Slot.Normal => VertexAttribute.Normal,
        Slot.Color => VertexAttribute.Color,
        Slot.SecondaryColor => VertexAttribute.SecondaryColor,
        Slot.Fog => VertexAttribute.FogCoordinate,
        < Slot.Generic0 => VertexAttribute.TexCoord0 + (slot - Slot.TexCoord0),
        _ => VertexAttribute.Generic0 + (slot - Slot.Generic0),
    };

    public void Run(Segment* segment)
    {
        DrawState* state = segment->State;
        for (int first = 0; first < scratch.GroupCount; first += Invocation.MostVectors)
        {
            int groups = Math.Min((int)scratch.GroupCount - first, Invocation.MostVectors);
            int endVertex = Math.Min(scratch.Count, (first + groups) * Lane.Count);
            ReadOnlySpan<uint> chosen = scratch.SourceIndices[(first * Lane.Count)..endVertex];
            for (int i = 0; i < groups; i++)
                batch->Masks[i] = Vector.LessThan(Vector<int>.Indices, Lane.All(chosen.Length - (i * Lane.Count)));
            Host->Begin(state->VertexShader, batch, isFragments: false, groups, batch->Masks.Start);
            ReadInputs(segment, chosen, groups);
            Host->Run();
            WritePositions(state, first, groups);
            WriteAttributes(state, first, groups);
        }
    }

    public void Dispose()
    {
        Host->Dispose();
        NativeHeap.Free(batch, (nuint)Batch.Bytes);
    }

    private void ReadInputs(Segment* segment, ReadOnlySpan<uint> chosen, int groups)
    {
        ReadOnlySpan<Port> ports = segment->State->VertexShader->Kernel.Inputs;
        for (int next = 0; next < ports.Length;)
        {
            // Components that the kernel does not read go to an array that nobody looks at.
            Slot slot = ports[next].Slot;
            Four<NativeSpan<Vector<float>>> arrays = default;
            ((Span<NativeSpan<Vector<float>>>)arrays).Fill(batch->WeightsB);
            for (; next < ports.Length && ports[next].Slot == slot; next++)
                arrays[ports[next].Component] = Host->ArrayOf(ports[next]);
            var (x, y, z, w) = (arrays[0], arrays[1], arrays[2], arrays[3]);
            segment->Fetch(AttributeOf(slot), chosen, scratch.Inputs.Start);
            for (nint i = 0; i < groups; i++)
            {
                Wide4 value = VertexScratch.LoadGroup(scratch.Inputs, i);
                x[i] = value.X;
                y[i] = value.Y;
                z[i] = value.Z;
                w[i] = value.W;
            }
        }
    }

    private void WritePositions(DrawState* state, nint first, int groups)
    {
        KernelOutput position = Host->Output(Slot.Position);
        for (nint i = 0; i < groups; i++)
            VertexPostProcessing.StorePositions(state, scratch, first + i, position.At(i));
        if (state->Raster->EnabledClipPlanes == 0)
            return;

        // Without a clip vertex the result is undefined. Programs expect what fixed function would do.
        bool isGiven = state->VertexShader->Writes(Slot.ClipVertex);
        KernelOutput given = Host->Output(Slot.ClipVertex);
        Matrix4x4 clipToEye = Matrix4x4.Invert(state->Transform->Projection, out Matrix4x4 inverse) ? inverse : Matrix4x4.Identity;
        for (nint i = 0; i < groups; i++)
            (isGiven ? given.At(i) : position.At(i).Transform(clipToEye)).Store(
                scratch.ObjectPositions.At((first + i) * Lane.Count, Lane.Count), 1);
    }

    private void WriteAttributes(DrawState* state, nint first, int groups)
    {
        VertexLayout layout = state->Layout;
        for (int i = 0; i < layout.ColorCount; i++)
        {
            Slot front = Slot.Color + (byte)i, back = Slot.BackColor + (byte)i;
            WriteColors(state, front, i, first, groups);
            if (state->HasBackColors)
                WriteColors(state, state->VertexShader->Writes(back) ? back : front, layout.Count + i, first, groups);
        }
        if (layout.HasFog)
            Write(Slot.Fog, layout.FogIndex, first, groups);
        for (ulong slots = layout.Slots; slots != 0; slots &= slots - 1)
        {
            var slot = (Slot)BitOperations.TrailingZeroCount(slots);
            Write(slot, layout.IndexOf(slot), first, groups);
        }
    }

    private void Write(Slot slot, int attribute, nint first, int groups)
    {
        KernelOutput output = Host->Output(slot);
        for (nint i = 0; i < groups; i++)
            scratch.StoreAttribute(first + i, attribute, output.At(i));
    }

    private void WriteColors(DrawState* state, Slot slot, int attribute, nint first, int groups)
    {
        if (!state->ClampsColors)
        {
            Write(slot, attribute, first, groups);
            return;
        }
        KernelOutput output = Host->Output(slot);
        for (nint i = 0; i < groups; i++)
        {
            Wide4 color = output.At(i);
            color = new Wide4(Lane.Saturate(color.X), Lane.Saturate(color.Y), Lane.Saturate(color.Z), Lane.Saturate(color.W));
            scratch.StoreAttribute(first + i, attribute, color);
        }
    }
}
