using GlSoft.Pixels.Memory;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Scenes;

/// <summary>
/// A bounded run of drawing to one target. The caller's thread records it, chunk by chunk. A worker may build a chunk as soon as it
/// is closed, and once the scene has been submitted and all chunks are built, workers draw its tiles.
/// </summary>
internal sealed unsafe class Scene : IDisposable
{
    /// <summary>A chunk is closed at this much work, counted in vertices.</summary>
    private const int WorkPerChunk = 1536;

    /// <summary>The overhead of a segment, counted in vertices.</summary>
    private const int WorkPerSegment = 16;

    /// <summary>A scene is full when its own memory comes to this.</summary>
    private const long MostBytes = 24 << 20;

    /// <summary>The recording thread's arena for snapshots and anything else that must last until the scene is drawn.</summary>
    public Arena Recorded;

    /// <summary>The recording thread's arena for segments, vertices and indices, which are read only until their chunk is built.</summary>
    public Arena Captured;

    private readonly SceneMemory capturedMemory = new();
    private readonly Chunk[] chunks;
    private PinnedBlocks pinned;

    /// <summary>The open chunk is the one that segments are being added to. There is none while this is null.</summary>
    private Segment* lastOpenSegment;
    private int openChunkWork;
    private SceneMemory.Mark openChunkStart;

    public Scene(int mostChunks)
    {
        chunks = new Chunk[mostChunks];
        Recorded = new Arena(Memory);
        Captured = new Arena(capturedMemory);
    }

    /// <summary>The memory behind <see cref="Recorded"/>, from which workers also take theirs for vertices and bins.</summary>
    public SceneMemory Memory { get; } = new();

    /// <summary>The images that the scene draws to. It has pinned them.</summary>
    public RenderTarget Target { get; private set; }

    public ICompletion? Completion { get; set; }

    public int ClosedChunkCount { get; private set; }

    public int MostChunks => chunks.Length;

    public Span<Chunk> Chunks => chunks.AsSpan(0, ClosedChunkCount);

    public bool HasOpenChunk => lastOpenSegment != null;

    public bool HasFullChunk => openChunkWork >= WorkPerChunk;

    public bool IsEmpty => ClosedChunkCount == 0 && !HasOpenChunk;

    public bool IsFull => ClosedChunkCount == chunks.Length || Memory.BytesTaken + capturedMemory.BytesTaken > MostBytes;

    public ref Chunk ChunkAt(int index) => ref chunks[index];

    public void Add(Segment* segment, in RenderTarget target)
    {
        if (IsEmpty)
        {
            foreach (SharedBlock block in target.Blocks)
                Hold(block);
            Target = target;
        }
        if (HasOpenChunk)
            lastOpenSegment->Next = segment;
        else
            chunks[ClosedChunkCount] = new Chunk { First = segment };
        lastOpenSegment = segment;

        // The elements of an indexed draw are assumed to share each vertex between two of them.
        int vertices = segment->Indices == null ? segment->ElementCount : segment->ElementCount / 2;
        openChunkWork += WorkPerSegment + vertices;
    }

    /// <summary>Closes the open chunk. If it has been built already, the next chunk reuses the memory of its captured vertices.</summary>
    public void CloseChunk(bool isBuilt)
    {
        lastOpenSegment = null;
        openChunkWork = 0;
        ClosedChunkCount++;
        if (isBuilt)
            capturedMemory.Rewind(openChunkStart);
        Captured = new Arena(capturedMemory);
        openChunkStart = capturedMemory.Position;
    }

    /// <summary>Keeps a block alive until the scene is drawn.</summary>
    public void Hold(SharedBlock block) => pinned.Add(block);

    /// <summary>Returns how much storage the program has deleted or replaced that the scene still keeps alive.</summary>
    public long CountOrphanedBytes() => pinned.CountOrphanedBytes();

    /// <summary>Lets go of everything, so that the scene can be recorded again.</summary>
    public void Reset()
    {
        pinned.Clear();
        Memory.Reset();
        capturedMemory.Reset();
        Recorded = new Arena(Memory);
        Captured = new Arena(capturedMemory);
        lastOpenSegment = null;
        openChunkWork = 0;
        openChunkStart = default;
        ClosedChunkCount = 0;
        Target = default;
        Completion = null;
    }

    public void Dispose()
    {
        Reset();
        pinned.Dispose();
        Memory.Dispose();
        capturedMemory.Dispose();
    }
}
