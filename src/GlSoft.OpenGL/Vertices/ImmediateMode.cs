using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Vertices;

/// <summary>
/// Begin and End (section 2.6). Primitives collect in the context's batch until it is full or other state changes, and then go to
/// the device as one draw. A primitive that outgrows the batch is drawn in pieces, so memory stays bounded.
/// </summary>
public sealed class ImmediateMode(Context gl)
{
    /// <summary>Small enough for the columns to stay in the cache until they are drawn.</summary>
    public const int BatchVertices = 768;

    /// <summary>A cut shows in a stipple pattern and in feedback, so such a primitive stays whole up to this size.</summary>
    public const int LongestWholePrimitive = 1 << 18;

    /// <summary>Lighting is quicker with one material to a draw, which pays for a draw of its own from about this many vertices.</summary>
    private const int VerticesWorthADraw = 32;

    private readonly VertexBatch batch = gl.Batch;
    private Topology topology;

    /// <summary>Where the open primitive starts.</summary>
    private int first;

    /// <summary>A loop that has been cut goes on as a strip, with the vertex that will close it kept in front.</summary>
    private bool isCutLoop;

    /// <summary>How many vertices the batch had when a material last changed.</summary>
    private int materialStart;

    /// <summary>Whether the open primitive has changed a material that a shader reads as a uniform.</summary>
    private bool hasDeferredMaterial;

    /// <summary>Opens a primitive, unless drawing is an error now.</summary>
    public bool Begin(Topology kind)
    {
        if (!gl.PrepareVertices())
            return false;
        if (batch.Capacity == 0)
            batch.Reserve(BatchVertices);
        topology = kind;
        first = batch.Count;
        batch.IsOpen = true;
        gl.Gate |= Gate.InsideBeginEnd | Gate.VerticesPending;
        return true;
    }

    public void End()
    {
        gl.Gate &= ~Gate.InsideBeginEnd;
        batch.IsOpen = false;
        EndPrimitive();
        if (gl.Programs.ReadsMaterials)
            SettleUniformMaterials();
    }

    /// <summary>Ends the open primitive and begins another of its kind.</summary>
    public void Restart()
    {
        EndPrimitive();
        first = batch.Count;
    }

    public void Add(Vector4 position)
    {
        if (!batch.TryAdd(position))
            AddWithoutRoom(position);
    }

    /// <summary>
    /// Takes a vertex that the batch refused. One outside Begin and End is undefined. It becomes what a vertex shader reads when no
    /// array holds positions, because programs set attribute zero like any other.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AddWithoutRoom(Vector4 position)
    {
        if (!batch.IsOpen)
        {
            batch[VertexAttribute.Position] = position;
            return;
        }
        MakeRoom();
        batch.TryAdd(position);
    }

    /// <summary>Changes a material's current value, as one more attribute of the batch's vertices or else between two draws.</summary>
    public void SetMaterial(VertexAttribute attribute, Vector4 value)
    {
        if (batch[attribute] == value)
            return;

        // Uniforms are constant over a primitive, so a shader sees the change only after End (OpenGL 2.1, section 2.14.2).
        if (batch.IsOpen && gl.Programs.ReadsMaterials)
        {
            batch.Vary(attribute);
            (batch[attribute], hasDeferredMaterial) = (value, true);
            return;
        }
        bool isBetweenPrimitives = !batch.IsOpen || batch.Count == first;
        if (isBetweenPrimitives && (batch.Count - materialStart >= VerticesWorthADraw || gl.Programs.ReadsMaterials))
            Flush();
        materialStart = batch.Count;
        batch.Set(attribute, value);
        gl.Dirty |= Dirty.Lighting;
    }

    /// <summary>Draws the finished primitives. An open one stays in the batch.</summary>
    public void Flush()
    {
        if (!gl.IsInsideBeginEnd)
        {
            gl.Gate &= ~Gate.VerticesPending;
            DrawRuns(head: -1, tail: batch.Count);
        }
        else if (!isCutLoop)
        {
            int tail = first;
            first = 0;
            DrawRuns(head: -1, tail);
        }
    }

    /// <summary>Primitives cannot share a draw where a shader's materials may differ between them.</summary>
    private void SettleUniformMaterials()
    {
        if (!hasDeferredMaterial && !gl.Programs.FollowsColor)
            return;
        hasDeferredMaterial = false;
        Flush();
        gl.Dirty |= Dirty.Lighting;
    }

    private void EndPrimitive()
    {
        if (!isCutLoop)
        {
            batch.EndRun(topology, first);
            return;
        }
        try
        {
            if (batch.Count == batch.Capacity)
                Cut();
            batch.Repeat(0);
            batch.EndRun(Topology.LineStrip, first);
        }
        finally
        {
            isCutLoop = false;
        }
    }

    private void MakeRoom()
    {
        if (!batch.Runs.IsEmpty)
            Flush();
        else if (ShowsCuts() && batch.Capacity < LongestWholePrimitive)
            batch.Reserve(batch.Capacity * 4);
        else
            Cut();
    }

    private bool ShowsCuts() => topology switch
    {
        Topology.LineStrip or Topology.LineLoop => gl.Lines.Stippled || gl.Feedback.IsActive,
        Topology.Polygon => true,
        _ => false,
    };

    /// <summary>Draws the open primitive so far, and keeps the vertices that the rest of it shares.</summary>
    private void Cut()
    {
        int count = batch.Count - first;

        // A strip must go on from an even triangle, or it would face the other way.
        int drawn = topology == Topology.TriangleStrip ? count & ~1 : topology.UsedVertices(count);
        int shared = topology.IsSeparate() ? 0 : topology is Topology.TriangleStrip or Topology.QuadStrip ? 2 : 1;
        int head = topology is Topology.TriangleFan or Topology.Polygon or Topology.LineLoop ? 0 : -1;
        int tail = first + drawn - shared;
        batch.AddRun(new PrimitiveRun(topology == Topology.LineLoop ? Topology.LineStrip : topology, first, drawn));
        isCutLoop = topology == Topology.LineLoop;
        first = isCutLoop ? 1 : 0;
        if (topology != Topology.Polygon)
        {
            DrawRuns(head, tail);
            return;
        }

        // The edge along the cut is no boundary of either piece.
        batch.Vary(VertexAttribute.EdgeFlag);
        Span<Vector4> flags = batch.Column(VertexAttribute.EdgeFlag);
        Vector4 lastFlag = flags[tail];
        flags[tail] = Vector4.Zero;
        DrawRuns(head, tail);
        (flags[0], flags[1]) = (Vector4.Zero, lastFlag);
    }

    private void DrawRuns(int head, int tail)
    {
        try
        {
            if (!batch.Runs.IsEmpty && !gl.QueryObjects.DiscardsDrawing && gl.ApplyState())
            {
                batch.DescribeStreams();
                gl.Device.Draw(batch.Inputs, batch.Runs);
            }
        }
        finally
        {
            batch.KeepOnly(head, tail);
            materialStart = 0;
        }
    }
}
