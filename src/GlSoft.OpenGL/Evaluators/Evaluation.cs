using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Vertices;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Evaluators;

/// <summary>The enabled maps of one or two dimensions, which turn domain coordinates into vertices (section 5.1).</summary>
internal readonly struct Evaluation
{
    private readonly Context gl;
    private readonly Map? vertex, color, normal, texCoord;
    private readonly bool generatesNormals;

    public Evaluation(Context gl, int dimensions)
    {
        this.gl = gl;
        MapKind colorKind = gl.IsColorIndexed ? MapKind.Index : MapKind.Color;
        vertex = Widest(gl.Evaluators, dimensions, MapKind.Vertex3, MapKind.Vertex4);
        color = Widest(gl.Evaluators, dimensions, colorKind, colorKind);
        normal = Widest(gl.Evaluators, dimensions, MapKind.Normal, MapKind.Normal);
        texCoord = Widest(gl.Evaluators, dimensions, MapKind.TexCoord1, MapKind.TexCoord4);
        generatesNormals = dimensions == 2 && gl.Evaluators.Attributes.GeneratesNormals;
    }

    public bool MakesVertices => vertex != null;

    /// <summary>Adds a vertex to the open primitive, and leaves the current values as they were.</summary>
    public void AddVertex(Vector2 at)
    {
        if (vertex == null)
            return;
        VertexBatch batch = gl.Batch;
        var (oldColor, oldNormal, oldTexCoord) =
            (batch[VertexAttribute.Color], batch[VertexAttribute.Normal], batch[VertexAttribute.TexCoord0]);
        Vector4 position = vertex.Evaluate(at);
        if (generatesNormals)
            batch.Set(VertexAttribute.Normal, SurfaceNormal(vertex, position));
        else if (normal != null)
            batch.Set(VertexAttribute.Normal, normal.Evaluate(at));
        if (color != null)
            batch.Set(VertexAttribute.Color, gl.IsColorIndexed ? CurrentValues.IndexAsColor(color.Evaluate(at).X) : color.Evaluate(at));
        if (texCoord != null)
            batch.Set(VertexAttribute.TexCoord0, texCoord.Evaluate(at));
        gl.Immediate.Add(position);
        batch.Set(VertexAttribute.Color, oldColor);
        batch.Set(VertexAttribute.Normal, oldNormal);
        batch.Set(VertexAttribute.TexCoord0, oldTexCoord);
    }

    private static Map? Widest(EvaluatorState state, int dimensions, MapKind narrowest, MapKind widest)
    {
        for (MapKind kind = widest; kind >= narrowest; kind--)
        {
            if ((state.Enabled(dimensions) & (1u << (int)kind)) != 0)
                return state.Find(dimensions, kind);
        }
        return null;
    }

    /// <summary>The derivatives of p / w, less their common factor 1 / w², which does not change the direction.</summary>
    private Vector4 SurfaceNormal(Map surface, Vector4 position)
    {
        var (alongU, alongV) = surface.Slopes();
        Vector3 across = Vector3.Cross(
            ((alongU * position.W) - (position * alongU.W)).AsVector3(), ((alongV * position.W) - (position * alongV.W)).AsVector3());

        // A vertex shader gets the normal at its own length (OpenGL 2.1, section 2.15.4).
        float length = gl.Programs.ShadesVertices ? MathF.Pow(position.W, 4) : across.Length();
        return new Vector4(length > 0 ? across / length : across, 1);
    }
}
