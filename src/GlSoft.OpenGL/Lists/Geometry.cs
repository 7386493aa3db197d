using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Vertices;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Lists;

/// <summary>
/// A list's step that stands for a sequence of Begin, End and vertex commands: one draw from a block of vertices that the device
/// does not copy, and the current values that the sequence leaves behind. In the list's memory the struct is followed by its
/// attributes, and then by its runs of primitives.
/// </summary>
internal unsafe struct Geometry
{
    /// <summary>The renderer may load a whole vector for a column's last element.</summary>
    private const int SpareBytes = 16;

    /// <summary>
    /// A step with fewer vertices gets no bounding box, because testing one against the view costs about as much as drawing them.
    /// </summary>
    private const int FewestVerticesForBounds = 8;

    private SharedBlock vertices;
    private BoundingBox? bounds;
    private int attributeCount;
    private int runCount;

    /// <summary>A bit for each attribute that came from an array, and so has no value to leave behind.</summary>
    private uint fromArrays;

    /// <summary>Whether there was a Begin. Its errors must be raised even if it led to no primitive.</summary>
    private bool begins;

    /// <summary>Adds the batch's finished runs, and the current values of the known attributes.</summary>
    public static void Append(ListCompiler list, VertexBatch batch, uint known, uint fromArrays, bool begins)
    {
        ReadOnlySpan<PrimitiveRun> runs = batch.Runs;
        int count = runs.IsEmpty ? 0 : runs[^1].First + runs[^1].Count;
        uint mask = known | fromArrays | (count > 0 ? 1u << (int)VertexAttribute.Position : 0);
        Span<Attribute> attributes = stackalloc Attribute[BitOperations.PopCount(mask)];
        nuint bytes = 0;
        foreach (ref Attribute attribute in attributes)
        {
            attribute = Describe(batch, (VertexAttribute)BitOperations.TrailingZeroCount(mask), count, bytes);
            bytes = checked(bytes + ((nuint)count * (nuint)attribute.Stride));
            mask &= mask - 1;
        }

        SharedBlock vertices = count > 0 ? list.AllocateBlock(checked(bytes + SpareBytes)) : default;
        foreach (Attribute attribute in attributes)
        {
            if (attribute.Components > 0)
                Pack(batch.Column(attribute.Name)[..count], attribute.Components, (float*)(vertices.Data + attribute.Offset));
        }

        int stepBytes = checked(sizeof(Geometry) + (attributes.Length * sizeof(Attribute)) + (runs.Length * sizeof(PrimitiveRun)));
        var step = (Geometry*)list.AppendWithinGeometry(&Replay, stepBytes);
        *step = new Geometry { vertices = vertices, attributeCount = attributes.Length, runCount = runs.Length, begins = begins };
        step->fromArrays = fromArrays;
        step->bounds = count >= FewestVerticesForBounds ? BoundingBox.Around(batch.Column(VertexAttribute.Position)[..count]) : null;
        attributes.CopyTo(AttributesOf(step));
        runs.CopyTo(RunsOf(step));
    }

    private static Span<Attribute> AttributesOf(Geometry* step) => new(step + 1, step->attributeCount);

    private static Span<PrimitiveRun> RunsOf(Geometry* step) => new((Attribute*)(step + 1) + step->attributeCount, step->runCount);

    /// <summary>
    /// Chooses how an attribute is stored: as one constant where all vertices agree, and otherwise as a column without the trailing
    /// components that always have their default values (z = 0, w = 1).
    /// </summary>
    private static Attribute Describe(VertexBatch batch, VertexAttribute name, int count, nuint offset)
    {
        var attribute = new Attribute { Name = name, Offset = offset, SharedValue = batch[name], FinalValue = batch[name] };
        bool hasColumn = name == VertexAttribute.Position || (batch.Varying & (1u << (int)name)) != 0;
        if (count == 0 || !hasColumn)
            return attribute;

        ReadOnlySpan<Vector4> column = batch.Column(name)[..count];
        bool varies = name == VertexAttribute.Position;

        // A column has at least as many components as a vertex array of that attribute usually has, which are the fastest to fetch.
        int components = name is VertexAttribute.Position or VertexAttribute.Normal or VertexAttribute.Color ? 3 : 2;
        foreach (Vector4 value in column)
        {
            // Bits are compared, because a shader can tell the two zeros apart.
            varies |= value.AsVector128().AsInt32() != column[0].AsVector128().AsInt32();
            if (value.W != 1)
                components = 4;
            else if (BitConverter.SingleToInt32Bits(value.Z) != 0)
                components = Math.Max(components, 3);
        }
        return attribute with { SharedValue = column[0], Components = varies ? components : 0 };
    }

