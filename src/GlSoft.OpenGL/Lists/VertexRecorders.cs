using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Vertices;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Lists;

/// <summary>
/// Takes vertex commands to the geometry compiler. One that would fail is recorded as it is, to fail when the list runs.
/// Those of hot commands are kept out of the many exports that call them.
/// </summary>
internal static class VertexRecorders
{
    public static void Begin(Context gl, GLenum mode)
    {
        if (Topologies.IsMode(mode) && Geometry(gl).CanBegin)
            Geometry(gl).Begin((Topology)mode);
        else
            Record.Begin(gl, mode);
    }

    public static void End(Context gl) => Geometry(gl).End();

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Vertex(Context gl, Vector4 position) => Geometry(gl).AddVertex(position);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Color(Context gl, Vector4 color)
    {
        if (gl.IsColorIndexed)
            Record.Color(gl, color);
        else
            Geometry(gl).Set(VertexAttribute.Color, color);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Normal(Context gl, Vector4 normal) => Geometry(gl).Set(VertexAttribute.Normal, normal);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void TexCoord(Context gl, Vector4 coordinates) => Geometry(gl).Set(VertexAttribute.TexCoord0, coordinates);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void MultiTexCoord(Context gl, GLenum target, Vector4 coordinates)
    {
        uint unit = target - GL_TEXTURE0;
        if (unit < RendererLimits.TextureUnits)
            Geometry(gl).Set(VertexAttribute.TexCoord0 + (int)unit, coordinates);
        else
            Record.MultiTexCoord(gl, target, coordinates);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void VertexAttrib(Context gl, uint index, Vector4 value)
    {
        if (index == 0)
            Vertex(gl, value);
        else if (index < RendererLimits.GenericAttributes)
            Geometry(gl).Set(VertexAttribute.Generic0 + (int)index, value);
        else
            Record.VertexAttrib(gl, index, value);
    }

    public static void VertexAttrib4N(Context gl, uint index, Vector4 value) => VertexAttrib(gl, index, value);

    public static void SecondaryColor(Context gl, Vector4 color) => Geometry(gl).Set(VertexAttribute.SecondaryColor, color);

    public static void FogCoord(Context gl, float coordinate) =>
        Geometry(gl).Set(VertexAttribute.FogCoordinate, new Vector4(coordinate, 0, 0, 1));

    public static void EdgeFlag(Context gl, bool flag) => Geometry(gl).Set(VertexAttribute.EdgeFlag, new Vector4(flag ? 1 : 0, 0, 0, 1));

    /// <summary>
    /// Before a primitive's first vertex it means the same as before its Begin, where it leaves the primitive whole. A shader may see
    /// either value (section 2.14.3), and a list that is compiled for one keeps immediate mode's choice.
    /// </summary>
    public static void Material(Context gl, GLenum face, GLenum pname, Parameters values)
    {
        Topology? begun = gl.Programs.IsAnyChosen ? null : Geometry(gl).TakeBackBegin();
        Record.Material(gl, face, pname, values);
        if (begun is { } kind)
            Geometry(gl).Begin(kind);
    }

    public static void Rect(Context gl, Vector2 from, Vector2 to)
    {
        if (!Geometry(gl).CanBegin)
        {
            Record.Rect(gl, from, to);
            return;
        }
        Begin(gl, GL_POLYGON);
        Vertex(gl, new Vector4(from.X, from.Y, 0, 1));
        Vertex(gl, new Vector4(to.X, from.Y, 0, 1));
        Vertex(gl, new Vector4(to.X, to.Y, 0, 1));
        Vertex(gl, new Vector4(from.X, to.Y, 0, 1));
        End(gl);
    }

    private static GeometryCompiler Geometry(Context gl) => gl.Lists.Compiler.Geometry;
}
