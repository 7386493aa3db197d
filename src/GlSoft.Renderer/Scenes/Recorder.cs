using System.Runtime.CompilerServices;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Workers;

namespace GlSoft.Renderer.Scenes;

/// <summary>Adds segments to the scene that is being recorded, and submits it when it is full. With a sink, it runs them at once.</summary>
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

    /// <summary>Memory for the segment that has been begun.</summary>
    public ref Arena Arena => ref (Sink == null ? Scene : sinkScene).Captured;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Touch(Stale groups) => snapshots.Stale |= groups;

    public DrawState* Capture(FragmentSource source) => snapshots.Capture(Scene, 1u << (int)source);

    /// <summary>A bit of <paramref name="sources"/> is a <see cref="FragmentSource"/> that the segment has primitives of.</summary>
    public Segment* BeginSegment(uint sources, int elements, int runs)
    {
        // The last segment may have run out of memory before it ended.
        if (Sink != null)
            sinkScene.Reset();
        DrawState* draw = Sink == null ? snapshots.Capture(Scene, sources) : sinkSnapshots.CaptureFor(Sink, sinkScene);
        ref Arena arena = ref Arena;
        return arena.Copy(new Segment
        {
            State = draw,
            Count = elements,
            RunCount = runs,
            Runs = arena.Allocate<PrimitiveRun>(runs),
            HasOnlyPolygons = sources == 1u << (int)FragmentSource.Polygons,
        });
    }

    /// <summary>A stipple runs on through segments that are one line or outline, so those stay in one chunk.</summary>
    public void EndSegment(Segment* segment, in VertexInputs inputs, bool isOneWithNext = false)
    {
        if (Sink != null)
        {
            if (StreamCapture.Run(sinkScene, segment, inputs))
                queue.Helper.Geometry.Run(sinkScene, segment, Sink);
            sinkScene.Reset();
            return;
        }

        if (!segment->State->Bounds.IsEmpty && StreamCapture.Run(Scene, segment, inputs))
            Scene.Add(segment, state.Target);
        if (!(isOneWithNext && state.Raster.Lines.Stippled))
            MakeRoom();
    }

    /// <summary>Adds a primitive that needs no geometry work.</summary>
    public void Add(in Primitive primitive)
    {
        ref Arena arena = ref Scene.Recorded;
        Scene.Add(arena.Copy(new Segment { Finished = arena.Copy(primitive) }), state.Target);
        MakeRoom();
    }

    public long Submit(ICompletion? then = null)
    {
        Touch(Stale.All);
        return queue.Submit(then);
    }

    /// <summary>Hands over a chunk, or the scene, that has grown to its limit.</summary>
    public void MakeRoom()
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
