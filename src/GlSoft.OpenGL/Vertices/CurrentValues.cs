using System.Numerics;
using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Rasterization;
using GlSoft.Renderer.Draws;

namespace GlSoft.OpenGL.Vertices;

/// <summary>
/// CURRENT_BIT (table 6.5). The values that vertices take are kept in the context's batch. There, the colour of a colour-index
/// context stands for its index.
/// </summary>
public sealed class CurrentValues : IStateTopic
{
    public float Index = 1;

    /// <summary>The RGBA colour of a colour-index context, which only queries see.</summary>
    public Vector4 UnusedColor = Vector4.One;

    /// <summary>The attributes below this one are current values; the others are materials.</summary>
    private const int ValueCount = (int)VertexAttribute.FrontAmbient;

    private readonly Context gl;

    public CurrentValues(Context gl)
    {
        this.gl = gl;
        gl.Batch.Inputs.Constants[..ValueCount].Fill(Vector4.UnitW);
        gl.Batch[VertexAttribute.Normal] = new Vector4(0, 0, 1, 1);
        gl.Batch[VertexAttribute.Color] = gl.IsColorIndexed ? IndexAsColor(1) : Vector4.One;
        gl.Batch[VertexAttribute.EdgeFlag] = new Vector4(1, 0, 0, 1);
    }

    public Vector4 Color => gl.IsColorIndexed ? UnusedColor : gl.Batch[VertexAttribute.Color];

    /// <summary>How the renderer takes an index: its integer part masked to 8 bits (section 2.14.6), over 255.</summary>
    public static Vector4 IndexAsColor(float index) =>
        new(float.IsFinite(index) ? (index - (MathF.Floor(index / 256) * 256)) / 255 : 0, 0, 0, 1);

    /// <summary>The index that a colour stands for, without the error of the division by 255.</summary>
    public static float ColorAsIndex(Vector4 color) => MathF.Round(color.X * (255 * 1024), MidpointRounding.AwayFromZero) / 1024;

    public bool TryGet(GLenum name, Results results)
    {
        VertexBatch values = gl.Batch;
        ref WindowVertex raster = ref gl.Raster.Vertex;
        switch (name)
        {
            case GL_CURRENT_COLOR: results.PutColor(Color); break;
            case GL_CURRENT_SECONDARY_COLOR: results.PutColor(values[VertexAttribute.SecondaryColor]); break;
            case GL_CURRENT_INDEX: results.Put(Index); break;
            case GL_CURRENT_TEXTURE_COORDS: results.Put(values[VertexAttribute.TexCoord0 + gl.Textures.ActiveUnit]); break;
            case GL_CURRENT_FOG_COORD: results.Put(values[VertexAttribute.FogCoordinate].X); break;
            case GL_EDGE_FLAG: results.Put(values[VertexAttribute.EdgeFlag].X != 0); break;
            case GL_CURRENT_RASTER_POSITION: results.Put(raster.Position); break;
            case GL_CURRENT_RASTER_POSITION_VALID: results.Put(gl.Raster.IsValid); break;
            case GL_CURRENT_RASTER_DISTANCE: results.Put(gl.Raster.Distance); break;
            case GL_CURRENT_RASTER_COLOR: results.PutColor(gl.IsColorIndexed ? Vector4.One : raster.Color); break;
            case GL_CURRENT_RASTER_SECONDARY_COLOR: results.PutColor(raster.SecondaryColor); break;
            case GL_CURRENT_RASTER_INDEX: results.Put(gl.IsColorIndexed ? ColorAsIndex(raster.Color) : 1); break;
            case GL_CURRENT_RASTER_TEXTURE_COORDS: results.Put(raster.TexCoords[gl.Textures.ActiveUnit]); break;
            case GL_CURRENT_NORMAL:
                for (int axis = 0; axis < 3; axis++)
                    results.PutNormalized(values[VertexAttribute.Normal][axis]);
                break;
            default: return false;
        }
        return true;
    }

    public SavedAttributes CreateSavedAttributes() => new Saved();

    public void Dispose() => gl.Batch.Dispose();

    private sealed class Saved : SavedAttributes
    {
        private PerAttribute<Vector4> values;
        private RasterPosition raster;
        private Vector4 unusedColor;
        private float index;

        public override uint Groups => GL_CURRENT_BIT;

        public override void Save(Context gl, uint mask)
        {
            gl.Batch.Inputs.Constants[..ValueCount].CopyTo(values);
            (raster, unusedColor, index) = (gl.Raster, gl.CurrentValues.UnusedColor, gl.CurrentValues.Index);
        }

        public override void Restore(Context gl, uint mask)
        {
            values[..ValueCount].CopyTo(gl.Batch.Inputs.Constants);
            (gl.Raster, gl.CurrentValues.UnusedColor, gl.CurrentValues.Index) = (raster, unusedColor, index);
        }
    }
}
