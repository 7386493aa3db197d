using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Transform;
using GlSoft.OpenGL.Vertices;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Rasterization;

/// <summary>
/// A raster position that is only transformed and clipped, as that of text nearly always is. That is far less work than starting the
/// renderer's pipeline for one vertex.
/// </summary>
internal static class PlainRasterPosition
{
    /// <summary>As in the renderer, a vertex that is closer to w = 0 is clipped.</summary>
    private const float LeastW = 1e-20f;

    public static bool Suffices(Context gl)
    {
        bool generates = false;
        for (int unit = 0; unit < gl.Textures.UnitsInUse; unit++)
            generates |= gl.Textures.Units[unit].Enables.Coordinates != 0;
        return !generates && !gl.Programs.ShadesVertices && !gl.Lighting.Attributes.Enabled;
    }

    /// <summary>Sets the raster position's vertex and its valid bit.</summary>
    public static void Process(Context gl, Vector4 position, Vector4 eye)
    {
        Vector4 clip = Vector4.Transform(position, gl.Matrices.ModelView.Top * gl.Matrices.Projection.Top);
        gl.Raster.IsValid = IsInside(gl.Transform, clip, eye);
        if (!gl.Raster.IsValid)
            return;

        var (x, y, width, height) = gl.Viewport.Rectangle;
        var (near, far) = ((float)gl.Viewport.Near, (float)gl.Viewport.Far);
        Vector4 unit = ((clip / clip.W) + Vector4.One) * 0.5f;
        ref WindowVertex vertex = ref gl.Raster.Vertex;
        vertex.Position = new Vector4(x + (unit.X * width), y + (unit.Y * height), near + (Clamp.ToUnit(unit.Z) * (far - near)), clip.W);
        TakeCurrentValues(gl);

        // The matrices of units that have never been active are still the identity.
        for (int i = 0; i < Math.Min(gl.Textures.UnitsInUse, RendererLimits.TextureUnits); i++)
            vertex.TexCoords[i] = Vector4.Transform(vertex.TexCoords[i], gl.Matrices.TextureOf(i).Top);
    }

    public static void TakeCurrentValues(Context gl)
    {
        ref WindowVertex vertex = ref gl.Raster.Vertex;
        VertexBatch current = gl.Batch;
        Vector4 color = current[VertexAttribute.Color], secondaryColor = current[VertexAttribute.SecondaryColor];
        bool clamps = !gl.IsColorIndexed && gl.Framebuffers.ClampsVertexColors;
        vertex.Color = clamps ? Clamp.ToUnit(color) : color;
        vertex.SecondaryColor = clamps ? Clamp.ToUnit(secondaryColor) : secondaryColor;
        current.Inputs.Constants[(int)VertexAttribute.TexCoord0..(int)VertexAttribute.Generic0].CopyTo(vertex.TexCoords);
    }

    /// <summary>Each test fails for NaN.</summary>
    private static bool IsInside(in TransformAttributes transform, Vector4 clip, Vector4 eye)
    {
        Vector4 extent = Vector4.Abs(clip);
        float side = transform.KeepsRasterPosition ? float.MaxValue : clip.W;
        bool isInside = clip.W is >= LeastW and <= float.MaxValue && extent.X <= side && extent.Y <= side
            && extent.Z <= (transform.ClampsDepth ? float.MaxValue : clip.W);
        for (uint rest = transform.EnabledClipPlanes; rest != 0; rest &= rest - 1)
            isInside &= Vector4.Dot(transform.ClipPlanes[BitOperations.TrailingZeroCount(rest)], eye) >= 0;
        return isInside;
    }
}
