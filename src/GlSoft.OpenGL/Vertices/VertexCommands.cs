using System.Numerics;
using GlSoft.OpenGL.Arrays;
using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Vertices;

/// <summary>Primitives and their vertices (sections 2.6, 2.7 and 2.10).</summary>
public static class VertexCommands
{
    public static void Begin(Context gl, GLenum mode)
    {
        if (Topologies.IsMode(mode))
            gl.Immediate.Begin((Topology)mode);
        else
            Topologies.RefuseMode(gl, mode);
    }

    public static void End(Context gl)
    {
        if (gl.IsInsideBeginEnd)
            gl.Immediate.End();
        else
            gl.Fail(GL_INVALID_OPERATION, "there has been no Begin");
    }

    public static void PrimitiveRestartNV(Context gl)
    {
        if (gl.IsInsideBeginEnd)
            gl.Immediate.Restart();
        else
            gl.Fail(GL_INVALID_OPERATION, "there has been no Begin");
    }

    public static void Vertex(Context gl, Vector4 position)
    {
        if (!gl.Batch.TryAdd(position))
            gl.Immediate.AddWithoutRoom(position);
    }

    public static void Color(Context gl, Vector4 color)
    {
        if (gl.IsColorIndexed)
            gl.CurrentValues.UnusedColor = color;
        else
            gl.Batch.Set(VertexAttribute.Color, color);
    }

    public static void Index(Context gl, float index)
    {
        gl.CurrentValues.Index = index;
        if (gl.IsColorIndexed)
            gl.Batch.Set(VertexAttribute.Color, CurrentValues.IndexAsColor(index));
    }

    public static void Normal(Context gl, Vector4 normal) => gl.Batch.Set(VertexAttribute.Normal, normal);

    public static void TexCoord(Context gl, Vector4 coordinates) => gl.Batch.Set(VertexAttribute.TexCoord0, coordinates);

    /// <summary>A unit that does not exist is undefined (section 2.7); later versions make it this error.</summary>
    public static void MultiTexCoord(Context gl, GLenum target, Vector4 coordinates)
    {
        uint unit = target - GL_TEXTURE0;
        if (unit < RendererLimits.TextureUnits)
            gl.Batch.Set(VertexAttribute.TexCoord0 + (int)unit, coordinates);
        else
            gl.Fail(GL_INVALID_ENUM, $"target {target} is not a texture unit");
    }

    public static void VertexAttrib(Context gl, uint index, Vector4 value)
    {
        if (index == 0)
            Vertex(gl, value);
        else if (GenericAttributeCommands.CheckIndex(gl, index))
            gl.Batch.Set(VertexAttribute.Generic0 + (int)index, value);
    }

    public static void VertexAttrib4N(Context gl, uint index, Vector4 value) => VertexAttrib(gl, index, value);

    public static void SecondaryColor(Context gl, Vector4 color) => gl.Batch.Set(VertexAttribute.SecondaryColor, color);

    public static void FogCoord(Context gl, float coordinate) =>
        gl.Batch.Set(VertexAttribute.FogCoordinate, new Vector4(coordinate, 0, 0, 1));

    public static void EdgeFlag(Context gl, bool flag) => gl.Batch.Set(VertexAttribute.EdgeFlag, new Vector4(flag ? 1 : 0, 0, 0, 1));

    public static void Rect(Context gl, Vector2 from, Vector2 to)
    {
        if (!gl.Immediate.Begin(Topology.Polygon))
            return;
        try
        {
            gl.Immediate.Add(new Vector4(from.X, from.Y, 0, 1));
            gl.Immediate.Add(new Vector4(to.X, from.Y, 0, 1));
            gl.Immediate.Add(new Vector4(to.X, to.Y, 0, 1));
            gl.Immediate.Add(new Vector4(from.X, to.Y, 0, 1));
        }
        finally
        {
            gl.Immediate.End();
        }
    }
}
