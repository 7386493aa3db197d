using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Queries;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Rasterization;

/// <summary>Lowers, answers for and saves the state of points, lines and polygons (table 6.13).</summary>
public sealed class RasterTopic(Context gl) : IStateTopic
{
    /// <summary>Smooth points and lines may have any size in their range; this is the rasteriser's resolution.</summary>
    private const float SizeGranularity = 1f / 16;

    /// <summary>In <see cref="PolygonMode"/>'s order.</summary>
    internal static ReadOnlySpan<GLenum> PolygonModeNames => [GL_FILL, GL_LINE, GL_POINT];

    public void Apply()
    {
        ref RasterState state = ref gl.Device.ChangeRaster();
        var (x, y, width, height) = gl.Viewport.Rectangle;
        state.Viewport = new Viewport(x, y, width, height, (float)gl.Viewport.Near, (float)gl.Viewport.Far);
        state.ClampsDepth = gl.Transform.ClampsDepth;
        state.IsMultisampled = gl.Multisample.Enabled;
        state.FlatShaded = gl.Lighting.Attributes.FlatShaded;
        state.FirstVertexProvokes = state.FlatShaded && gl.Lighting.Attributes.FirstVertexProvokes;
        state.EnabledClipPlanes = gl.Transform.EnabledClipPlanes;
        if (state.EnabledClipPlanes != 0)
            state.ClipPlanes = gl.Transform.ClipPlanes;
        Lower(gl.Points, ref state.Points);
        Lower(gl.Lines, ref state.Lines);
        Lower(gl.Polygons, ref state.Polygons);
    }

    public Capability FindCapability(GLenum name) => name switch
    {
        GL_CULL_FACE => new(ref gl.Polygons.Culls, Dirty.Raster),
        GL_POINT_SMOOTH => new(ref gl.Points.Smooth, Dirty.Raster),
        GL_POINT_SPRITE => new(ref gl.Points.Sprite, Dirty.Raster),
        GL_LINE_SMOOTH => new(ref gl.Lines.Smooth, Dirty.Raster),
        GL_LINE_STIPPLE => new(ref gl.Lines.Stippled, Dirty.Raster),
        GL_POLYGON_SMOOTH => new(ref gl.Polygons.Smooth, Dirty.Raster),
        GL_POLYGON_STIPPLE => new(ref gl.Polygons.Stippled, Dirty.Raster),
        GL_POLYGON_OFFSET_FILL => new(ref gl.Polygons.OffsetsFill, Dirty.Raster),
        GL_POLYGON_OFFSET_LINE => new(ref gl.Polygons.OffsetsLines, Dirty.Raster),
        GL_POLYGON_OFFSET_POINT => new(ref gl.Polygons.OffsetsPoints, Dirty.Raster),
        _ => default,
    };

    public bool TryGet(GLenum name, Results results)
    {
        switch (name)
        {
            case GL_POINT_SIZE: results.Put(gl.Points.Size); break;
            case GL_POINT_SIZE_MIN: results.Put(gl.Points.MinSize); break;
            case GL_POINT_SIZE_MAX: results.Put(gl.Points.MaxSize); break;
            case GL_POINT_FADE_THRESHOLD_SIZE: results.Put(gl.Points.FadeThreshold); break;
            case GL_POINT_DISTANCE_ATTENUATION: results.Put(gl.Points.Attenuation); break;
            case GL_POINT_SPRITE_COORD_ORIGIN: results.Put(gl.Points.SpriteOriginIsBottom ? GL_LOWER_LEFT : GL_UPPER_LEFT); break;
            case GL_LINE_WIDTH: results.Put(gl.Lines.Width); break;
            case GL_LINE_STIPPLE_PATTERN: results.Put((int)gl.Lines.StipplePattern); break;
            case GL_LINE_STIPPLE_REPEAT: results.Put((int)gl.Lines.StippleFactor); break;
            case GL_CULL_FACE_MODE: results.Put(gl.Polygons.CulledFace); break;
            case GL_FRONT_FACE: results.Put(gl.Polygons.FrontIsClockwise ? GL_CW : GL_CCW); break;
            case GL_POLYGON_OFFSET_FACTOR: results.Put(gl.Polygons.OffsetFactor); break;
            case GL_POLYGON_OFFSET_UNITS: results.Put(gl.Polygons.OffsetUnits); break;
            case GL_POLYGON_OFFSET_BIAS_EXT: results.Put(gl.Polygons.OffsetUnits / PolygonCommands.OffsetUnitsPerBias(gl)); break;
            case GL_SUBPIXEL_BITS: results.Put(RendererLimits.SubpixelBits); break;
            case GL_ALIASED_POINT_SIZE_RANGE or GL_SMOOTH_POINT_SIZE_RANGE: results.Put(1, RendererLimits.PointSize); break;
            case GL_ALIASED_LINE_WIDTH_RANGE or GL_SMOOTH_LINE_WIDTH_RANGE: results.Put(1, RendererLimits.LineWidth); break;
            case GL_SMOOTH_POINT_SIZE_GRANULARITY or GL_SMOOTH_LINE_WIDTH_GRANULARITY: results.Put(SizeGranularity); break;
            case GL_POLYGON_MODE:
                results.Put(PolygonModeNames[(int)gl.Polygons.FrontMode]);
                results.Put(PolygonModeNames[(int)gl.Polygons.BackMode]);
                break;
            default: return false;
        }
        return true;
    }

