using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Clipping;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.Tiles;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Workers;

/// <summary>Turns a chunk's segments into binned primitives.</summary>
internal sealed unsafe class GeometryWorker : IDisposable
{
    private const int FewestVerticesCulledFirst = 32;

    private readonly VertexScratch scratch = new();
    private readonly PrimitiveList primitives = new();
    private readonly PrimitiveProcessor processor;
    private VertexKernels? kernels;

    public GeometryWorker() => processor = new PrimitiveProcessor(scratch, primitives);

    public void Build(Scene scene, ref Chunk chunk)
    {
        primitives.Items.Count = 0;
        primitives.Memory = new Arena(scene.Memory);
        for (Segment* segment = chunk.First; segment != null; segment = segment->Next)
        {
            if (segment->Finished != null)
                *primitives.Items.Append() = *segment->Finished;
            else
                Process(segment, ref primitives.Memory, sink: null);
        }
        chunk.Bins = Bins.Sort(primitives.Items.AsSpan(), ref primitives.Memory);
    }

    /// <summary>Hands one segment's primitives to a sink.</summary>
    public void Run(Scene scene, Segment* segment, IPrimitiveSink sink) => Process(segment, ref scene.Recorded, sink);

    public void Dispose()
    {
        kernels?.Dispose();
        processor.Dispose();
        primitives.Dispose();
        scratch.Dispose();
    }

    private void Process(Segment* segment, ref Arena memory, IPrimitiveSink? sink)
    {
        scratch.Choose(segment);
        scratch.Stride = segment->State->VertexVectors;
        nint vectors = scratch.Groups * Lane.Count * scratch.Stride;
        scratch.Shaded = new NativeSpan<Vector4>(memory.Allocate<Vector4>(vectors), vectors);
        DrawState* state = segment->State;
        bool isFixed = state->VertexShader == null;
        if (isFixed)
            VertexShading.Positions(segment, scratch);
        else
            (kernels ??= new VertexKernels(scratch)).Run(segment);
        VertexShading.TestUserPlanes(state, scratch);
        var (all, any) = scratch.CombineCodes();
        if (all != ClipCode.None)
            return;
        processor.Begin(state, sink);

        // About half of a solid faces away. Where it can, culling comes first, and that half is never lit.
        bool cullsFirst = isFixed && state->Lighting != null && scratch.Count >= FewestVerticesCulledFirst
            && processor.NeedsOnlyPositions(any) && segment->HasOnlyPolygons;
        if (cullsFirst)
            scratch.ForgetUses();
        else if (isFixed)
            VertexShading.Attributes(segment, scratch);
        if (state->Reads(VertexAttribute.EdgeFlag))
            segment->Read(VertexAttribute.EdgeFlag, scratch.Chosen, scratch.EdgeFlags.Start);
        Assembly.Run(segment, scratch.Elements, processor);
        while (cullsFirst && scratch.NarrowToUsed())
            VertexShading.Attributes(segment, scratch);
    }
}
