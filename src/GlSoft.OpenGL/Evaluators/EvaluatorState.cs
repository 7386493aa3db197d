using System.Numerics;
using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Queries;

namespace GlSoft.OpenGL.Evaluators;

/// <summary>What a map produces, in the order of the targets' names.</summary>
public enum MapKind
{
    Color,
    Index,
    Normal,
    TexCoord1,
    TexCoord2,
    TexCoord3,
    TexCoord4,
    Vertex3,
    Vertex4,
    Count,
}

/// <summary>One direction of a grid.</summary>
public readonly record struct GridAxis(int Segments, float From, float To)
{
    public static GridAxis Initial => new(1, 0, 1);

    public float At(long step) => step == Segments ? To : (float)((step * ((double)To - From) / Segments) + From);
}

/// <summary>EVAL_BIT. The maps themselves belong to no group.</summary>
public struct EvaluatorAttributes()
{
    /// <summary>A bit for each <see cref="MapKind"/>.</summary>
    public uint EnabledCurves, EnabledSurfaces;
    public bool GeneratesNormals;
    public GridAxis CurveGrid = GridAxis.Initial, SurfaceGridU = GridAxis.Initial, SurfaceGridV = GridAxis.Initial;
}

/// <summary>The evaluators' state (table 6.26).</summary>
public sealed class EvaluatorState : IStateTopic
{
    public EvaluatorAttributes Attributes = new();

    private const int Kinds = (int)MapKind.Count;

    private Map?[]? maps;

    /// <summary>Table 5.1's k, by kind.</summary>
    private static ReadOnlySpan<byte> Components => [4, 1, 3, 1, 2, 3, 4, 3, 4];

    /// <summary>How many values a control point of the target has, or 0 where it is no map of that many dimensions.</summary>
    public static int ComponentsOf(GLenum target, int dimensions)
    {
        uint kind = target - FirstTarget(dimensions);
        return kind < Kinds ? Components[(int)kind] : 0;
    }

    public static GLenum FirstTarget(int dimensions) => dimensions == 1 ? GL_MAP1_COLOR_4 : GL_MAP2_COLOR_4;

    public uint Enabled(int dimensions) => dimensions == 1 ? Attributes.EnabledCurves : Attributes.EnabledSurfaces;

    public Map Find(int dimensions, MapKind kind)
    {
        maps ??= new Map?[2 * Kinds];
        return maps[((dimensions - 1) * Kinds) + (int)kind] ??= new Map(Components[(int)kind], kind switch
        {
            MapKind.Color => Vector4.One,
            MapKind.Index => new Vector4(1, 0, 0, 1),
            MapKind.Normal => new Vector4(0, 0, 1, 1),
            _ => Vector4.UnitW,
        });
    }

    public Capability FindCapability(GLenum name) => name switch
    {
        GL_AUTO_NORMAL => new(ref Attributes.GeneratesNormals),
        >= GL_MAP1_COLOR_4 and <= GL_MAP1_VERTEX_4 => new(ref Attributes.EnabledCurves, (int)(name - GL_MAP1_COLOR_4)),
        >= GL_MAP2_COLOR_4 and <= GL_MAP2_VERTEX_4 => new(ref Attributes.EnabledSurfaces, (int)(name - GL_MAP2_COLOR_4)),
        _ => default,
    };

    public bool TryGet(GLenum name, Results results)
    {
        var (curve, u, v) = (Attributes.CurveGrid, Attributes.SurfaceGridU, Attributes.SurfaceGridV);
        switch (name)
        {
            case GL_MAP1_GRID_DOMAIN: results.Put(curve.From, curve.To); break;
            case GL_MAP1_GRID_SEGMENTS: results.Put(curve.Segments); break;
            case GL_MAP2_GRID_DOMAIN: results.Put(u.From, u.To, v.From, v.To); break;
            case GL_MAP2_GRID_SEGMENTS: results.Put(u.Segments, v.Segments); break;
            case GL_MAX_EVAL_ORDER: results.Put(Map.MaxOrder); break;
            default: return false;
        }
        return true;
    }

    public SavedAttributes CreateSavedAttributes() => new Saved();

    private sealed class Saved : SavedAttributes
    {
        private EvaluatorAttributes saved;

        public override uint Groups => GL_EVAL_BIT | GL_ENABLE_BIT;

        public override void Save(Context gl, uint mask) => saved = gl.Evaluators.Attributes;

        public override void Restore(Context gl, uint mask)
        {
            ref EvaluatorAttributes attributes = ref gl.Evaluators.Attributes;
            if (Has(mask, GL_EVAL_BIT))
            {
                attributes = saved;
            }
            else
            {
                (attributes.EnabledCurves, attributes.EnabledSurfaces) = (saved.EnabledCurves, saved.EnabledSurfaces);
                attributes.GeneratesNormals = saved.GeneratesNormals;
            }
        }
    }
}