    private static void Pack(ReadOnlySpan<Vector4> column, int components, float* packed)
    {
        foreach (ref readonly Vector4 value in column)
        {
            ReadOnlySpan<float> floats = MemoryMarshal.Cast<Vector4, float>(new ReadOnlySpan<Vector4>(in value));
            floats[..components].CopyTo(new Span<float>(packed, components));
            packed += components;
        }
    }

    private static void Replay(Context gl, void* arguments, byte* kept)
    {
        var step = (Geometry*)arguments;
        if (step->begins)
        {
            gl.Command = "glBegin";
            if (Guards.AdmitAndFlush(gl) && gl.PrepareShading() && step->MayShow(gl.Device))
                DrawKeepingCurrentValues(gl, step);
        }
        foreach (ref Attribute attribute in AttributesOf(step))
        {
            if (attribute.Name != VertexAttribute.Position && !step->IsFromArray(attribute.Name))
                gl.Batch.Set(attribute.Name, attribute.FinalValue);
        }
    }

    /// <summary>Drawing overwrites the current values of the step's attributes, and those from arrays must have theirs back.</summary>
    private static void DrawKeepingCurrentValues(Context gl, Geometry* step)
    {
        Unsafe.SkipInit(out PerAttribute<Vector4> current);
        ref PerAttribute<Vector4> values = ref gl.Batch.Inputs.Constants;
        foreach (int attribute in SetBits.In(step->fromArrays))
            current[attribute] = values[attribute];
        Draw(gl, step);
        foreach (int attribute in SetBits.In(step->fromArrays))
            values[attribute] = current[attribute];
    }

    private static void Draw(Context gl, Geometry* step)
    {
        ref VertexInputs inputs = ref gl.Batch.Inputs;
        inputs.Streamed = 0;
        foreach (ref Attribute attribute in AttributesOf(step))
        {
            int slot = (int)attribute.Name;
            if (attribute.Components == 0)
            {
                inputs.Constants[slot] = attribute.SharedValue;
                continue;
            }
            inputs.Streamed |= 1u << slot;
            inputs.Streams[slot] = new VertexStream
            {
                Data = step->vertices.Data + attribute.Offset,
                Owner = step->vertices,
                Stride = attribute.Stride,
                Components = (byte)attribute.Components,
            };
        }
        if (gl.Programs.FollowsColor)
            TrackedColorDraws.Draw(gl, RunsOf(step));
        else
            gl.Device.Draw(inputs, RunsOf(step));
    }

    private readonly bool IsFromArray(VertexAttribute attribute) => (fromArrays & (1u << (int)attribute)) != 0;

    private readonly bool MayShow(Device device) => runCount > 0 && !(bounds is { } box && device.IsOutOfView(box));

    /// <summary>The position, or an attribute that the list sets. The others have whatever value is current when it runs.</summary>
    private struct Attribute
    {
        public VertexAttribute Name;

        /// <summary>Floats for each vertex in its column; 0 where all vertices have the value <see cref="SharedValue"/>.</summary>
        public int Components;

        /// <summary>Where its column starts in the block of vertices, in bytes.</summary>
        public nuint Offset;
        public Vector4 SharedValue;

        /// <summary>The current value that the step leaves behind.</summary>
        public Vector4 FinalValue;

        public readonly int Stride => Components * sizeof(float);
    }
}
