using GlSoft.Pixels.Images;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Scenes;

/// <summary>
/// A bounded run of drawing to one target. The user's thread records it, chunk by chunk; workers build each chunk as soon as it
/// is closed, and then, once the scene is submitted, draw its tiles.
/// </summary>
internal sealed unsafe class Scene : IDisposable
{
    /// <summary>A chunk is closed at this much work, counted in vertices.</summary>
    private const int ChunkWork = 1536;

    /// <summary>What starting on a segment costs, in vertices.</summary>
    private const int SegmentWork = 16;

    /// <summary>A scene is full when its own memory comes to this.</summary>
    private const long MostBytes = 24 << 20;

    public Arena Recorded;

    /// <summary>For copies of vertices and indices, which are read only until their chunk is built.</summary>
    public Arena Captured;

    private readonly SceneMemory captures = new();
    private readonly Chunk[] chunks;
    private SceneMemory.Mark openCaptures;
    private PinnedBlocks pinned;
    private Segment* lastSegment;
    private int openWork;

    public Scene(int mostChunks)
    {
        chunks = new Chunk[mostChunks];
        (Recorded, Captured) = (new Arena(Memory), new Arena(captures));
    }

    public SceneMemory Memory { get; } = new();

    /// <summary>The images that the scene draws to. It holds them.</summary>
    public RenderTarget Target { get; private set; }

    public ICompletion? Completion { get; set; }

    /// <summary>How many chunks are closed.</summary>
    public int ChunkCount { get; private set; }

    public int MostChunks => chunks.Length;

    public Span<Chunk> Chunks => chunks.AsSpan(0, ChunkCount);

    public bool IsEmpty => ChunkCount == 0 && lastSegment == null;

    public bool IsFull => ChunkCount == chunks.Length || Memory.BytesTaken + captures.BytesTaken > MostBytes;

    public bool HasFullChunk => openWork >= ChunkWork;

    public ref Chunk ChunkAt(int index) => ref chunks[index];

    public void Add(Segment* segment, in RenderTarget target)
    {
        if (IsEmpty)
        {
            foreach (Image image in target.Images)
                Hold(image.Block);
            Target = target;
        }
        if (lastSegment == null)
            chunks[ChunkCount] = new Chunk { First = segment };
        else
            lastSegment->Next = segment;
        lastSegment = segment;
        openWork += SegmentWork + (segment->Indices == null ? segment->Count : segment->Count / 2);
    }

    public void CloseChunk(bool isBuilt)
    {
        if (lastSegment == null)
            return;
        lastSegment = null;
        openWork = 0;
        ChunkCount++;
        if (isBuilt)
            captures.Rewind(openCaptures);
        (Captured, openCaptures) = (new Arena(captures), captures.Here);
    }

    /// <summary>Keeps a block alive until the scene is drawn.</summary>
    public void Hold(SharedBlock block) => pinned.Add(block);

    /// <summary>Returns how much storage the program has deleted or replaced that the scene still keeps alive.</summary>
    public long CountOrphanedBytes() => pinned.CountOrphanedBytes();

    /// <summary>Lets go of everything, ready to be recorded again.</summary>
    public void Reset()
    {
        pinned.Clear();
        Memory.Reset();
        captures.Reset();
        (Recorded, Captured, openCaptures) = (new Arena(Memory), new Arena(captures), default);
        (openWork, ChunkCount, Target, Completion) = (0, 0, default, null);
        lastSegment = null;
    }

    public void Dispose()
    {
        Reset();
        pinned.Dispose();
        Memory.Dispose();
        captures.Dispose();
    }
}
