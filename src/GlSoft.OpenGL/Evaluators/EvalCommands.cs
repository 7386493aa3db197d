using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Evaluators;

/// <summary>Evaluating maps, at points and over grids (section 5.1).</summary>
public static class EvalCommands
{
    /// <summary>Four integers could otherwise ask for years of work.</summary>
    public const int MostMeshPoints = 1 << 24;

    public static void EvalCoord1(Context gl, Vector4 coordinates) => new Evaluation(gl, 1).AddVertex(new Vector2(coordinates.X, 0));

    public static void EvalCoord2(Context gl, Vector4 coordinates) => new Evaluation(gl, 2).AddVertex(coordinates.AsVector2());

    public static void EvalPoint1(Context gl, int i) => new Evaluation(gl, 1).AddVertex(CurvePoint(gl, i));

    public static void EvalPoint2(Context gl, int i, int j) => new Evaluation(gl, 2).AddVertex(SurfacePoint(gl, i, j));

    public static void EvalMesh1(Context gl, GLenum mode, int i1, int i2)
    {
        if (mode is not (GL_POINT or GL_LINE))
        {
            gl.Fail(GL_INVALID_ENUM, $"mode {mode} is neither POINT nor LINE");
            return;
        }
        var evaluation = new Evaluation(gl, 1);
        if (!Begin(gl, evaluation, mode == GL_POINT ? Topology.Points : Topology.LineStrip, i2 + 1L - i1, 1))
            return;
        try
        {
            for (long i = i1; i <= i2; i++)
                evaluation.AddVertex(CurvePoint(gl, i));
        }
        finally
        {
            gl.Immediate.End();
        }
    }

    public static void EvalMesh2(Context gl, GLenum mode, int i1, int i2, int j1, int j2)
    {
        if (mode is not (GL_POINT or GL_LINE or GL_FILL))
        {
            gl.Fail(GL_INVALID_ENUM, $"mode {mode} is not POINT, LINE or FILL");
            return;
        }
        var evaluation = new Evaluation(gl, 2);
        Topology topology = mode == GL_POINT ? Topology.Points : mode == GL_LINE ? Topology.LineStrip : Topology.QuadStrip;
        if (!Begin(gl, evaluation, topology, i2 + 1L - i1, j2 + 1L - j1))
            return;
        try
        {
            for (long j = j1; mode == GL_FILL ? j < j2 : j <= j2; j++)
            {
                for (long i = i1; i <= i2; i++)
                {
                    evaluation.AddVertex(SurfacePoint(gl, i, j));
                    if (mode == GL_FILL)
                        evaluation.AddVertex(SurfacePoint(gl, i, j + 1));
                }
                gl.Immediate.Restart();
            }
            for (long i = i1; mode == GL_LINE && i <= i2; i++)
            {
                for (long j = j1; j <= j2; j++)
                    evaluation.AddVertex(SurfacePoint(gl, i, j));
                gl.Immediate.Restart();
            }
        }
        finally
        {
            gl.Immediate.End();
        }
    }

    private static bool Begin(Context gl, in Evaluation evaluation, Topology topology, long columns, long rows)
    {
        if (!evaluation.MakesVertices || columns <= 0 || rows <= 0)
            return false;
        if (columns > MostMeshPoints / rows)
            return gl.Refuse(GL_OUT_OF_MEMORY, $"the mesh's {columns}x{rows} points are more than {MostMeshPoints}");
        return gl.Immediate.Begin(topology);
    }

    private static Vector2 CurvePoint(Context gl, long i) => new(gl.Evaluators.Attributes.CurveGrid.At(i), 0);

    private static Vector2 SurfacePoint(Context gl, long i, long j) =>
        new(gl.Evaluators.Attributes.SurfaceGridU.At(i), gl.Evaluators.Attributes.SurfaceGridV.At(j));
}
