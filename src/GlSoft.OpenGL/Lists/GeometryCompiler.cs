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
    /// <summary>A step ends after the primitive that passes this, which bounds the memory that compiling needs.</summary>
    private const int StepVertices = 1 << 16;

    private readonly VertexBatch batch = new();
    private Phase phase;
    private Topology topology;

    /// <summary>Where the open primitive starts.</summary>
    private int first;

    /// <summary>A bit for each attribute whose value at this point of the list is the batch's.</summary>
    private uint known;

    /// <summary>A bit for each other attribute that the batch's vertices have. Their values came from arrays, and leave no trace.</summary>
    private uint fromArrays;
    private bool hasNewValues;
    private bool hasEndedPrimitive;

    private enum Phase
    {
        BetweenPrimitives,
        Collecting,
        Recording,
    }

    /// <summary>Whether a Begin here would be collected. If not, it must be recorded as any other command.</summary>
    public bool CanBegin => phase == Phase.BetweenPrimitives;

    /// <summary>Once other commands have come between, a called list may have ended the primitive.</summary>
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
        (phase, hasEndedPrimitive) = (Phase.BetweenPrimitives, true);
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
        (phase, known, fromArrays, hasNewValues, hasEndedPrimitive) = (Phase.BetweenPrimitives, 0, 0, false, false);
        batch.Clear();
        if (batch.Capacity > StepVertices / 16)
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
        batch.Reserve(256);
        (phase, topology, first, batch.IsOpen) = (Phase.Collecting, kind, batch.Count, true);
    }

    private void AppendCollected(bool keepsEmptyPrimitive = false)
    {
        if (hasEndedPrimitive || hasNewValues)
            Geometry.Append(list, batch, known, fromArrays, hasEndedPrimitive);
        if (phase == Phase.Collecting && !(keepsEmptyPrimitive && batch.Count == first))
            RecordOpenPrimitive();
        (first, fromArrays, hasEndedPrimitive, hasNewValues) = (0, 0, false, false);
        batch.Clear();
    }

    /// <summary>Gives up collecting the open primitive, and records the commands that made it so far.</summary>
    private void RecordOpenPrimitive()
    {
        *(GLenum*)list.AppendWithinGeometry(&ReplayBegin, sizeof(GLenum)) = (GLenum)topology;
        phase = Phase.Recording;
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

    private void Record(VertexAttribute attribute, Vector4 value) =>
        *((VertexAttribute, Vector4)*)list.AppendWithinGeometry(&ReplayValue, sizeof((VertexAttribute, Vector4))) = (attribute, value);

    /// <summary>The values that the list had set before an array primitive, and that its arrays overwrite in the batch.</summary>
    public readonly struct ArrayPrimitive(uint knownAttributes, in PerAttribute<Vector4> currentValues)
    {
        public readonly uint KnownAttributes = knownAttributes;
        public readonly PerAttribute<Vector4> CurrentValues = currentValues;
    }
}
