using System.Numerics;

namespace GlSoft.Driver.Tests.Fixture;

/// <summary>For tests that pass arrays to the library, and that watch vertices through feedback instead of pixels.</summary>
public abstract unsafe class GeometryTest(int width = 32, int height = 32, bool colorIndexed = false)
    : DriverTest(width, height, colorIndexed)
{
    private readonly List<GuardedMemory> arrays = [];

    public override void Dispose()
    {
        GC.SuppressFinalize(this);
        base.Dispose();
        arrays.ForEach(array => array.Dispose());
    }

    protected static void Draw(GLEnum mode, params ReadOnlySpan<Vector3> positions)
    {
        gl.Begin(mode);
        foreach (Vector3 position in positions)
            gl.Vertex3f(position.X, position.Y, position.Z);
        gl.End();
    }

    protected static void AssertNear(Vector4 expected, Vector4 actual, float tolerance = 1e-3f) =>
        Assert.True(Vector4.Distance(expected, actual) <= tolerance, $"{actual} is not within {tolerance} of {expected}");

    protected static Vector4 Vector(GLEnum name) => new(Floats(name, 4));

    /// <summary>A copy that lasts as long as the test, and ends where readable memory does.</summary>
    protected T* Native<T>(params ReadOnlySpan<T> values)
        where T : unmanaged
    {
        var memory = new GuardedMemory(values.Length * sizeof(T));
        arrays.Add(memory);
        values.CopyTo(new Span<T>(memory.Data, values.Length));
        return (T*)memory.Data;
    }

    /// <summary>The values that feedback of that type gives for the drawing.</summary>
    protected float[] FeedbackOf(GLEnum type, Action draw, int room = 1 << 14)
    {
        float* buffer = Native<float>(new float[room]);
        gl.FeedbackBuffer(room, type, buffer);
        gl.RenderMode(GL_FEEDBACK);
        draw();
        return new Span<float>(buffer, gl.RenderMode(GL_RENDER)).ToArray();
    }

    /// <summary>The same, parsed. For RGBA mode, and for drawing without pass-through tokens.</summary>
    protected List<FedPrimitive> PrimitivesOf(Action draw, int room = 1 << 16)
    {
        float[] values = FeedbackOf(GL_4D_COLOR_TEXTURE, draw, room);
        List<FedPrimitive> primitives = [];
        for (int at = 0; at < values.Length;)
        {
            var token = (GLEnum)values[at++];
            var vertices =
                new FedVertex[token == GL_POLYGON_TOKEN ? (int)values[at++] : token is GL_LINE_TOKEN or GL_LINE_RESET_TOKEN ? 2 : 1];
            for (int i = 0; i < vertices.Length; i++, at += 12)
                vertices[i] = new FedVertex(new(values.AsSpan(at)), new(values.AsSpan(at + 4)), new(values.AsSpan(at + 8)));
            primitives.Add(new FedPrimitive(token, vertices));
        }
        return primitives;
    }

    protected FedVertex[] VerticesOf(Action draw, int room = 1 << 16) =>
        [.. PrimitivesOf(draw, room).SelectMany(primitive => primitive.Vertices)];
}

/// <summary>The position is window x, y and z, and clip w.</summary>
public readonly record struct FedVertex(Vector4 Position, Vector4 Color, Vector4 TexCoord);

public sealed record FedPrimitive(GLEnum Token, FedVertex[] Vertices);
