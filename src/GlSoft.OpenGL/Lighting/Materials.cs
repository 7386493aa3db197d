using System.Numerics;
using GlSoft.OpenGL.Vertices;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Lighting;

/// <summary>Materials as vertex attributes: four colours a side, and one attribute for its shininess and colour indices.</summary>
public static class Materials
{
    /// <summary>A bit for each attribute that the names cover; none where either is no such name.</summary>
    public static ulong AttributesOf(GLenum face, GLenum property)
    {
        (ulong front, int toBack) = property switch
        {
            GL_AMBIENT => (1ul << (int)VertexAttribute.FrontAmbient, 4),
            GL_DIFFUSE => (1ul << (int)VertexAttribute.FrontDiffuse, 4),
            GL_AMBIENT_AND_DIFFUSE => (3ul << (int)VertexAttribute.FrontAmbient, 4),
            GL_SPECULAR => (1ul << (int)VertexAttribute.FrontSpecular, 4),
            GL_EMISSION => (1ul << (int)VertexAttribute.FrontEmission, 4),
            GL_SHININESS or GL_COLOR_INDEXES => (1ul << (int)VertexAttribute.FrontShininess, 1),
            _ => (0ul, 0),
        };
        return face switch
        {
            GL_FRONT => front,
            GL_BACK => front << toBack,
            GL_FRONT_AND_BACK => front | (front << toBack),
            _ => 0,
        };
    }

    /// <summary>Table 2.10's defaults.</summary>
    internal static void Reset(VertexBatch values)
    {
        values[VertexAttribute.FrontAmbient] = values[VertexAttribute.BackAmbient] = new Vector4(0.2f, 0.2f, 0.2f, 1);
        values[VertexAttribute.FrontDiffuse] = values[VertexAttribute.BackDiffuse] = new Vector4(0.8f, 0.8f, 0.8f, 1);
        values[VertexAttribute.FrontSpecular] = values[VertexAttribute.BackSpecular] = Vector4.UnitW;
        values[VertexAttribute.FrontEmission] = values[VertexAttribute.BackEmission] = Vector4.UnitW;
        values[VertexAttribute.FrontShininess] = values[VertexAttribute.BackShininess] = new Vector4(0, 0, 1, 1);
    }

    internal static Material Read(VertexBatch values, VertexAttribute ambient, VertexAttribute shininess) => new()
    {
        Ambient = values[ambient],
        Diffuse = values[ambient + 1],
        Specular = values[ambient + 2],
        Emission = values[ambient + 3],
        Shininess = values[shininess].X,
        ColorIndices = new Vector3(values[shininess].Y, values[shininess].Z, values[shininess].W),
    };
}
