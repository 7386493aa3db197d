using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Evaluators;

/// <summary>Defining and querying maps and grids (sections 5.1 and 6.1.3).</summary>
public static unsafe class MapCommands
{
    public static void Map1(Context gl, GLenum target, float u1, float u2, int stride, int order, Parameters points) =>
        Define(gl, 1, target, new MapAxis(u1, u2, order), stride, new MapAxis(0, 1, 1), int.MaxValue, points);

    public static void Map2(
        Context gl, GLenum target, float u1, float u2, int ustride, int uorder,
        float v1, float v2, int vstride, int vorder, Parameters points) =>
        Define(gl, 2, target, new MapAxis(u1, u2, uorder), ustride, new MapAxis(v1, v2, vorder), vstride, points);

    public static void MapGrid1(Context gl, int un, float u1, float u2)
    {
        if (CheckSegments(gl, un))
            gl.Evaluators.Attributes.CurveGrid = new GridAxis(un, u1, u2);
    }

    public static void MapGrid2(Context gl, int un, float u1, float u2, int vn, float v1, float v2)
    {
        ref EvaluatorAttributes attributes = ref gl.Evaluators.Attributes;
        if (CheckSegments(gl, Math.Min(un, vn)))
            (attributes.SurfaceGridU, attributes.SurfaceGridV) = (new GridAxis(un, u1, u2), new GridAxis(vn, v1, v2));
    }

    public static void GetMap(Context gl, GLenum target, GLenum query, Results results)
    {
        int dimensions = target >= GL_MAP2_COLOR_4 ? 2 : 1;
        if (EvaluatorState.ComponentsOf(target, dimensions) == 0)
        {
            gl.Fail(GL_INVALID_ENUM, $"target {target} is not a map");
            return;
        }
        Map map = Find(gl, dimensions, target);
        switch (query)
        {
            case GL_COEFF: map.PutPoints(results); break;
            case GL_ORDER: results.Put(((ReadOnlySpan<int>)[map.U.Order, map.V.Order])[..dimensions]); break;
            case GL_DOMAIN: results.Put(((ReadOnlySpan<float>)[map.U.From, map.U.To, map.V.From, map.V.To])[..(2 * dimensions)]); break;
            default: gl.Fail(GL_INVALID_ENUM, $"query {query} is not COEFF, ORDER or DOMAIN"); break;
        }
    }

    /// <summary>How many values the control points span, or 0 where the arguments are bad and none is read.</summary>
    public static long MapValueCount(int dimensions, GLenum target, int uStride, int uOrder, int vStride, int vOrder)
    {
        int components = EvaluatorState.ComponentsOf(target, dimensions);
        bool isValid = components > 0 && Math.Min(uStride, vStride) >= components
            && uOrder is >= 1 and <= Map.MaxOrder && vOrder is >= 1 and <= Map.MaxOrder;
        return isValid ? ((uOrder - 1L) * uStride) + ((vOrder - 1L) * vStride) + components : 0;
    }

    private static void Define(Context gl, int dimensions, GLenum target, MapAxis u, int uStride, MapAxis v, int vStride, Parameters points)
    {
        int components = EvaluatorState.ComponentsOf(target, dimensions);
        if (components == 0)
            gl.Fail(GL_INVALID_ENUM, $"target {target} is not a map that this command takes");
        else if (u.Order is < 1 or > Map.MaxOrder || v.Order is < 1 or > Map.MaxOrder)
            gl.Fail(GL_INVALID_VALUE, $"the order {(u.Order is < 1 or > Map.MaxOrder ? u : v).Order} is below 1 or above MAX_EVAL_ORDER");
        else if (u.From == u.To || v.From == v.To)
            gl.Fail(GL_INVALID_VALUE, $"the domain begins and ends at {(u.From == u.To ? u : v).From}");
        else if (uStride < components || vStride < components)
            gl.Fail(GL_INVALID_VALUE, $"the stride {Math.Min(uStride, vStride)} is shorter than a control point of {target}");
        else if (points.Data == null)
            gl.Fail(GL_INVALID_VALUE, "the pointer to the points is null");
        else if (gl.Textures.ActiveUnit != 0)
            gl.Fail(GL_INVALID_OPERATION, $"the active texture is {GL_TEXTURE0 + (uint)gl.Textures.ActiveUnit}, not TEXTURE0");
        else
            Find(gl, dimensions, target).Define(u, uStride, v, vStride, points);
    }

    private static Map Find(Context gl, int dimensions, GLenum target) =>
        gl.Evaluators.Find(dimensions, (MapKind)(target - EvaluatorState.FirstTarget(dimensions)));

    private static bool CheckSegments(Context gl, int segments) =>
        segments > 0 || gl.Refuse(GL_INVALID_VALUE, $"a grid cannot have {segments} segments");
}
