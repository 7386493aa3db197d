using System.Runtime.CompilerServices;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Workers;

namespace GlSoft.Renderer.Scenes;

/// <summary>
/// Adds segments to the scene that is being recorded, and submits the scene when it is full. While there is a sink, each segment is
/// instead recorded in a scene of its own and processed at once, on the caller's thread.
/// </summary>
internal sealed unsafe class Recorder(DeviceState state, SceneQueue queue) : IDisposable
{
    /// <summary>A scene that keeps more orphaned storage alive is submitted, so that the memory is reused while it is cached.</summary>
    private const long OrphanedBytesToSubmit = 6 << 20;

    /// <summary>A scene that keeps this much alive is also waited for, since the program could orphan as much again meanwhile.</summary>
    private const long OrphanedBytesToWait = 12 << 20;

    private readonly Snapshots snapshots = new(state), sinkSnapshots = new(state);
    private readonly Scene sinkScene = new(mostChunks: 0);

    public IPrimitiveSink? Sink { get; set; }

    public DeviceState State => state;

    public Scene Scene => queue.Recording;

    /// <summary>Memory for the segment that has been begun. It lasts until that segment has been turned into primitives.</summary>
    public ref Arena SegmentMemory => ref (Sink == null ? Scene : sinkScene).Captured;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkDirty(DirtyState groups) => snapshots.MarkDirty(groups);

    /// <summary>A scene has one target, so a change of target submits it. The target's images are retained until the next change.</summary>
    public void SetTarget(in RenderTarget target)
    {
        if (target == state.Target)
            return;
        Submit();
        foreach (SharedBlock block in target.Blocks)
            block.Retain();
        foreach (SharedBlock block in state.Target.Blocks)
            block.Release();
        state.SetTarget(target);
    }

    /// <summary>Returns the snapshot for a primitive that will be given to <see cref="Add"/>.</summary>
    public DrawState* Capture(FragmentSource source) => snapshots.Capture(Scene, (SourceSet)(1u << (int)source));

    /// <summary>Returns a segment whose runs and indices the caller must fill in before it calls <see cref="EndSegment"/>.</summary>
    public Segment* BeginSegment(SourceSet sources, int elementCount, int runCount)
    {
        // The sink's last segment may have run out of memory before it ended.
        if (Sink != null)
            sinkScene.Reset();
        DrawState* draw = Sink == null ? snapshots.Capture(Scene, sources) : sinkSnapshots.CaptureForSink(sinkScene, Sink);
        ref Arena arena = ref SegmentMemory;
        return arena.Copy(new Segment
        {
            State = draw,
            ElementCount = elementCount,
            RunCount = runCount,
            Runs = arena.Allocate<PrimitiveRun>(runCount),
            HasOnlyPolygons = sources == SourceSet.Polygons,
        });
    }

    /// <summary>Captures the segment's vertices, and adds it to the scene.</summary>
    /// <param name="segment">What <see cref="BeginSegment"/> returned.</param>
    /// <param name="inputs">The draw's vertices.</param>
    /// <param name="mayContinueStipple">Whether the next segment goes on with the same line or outline.</param>
    public void EndSegment(Segment* segment, in VertexInputs inputs, bool mayContinueStipple = false)
    {
        if (Sink != null)
        {
            if (StreamCapture.TryCapture(sinkScene, segment, inputs))
                queue.CallersWorker.Geometry.SendToSink(sinkScene, segment, Sink);
            sinkScene.Reset();
            return;
        }

        if (!segment->State->Bounds.IsEmpty && StreamCapture.TryCapture(Scene, segment, inputs))
            Scene.Add(segment, state.Target);

        // The stipple counter is a worker's own, so the segments that it runs through must stay in one chunk.
        bool mustKeepChunkOpen = mayContinueStipple && state.Raster.Lines.Stippled;
        if (!mustKeepChunkOpen)
            EnforceLimits();
    }

    /// <summary>Adds a primitive that needs no geometry work.</summary>
    public void Add(in Primitive primitive)
    {
        ref Arena arena = ref Scene.Recorded;
        Segment* segment = arena.Copy(new Segment { ReadyPrimitive = arena.Copy(primitive) });
        Scene.Add(segment, state.Target);
        EnforceLimits();
    }

    /// <summary>Submits the scene, and returns its fence.</summary>
    public long Submit(ICompletion? then = null)
    {
        // Snapshots live in a scene's memory, so the next scene needs its own.
        MarkDirty(DirtyState.All);
        return queue.Submit(then);
    }

    /// <summary>Hands over the open chunk, or the whole scene, if it has grown to its limit.</summary>
    public void EnforceLimits()
    {
        if (Scene.HasFullChunk)
            queue.PublishChunk();
        long orphanedBytes = Scene.CountOrphanedBytes();
        if (orphanedBytes > OrphanedBytesToWait)
            queue.Wait(Submit());
        else if (orphanedBytes > OrphanedBytesToSubmit || Scene.IsFull)
            Submit();
    }

    public void Dispose()
    {
        snapshots.Dispose();
        sinkSnapshots.Dispose();
        sinkScene.Dispose();
    }
}
