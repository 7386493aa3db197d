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
    /// <summary>The sampler works on batches of fragments, so vertices have one too, for its host, masks and scratch.</summary>
    private readonly Batch* batch = (Batch*)NativeHeap.Allocate((nuint)Batch.Bytes, zeroed: true);

    /// <summary>The groups of vertices that the kernel is running on, one to a vector.</summary>
    private int firstGroup, groupCount;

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
        for (firstGroup = 0; firstGroup < scratch.GroupCount; firstGroup += Invocation.MostVectors)
        {
            groupCount = Math.Min((int)scratch.GroupCount - firstGroup, Invocation.MostVectors);
            int endVertex = Math.Min(scratch.Count, (firstGroup + groupCount) * Lane.Count);
            ReadOnlySpan<uint> vertices = scratch.SourceIndices[(firstGroup * Lane.Count)..endVertex];
            MarkLiveLanes(vertices.Length);
            Host->Begin(state->VertexShader, batch, isFragments: false, groupCount, batch->Masks.Start);
            WriteInputs(segment, vertices);
            Host->Run();
            StorePositions(state);
            if (state->Raster->EnabledClipPlanes != 0)
                StoreClipVertices(state);
            StoreAttributes(state);
        }
    }

    public void Dispose()
    {
        Host->Dispose();
        NativeHeap.Free(batch, (nuint)Batch.Bytes);
    }

    private void MarkLiveLanes(int vertexCount)
    {
        for (int i = 0; i < groupCount; i++)
            batch->Masks[i] = Vector.LessThan(Vector<int>.Indices, Lane.All(vertexCount - (i * Lane.Count)));
    }

    private void WriteInputs(Segment* segment, ReadOnlySpan<uint> vertices)
    {
        ReadOnlySpan<Port> ports = segment->State->VertexShader->Kernel.Inputs;
        for (int next = 0; next < ports.Length;)
        {
            // An attribute is fetched whole, and the components that the kernel does not read go to the spare array.
            Slot slot = ports[next].Slot;
            Four<NativeSpan<Vector<float>>> arrays = default;
            ((Span<NativeSpan<Vector<float>>>)arrays).Fill(Host->SpareArray);
            for (; next < ports.Length && ports[next].Slot == slot; next++)
                arrays[ports[next].Component] = Host->ArrayOf(ports[next]);

            segment->Fetch(AttributeOf(slot), vertices, scratch.Inputs.Start);
            NativeSpan<Vector<float>> x = arrays[0], y = arrays[1], z = arrays[2], w = arrays[3];
            for (nint i = 0, count = groupCount; i < count; i++)
            {
                Wide4 value = VertexScratch.LoadGroup(scratch.Inputs, i);
                x[i] = value.X;
                y[i] = value.Y;
                z[i] = value.Z;
                w[i] = value.W;
            }
        }
    }

    private void StorePositions(DrawState* state)
    {
        KernelOutput position = Host->Output(Slot.Position);
        for (nint i = 0; i < groupCount; i++)
            VertexPostProcessing.StorePositions(state, scratch, firstGroup + i, position.At(i));
    }

    /// <summary>Without a clip vertex the result is undefined. Programs expect fixed function's, which clips in eye coordinates.</summary>
    private void StoreClipVertices(DrawState* state)
    {
        bool isGiven = state->VertexShader->Writes(Slot.ClipVertex);
        KernelOutput given = Host->Output(Slot.ClipVertex), position = Host->Output(Slot.Position);
        Matrix4x4 clipToEye = Matrix4x4.Invert(state->Transform->Projection, out Matrix4x4 inverse) ? inverse : Matrix4x4.Identity;
        for (nint i = 0; i < groupCount; i++)
        {
            Wide4 clipVertex = isGiven ? given.At(i) : position.At(i).Transform(clipToEye);
            clipVertex.Store(scratch.ObjectPositions.At((firstGroup + i) * Lane.Count, Lane.Count), 1);
        }
    }

    private void StoreAttributes(DrawState* state)
    {
        VertexLayout layout = state->Layout;
        for (int i = 0; i < layout.ColorCount; i++)
        {
            Slot front = Slot.Color + (byte)i, back = Slot.BackColor + (byte)i;
            StoreColors(state, front, attribute: i);
            if (state->HasBackColors)
                StoreColors(state, state->VertexShader->Writes(back) ? back : front, attribute: layout.Count + i);
        }
        if (layout.HasFog)
            Store(Slot.Fog, layout.FogIndex);
        foreach (int slot in SetBits.In(layout.Slots))
            Store((Slot)slot, layout.IndexOf((Slot)slot));
    }

    private void Store(Slot slot, int attribute)
    {
        KernelOutput output = Host->Output(slot);
        for (nint i = 0, first = firstGroup, count = groupCount; i < count; i++)
            scratch.StoreAttribute(first + i, attribute, output.At(i));
    }

    private void StoreColors(DrawState* state, Slot slot, int attribute)
    {
        if (!state->ClampsColors)
        {
            Store(slot, attribute);
            return;
        }
        KernelOutput output = Host->Output(slot);
        for (nint i = 0, first = firstGroup, count = groupCount; i < count; i++)
        {
            Wide4 color = output.At(i);
            color = new Wide4(Lane.Saturate(color.X), Lane.Saturate(color.Y), Lane.Saturate(color.Z), Lane.Saturate(color.W));
            scratch.StoreAttribute(first + i, attribute, color);
        }
    }
}
