using System.Numerics;
using GlSoft.OpenGL.Vertices;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Feedback;

/// <summary>Writes primitives in the syntax of figure 5.2.</summary>
public sealed class FeedbackWriter(bool isColorIndexed) : IPrimitiveSink
{
    public ResultArray<float> Buffer;

    /// <summary>The types' names ascend in the order of table 5.2, each with more values than the one before.</summary>
    public GLenum Type { get; set; } = GL_2D;

    public bool WantsAttributes => Type >= GL_3D_COLOR;

    public void Point(in WindowVertex vertex) => Write(GL_POINT_TOKEN, vertex);

    public void Line(in WindowVertex from, in WindowVertex to, bool resetsStipple)
    {
        Write(resetsStipple ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN, from);
        Write(to);
    }

    public void Polygon(ReadOnlySpan<WindowVertex> vertices)
    {
        Write(GL_POLYGON_TOKEN, vertices.Length);
        foreach (ref readonly WindowVertex vertex in vertices)
            Write(vertex);
    }

    public void Write(GLenum token, float value)
    {
        Buffer.Append((float)token);
        Buffer.Append(value);
    }

    public void Write(GLenum token, in WindowVertex vertex)
    {
        Buffer.Append((float)token);
        Write(vertex);
    }

    /// <summary>Ends a pass, and returns what RenderMode does.</summary>
    public int Finish()
    {
        int result = Buffer.HasOverflowed ? -1 : Buffer.Count;
        Buffer.Rewind();
        return result;
    }

    private void Write(in WindowVertex vertex)
    {
        Write(vertex.Position, Type == GL_2D ? 2 : Type == GL_4D_COLOR_TEXTURE ? 4 : 3);
        if (Type >= GL_3D_COLOR && isColorIndexed)
            Buffer.Append(CurrentValues.ColorAsIndex(vertex.Color));
        else if (Type >= GL_3D_COLOR)
            Write(vertex.Color, 4);
        if (Type >= GL_3D_COLOR_TEXTURE)
            Write(vertex.TexCoords[0], 4);
    }

    private void Write(Vector4 values, int count)
    {
        Buffer.Append(values.X);
        Buffer.Append(values.Y);
        if (count > 2)
            Buffer.Append(values.Z);
        if (count > 3)
            Buffer.Append(values.W);
    }
}
