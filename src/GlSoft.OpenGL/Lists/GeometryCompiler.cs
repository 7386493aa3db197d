using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Vertices;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Lists;

/// <summary>
/// Collects a list's whole primitives into <see cref="Geometry"/> steps. A primitive that cannot be known whole is recorded command
/// by command instead: one with another command inside it, one that the list does not both begin and end, and one whose first
/// vertices take an attribute from outside the list while its later ones do not.
/// </summary>
internal sealed unsafe class GeometryCompiler(ListCompiler list) : IDisposable
{
    /// <summary>
    /// A step ends with the primitive that brings it to this many vertices, which bounds the memory that compiling needs.
    /// </summary>
    private const int StepVertices = 1 << 16;

    private const int InitialCapacity = 256;

    /// <summary>A batch that has grown beyond this many vertices is freed, and not kept for the next list.</summary>
    private const int LargestKeptCapacity = StepVertices / 16;

    private readonly VertexBatch batch = new();
    private Phase phase;
    private Topology topology;

    /// <summary>The index in the batch of the open primitive's first vertex.</summary>
    private int first;

    /// <summary>
    /// A bit for each attribute whose current value is known while compiling, because the list has set it since its last other command.
    /// The batch holds those values.
    /// </summary>
    private uint known;

    /// <summary>
    /// A bit for each attribute that is not known, and that the batch's vertices took from arrays. Running the list does not change the
    /// current values of those.
    /// </summary>
    private uint fromArrays;

    /// <summary>Whether the list has set a current value that no step holds yet.</summary>
    private bool hasNewValues;
    private bool hasEndedPrimitive;

    private enum Phase
    {
        BetweenPrimitives,

        /// <summary>The open primitive's vertices go into the batch.</summary>
        Collecting,

        /// <summary>The open primitive goes into the list command by command.</summary>
        Recording,
    }

    /// <summary>Whether a Begin here would be collected. If not, it must be recorded as any other command.</summary>
    public bool CanBegin => phase == Phase.BetweenPrimitives;

    /// <summary>
    /// Whether the list is certain to be between Begin and End here. That is not certain once another command has followed the Begin,
    /// because that command may call a list which ends the primitive.
    /// </summary>
    public bool IsSurelyInside => phase == Phase.Collecting;

    public void Begin(Topology kind) => Begin(kind, arrayAttributes: 0);

    /// <summary>
    /// Adds a primitive of an array draw. OpenGL 2.1 leaves the current values of the enabled arrays undefined afterwards (section
    /// 2.8), but Mesa leaves them as they were, and programs rely on that.
    /// </summary>
    /// <param name="kind">Its topology.</param>
    /// <param name="attributes">A bit for each attribute that an array supplies.</param>
    public ArrayPrimitive BeginArrayPrimitive(Topology kind, uint attributes)
    {
        Begin(kind, attributes);
        return new ArrayPrimitive(attributes & known, batch.Inputs.Constants);
    }

    /// <summary>Gives the next vertex of an array primitive a value.</summary>
    public void SetFromArray(VertexAttribute attribute, Vector4 value) => batch.Set(attribute, value);

    /// <summary>Ends the primitive, and puts back the known values that its arrays overwrote in the batch.</summary>
    public void EndArrayPrimitive(in ArrayPrimitive primitive)
    {
        for (uint rest = primitive.KnownAttributes; rest != 0; rest &= rest - 1)
        {
            int attribute = BitOperations.TrailingZeroCount(rest);
            batch.Set((VertexAttribute)attribute, primitive.CurrentValues[attribute]);
        }
        End();
    }

    /// <summary>Takes back a Begin that no vertex has followed yet, and returns its kind.</summary>
    public Topology? TakeBackBegin()
    {
        if (phase != Phase.Collecting || batch.Count != first)
            return null;
        phase = Phase.BetweenPrimitives;
        return topology;
    }

    public void End()
    {
        if (phase != Phase.Collecting)
        {
            AppendCollected();
            list.AppendWithinGeometry(&ReplayEnd, 0);
            phase = Phase.BetweenPrimitives;
            return;
        }
        batch.EndRun(topology, first);
        phase = Phase.BetweenPrimitives;
        hasEndedPrimitive = true;
        if (batch.Count >= StepVertices)
            AppendCollected();
    }

    public void AddVertex(Vector4 position)
    {
        if (phase != Phase.Collecting)
        {
            AppendCollected();
            Record(VertexAttribute.Position, position);
        }
        else if (!batch.TryAdd(position))
        {
            batch.Reserve(checked(batch.Capacity * 2));
            batch.TryAdd(position);
        }
    }

