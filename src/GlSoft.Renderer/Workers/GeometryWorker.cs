using System.Numerics;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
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
        if (segment->State->VertexShader != null)
            (kernels ??= new VertexKernels(scratch)).Run(segment);
        else if (!VertexShading.Run(segment, scratch))
            return;
        VertexShading.TestUserPlanes(segment->State, scratch);
        if (segment->State->Reads(VertexAttribute.EdgeFlag))
            segment->Read(VertexAttribute.EdgeFlag, scratch.Chosen, scratch.EdgeFlags.Start);
        processor.Begin(segment->State, sink);
        Assembly.Run(segment, scratch.Elements, processor);
    }
}
