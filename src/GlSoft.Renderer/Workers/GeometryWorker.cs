using GlSoft.Renderer.Clipping;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.Tiles;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Workers;

/// <summary>Runs the geometry phase on one thread: it shades a chunk's vertices, assembles and clips primitives, and bins them.</summary>
internal sealed unsafe class GeometryWorker : IDisposable
{
    /// <summary>With fewer vertices there are too few groups for any of them to be skipped.</summary>
    private const int FewestVerticesCulledBeforeLighting = 32;

    private readonly DistinctVertices distinct = new();
    private readonly VertexScratch scratch = new();
    private readonly UsedGroups usedGroups = new();
    private readonly PrimitiveList primitives = new();
    private readonly PrimitiveProcessor processor;
    private VertexKernels? kernels;

    public GeometryWorker() => processor = new PrimitiveProcessor(scratch, usedGroups, primitives);

    public void Build(Scene scene, ref Chunk chunk)
    {
        primitives.Items.Count = 0;
        primitives.Memory = new Arena(scene.Memory);
        for (Segment* segment = chunk.First; segment != null; segment = segment->Next)
        {
            if (segment->ReadyPrimitive != null)
                *primitives.Items.Append() = *segment->ReadyPrimitive;
            else
                Process(segment, ref primitives.Memory, sink: null);
        }
        chunk.Bins = Bins.Sort(primitives.Items.AsSpan(), ref primitives.Memory);
    }

    /// <summary>Hands one segment's primitives to a sink. Only the thread that records the scene may call this.</summary>
    public void SendToSink(Scene scene, Segment* segment, IPrimitiveSink sink) => Process(segment, ref scene.Recorded, sink);

    public void Dispose()
    {
        kernels?.Dispose();
        processor.Dispose();
        primitives.Dispose();
        usedGroups.Dispose();
        scratch.Dispose();
        distinct.Dispose();
    }

    private void Process(Segment* segment, ref Arena memory, IPrimitiveSink? sink)
    {
        DrawState* state = segment->State;
        distinct.Find(segment);
        scratch.Begin(distinct.SourceIndices, distinct.Count, state->VertexVectors, ref memory);

        // A vertex shader computes everything at once. Fixed function leaves the attributes until they are known to be needed.
        bool isFixedFunction = state->VertexShader == null;
        if (isFixedFunction)
        {
            FixedVertexShading.ShadePositions(segment, scratch);
        }
        else
        {
            kernels ??= new VertexKernels(scratch);
            kernels.Run(segment);
        }
        VertexPostProcessing.TestUserPlanes(state, scratch);
        var (allCode, anyCode) = ClipCodes.Combine(scratch.ClipCodes, scratch.Count);
        if (allCode != ClipCode.None)
            return;

        processor.Begin(state, sink);
        if (CanCullBeforeLighting(segment, anyCode))
        {
            CullAndThenLight(segment);
            return;
        }
        if (isFixedFunction)
            FixedVertexShading.ShadeAttributes(segment, scratch);
        if (state->Reads(VertexAttribute.EdgeFlag))
            segment->Fetch(VertexAttribute.EdgeFlag, scratch.SourceIndices, scratch.EdgeFlags.Start);
        PrimitiveAssembly.Run(segment, distinct.Elements, processor);
    }

    private bool CanCullBeforeLighting(Segment* segment, ClipCode anyCode) =>
        segment->State->Lighting != null && scratch.Count >= FewestVerticesCulledBeforeLighting
        && segment->HasOnlyPolygons && processor.TrianglesTakeFastPath(anyCode);

    /// <summary>
    /// About half of a solid faces away, and this saves lighting that half. It works because a primitive only points to its vertices,
    /// whose attributes are not read until the tiles are drawn.
    /// </summary>
    private void CullAndThenLight(Segment* segment)
    {
        usedGroups.Clear((int)scratch.GroupCount);
        PrimitiveAssembly.Run(segment, distinct.Elements, processor);
        while (usedGroups.TryTakeRun(out int first, out int end))
        {
            scratch.SelectGroups(first, end);
            FixedVertexShading.ShadeAttributes(segment, scratch);
        }
    }
}