    public void Set(VertexAttribute attribute, Vector4 value)
    {
        uint bit = 1u << (int)attribute;

        // The vertices so far must not take this attribute from the list, so they cannot share a step with those that follow.
        if ((known & bit) == 0 && batch.Count > 0)
            AppendCollected(keepsEmptyPrimitive: true);
        known |= bit;
        fromArrays &= ~bit;
        batch.Set(attribute, value);
        if (phase == Phase.Recording)
            Record(attribute, value);
        else
            hasNewValues = true;
    }

    /// <summary>Makes way for another command, after which any current value may be different.</summary>
    public void Interrupt()
    {
        AppendCollected();
        known = 0;
    }

    /// <summary>Forgets everything, for the next list.</summary>
    public void Reset()
    {
        phase = Phase.BetweenPrimitives;
        known = 0;
        fromArrays = 0;
        hasNewValues = false;
        hasEndedPrimitive = false;
        batch.Clear();
        if (batch.Capacity > LargestKeptCapacity)
            batch.Dispose();
    }

    public void Dispose() => batch.Dispose();

    private static void ReplayBegin(Context gl, void* mode, byte* kept)
    {
        gl.Command = "glBegin";
        if (Guards.Admit(gl))
            VertexCommands.Begin(gl, *(GLenum*)mode);
    }

    private static void ReplayEnd(Context gl, void* arguments, byte* kept)
    {
        gl.Command = "glEnd";
        VertexCommands.End(gl);
    }

    private static void ReplayValue(Context gl, void* arguments, byte* kept)
    {
        (VertexAttribute attribute, Vector4 value) = *((VertexAttribute, Vector4)*)arguments;
        if (attribute == VertexAttribute.Position)
            VertexCommands.Vertex(gl, value);
        else
            gl.Batch.Set(attribute, value);
    }

    /// <summary>All vertices of one step have the same attributes, so a primitive with others starts a new step.</summary>
    private void Begin(Topology kind, uint arrayAttributes)
    {
        uint onlyInArrays = arrayAttributes & ~known;
        if (batch.Count > 0 && onlyInArrays != fromArrays)
            AppendCollected();
        fromArrays = onlyInArrays;
        batch.Reserve(InitialCapacity);
        phase = Phase.Collecting;
        topology = kind;
        first = batch.Count;
        batch.IsOpen = true;
    }

    /// <summary>
    /// Appends the finished primitives and the new current values to the list as one step, and empties the batch. An open primitive is
    /// recorded command by command from then on, unless it has no vertex yet and <paramref name="keepsEmptyPrimitive"/> is set.
    /// </summary>
    private void AppendCollected(bool keepsEmptyPrimitive = false)
    {
        if (hasEndedPrimitive || hasNewValues)
            Geometry.Append(list, batch, known, fromArrays, hasEndedPrimitive);
        bool goesOnCollecting = keepsEmptyPrimitive && batch.Count == first;
        if (phase == Phase.Collecting && !goesOnCollecting)
            RecordOpenPrimitive();
        first = 0;
        fromArrays = 0;
        hasEndedPrimitive = false;
        hasNewValues = false;
        batch.Clear();
    }

    /// <summary>Gives up collecting the open primitive, and records the commands that made it so far.</summary>
    private void RecordOpenPrimitive()
    {
        *(GLenum*)list.AppendWithinGeometry(&ReplayBegin, sizeof(GLenum)) = (GLenum)topology;
        phase = Phase.Recording;

        // One more pass than there are vertices records the values that were set after the last vertex.
        for (int vertex = first; vertex <= batch.Count; vertex++)
        {
            bool isPastLast = vertex == batch.Count;
            for (ulong rest = batch.Varying; rest != 0; rest &= rest - 1)
            {
                var attribute = (VertexAttribute)BitOperations.TrailingZeroCount(rest);
                Record(attribute, isPastLast ? batch[attribute] : batch.Column(attribute)[vertex]);
            }
            if (!isPastLast)
                Record(VertexAttribute.Position, batch.Column(VertexAttribute.Position)[vertex]);
        }
    }

    private void Record(VertexAttribute attribute, Vector4 value)
    {
        void* arguments = list.AppendWithinGeometry(&ReplayValue, sizeof((VertexAttribute, Vector4)));
        *((VertexAttribute, Vector4)*)arguments = (attribute, value);
    }

    /// <summary>The values that the list had set before an array primitive, and that its arrays overwrite in the batch.</summary>
    public readonly struct ArrayPrimitive(uint knownAttributes, in PerAttribute<Vector4> currentValues)
    {
        public readonly uint KnownAttributes = knownAttributes;
        public readonly PerAttribute<Vector4> CurrentValues = currentValues;
    }
}