    public SavedAttributes CreateSavedAttributes() => new Saved();

    private static void Lower(in PointAttributes points, ref PointState state)
    {
        (state.Size, state.MinSize, state.MaxSize, state.Attenuation) = (points.Size, points.MinSize, points.MaxSize, points.Attenuation);
        (state.Smooth, state.Sprite, state.FadeThreshold) = (points.Smooth, points.Sprite, points.FadeThreshold);
        (state.SpriteOriginIsBottom, state.SpriteUnits) = (points.SpriteOriginIsBottom, points.SpriteUnits);
    }

    private static void Lower(in LineAttributes lines, ref LineState state)
    {
        (state.Width, state.Smooth) = (Math.Min(lines.Width, RendererLimits.LineWidth), lines.Smooth);
        (state.Stippled, state.StipplePattern, state.StippleFactor) = (lines.Stippled, lines.StipplePattern, lines.StippleFactor);
    }

    private void Lower(in PolygonAttributes polygons, ref PolygonState state)
    {
        state.FrontIsClockwise = polygons.FrontIsClockwise;
        state.CullsFront = polygons.Culls && polygons.CulledFace != GL_BACK;
        state.CullsBack = polygons.Culls && polygons.CulledFace != GL_FRONT;
        (state.Smooth, state.Stippled) = (polygons.Smooth, polygons.Stippled);
        if (polygons.Stippled)
            state.Stipple = gl.PolygonStipple;

        // Selection ignores the polygon mode, and neither it nor feedback offsets depth (sections 5.2 and 5.3).
        bool selects = gl.Feedback.Mode == GL_SELECT, offsets = !gl.Feedback.IsActive;
        state.FrontMode = selects ? PolygonMode.Fill : polygons.FrontMode;
        state.BackMode = selects ? PolygonMode.Fill : polygons.BackMode;
        state.OffsetsFill = offsets && polygons.OffsetsFill;
        state.OffsetsLines = offsets && polygons.OffsetsLines;
        state.OffsetsPoints = offsets && polygons.OffsetsPoints;
        (state.OffsetFactor, state.OffsetUnits) = (polygons.OffsetFactor, polygons.OffsetUnits);
    }

    private sealed class Saved : SavedAttributes
    {
        private PointAttributes points;
        private LineAttributes lines;
        private PolygonAttributes polygons;
        private PolygonStipple stipple;

        public override uint Groups => GL_POINT_BIT | GL_LINE_BIT | GL_POLYGON_BIT | GL_POLYGON_STIPPLE_BIT | GL_ENABLE_BIT;

        public override void Save(Context gl, uint mask)
        {
            (points, lines, polygons) = (gl.Points, gl.Lines, gl.Polygons);
            if (Has(mask, GL_POLYGON_STIPPLE_BIT))
                stipple = gl.PolygonStipple;
        }

        public override void Restore(Context gl, uint mask)
        {
            if (Has(mask, GL_POINT_BIT))
                gl.Change(ref gl.Points, points, Dirty.Raster);
            if (Has(mask, GL_LINE_BIT))
                gl.Change(ref gl.Lines, lines, Dirty.Raster);
            if (Has(mask, GL_POLYGON_BIT))
                gl.Change(ref gl.Polygons, polygons, Dirty.Raster);
            if (Has(mask, GL_POLYGON_STIPPLE_BIT))
                gl.Change(ref gl.PolygonStipple, stipple, Dirty.Raster);
            if (Has(mask, GL_ENABLE_BIT))
                RestoreEnables(gl);
        }

        private void RestoreEnables(Context gl)
        {
            gl.Change(ref gl.Points.Smooth, points.Smooth, Dirty.Raster);
            gl.Change(ref gl.Points.Sprite, points.Sprite, Dirty.Raster);
            gl.Change(ref gl.Lines.Smooth, lines.Smooth, Dirty.Raster);
            gl.Change(ref gl.Lines.Stippled, lines.Stippled, Dirty.Raster);
            gl.Change(ref gl.Polygons.Culls, polygons.Culls, Dirty.Raster);
            gl.Change(ref gl.Polygons.Smooth, polygons.Smooth, Dirty.Raster);
            gl.Change(ref gl.Polygons.Stippled, polygons.Stippled, Dirty.Raster);
            gl.Change(ref gl.Polygons.OffsetsFill, polygons.OffsetsFill, Dirty.Raster);
            gl.Change(ref gl.Polygons.OffsetsLines, polygons.OffsetsLines, Dirty.Raster);
            gl.Change(ref gl.Polygons.OffsetsPoints, polygons.OffsetsPoints, Dirty.Raster);
        }
    }
}
