using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Queries;
using GlSoft.Renderer.State;
using GlSoft.Shaders.Assembly;

namespace GlSoft.OpenGL.Transform;

/// <summary>The matrix stacks, and with them the rest of the transformation state (table 6.9).</summary>
public sealed class MatrixState : IStateTopic
{
    public const int ProgramMatrices = AssemblyLimits.ProgramMatrices, ProgramMatrixDepth = 4;

    private const int ModelViewDepth = 64, ProjectionDepth = 32, TextureDepth = 10, ColorDepth = 10;

    private readonly Context gl;
    private readonly MatrixStack[] textures = new MatrixStack[RendererLimits.TextureUnits];
    private Eight<MatrixStack?> ofPrograms;

    public MatrixState(Context gl)
    {
        this.gl = gl;
        foreach (ref MatrixStack stack in textures.AsSpan())
            stack = new MatrixStack(TextureDepth, Dirty.TextureMatrices);
    }

    public MatrixStack ModelView { get; } = new(ModelViewDepth, Dirty.Transform);

    public MatrixStack Projection { get; } = new(ProjectionDepth, Dirty.Transform);

    public MatrixStack Color { get; } = new(ColorDepth, Dirty.None);

    /// <summary>The active texture unit's.</summary>
    public MatrixStack Texture => textures[gl.Textures.ActiveUnit];

    /// <summary>The one that the matrix mode chooses. Where the active texture unit has none, the error is recorded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixStack? FindCurrent() => gl.Transform.MatrixMode == GL_MODELVIEW ? ModelView : FindOtherCurrent();

    public MatrixStack TextureOf(int unit) => textures[unit];

    /// <summary>One of ARB_vertex_program's, which only programs read.</summary>
    public MatrixStack ProgramMatrix(int index) => ofPrograms[index] ??= new MatrixStack(ProgramMatrixDepth, Dirty.TextureMatrices);

    public void ApplyTransform()
    {
        ref TransformState state = ref gl.Device.ChangeTransform();
        state.ModelView = ModelView.Top;
        state.Projection = Projection.Top;
        state.Normals = gl.Transform.Normalizes ? NormalScaling.Normalize
            : gl.Transform.RescalesNormals ? NormalScaling.Rescale
            : NormalScaling.None;
    }

    public void ApplyTextureMatrices()
    {
        for (int unit = 0; unit < RendererLimits.TextureUnits; unit++)
            gl.Device.ChangeTexCoords(unit).Matrix = textures[unit].Top;
    }

    public Capability FindCapability(GLenum name) => name switch
    {
        GL_NORMALIZE => new(ref gl.Transform.Normalizes, Dirty.Transform),
        GL_RESCALE_NORMAL => new(ref gl.Transform.RescalesNormals, Dirty.Transform),
        GL_DEPTH_CLAMP => new(ref gl.Transform.ClampsDepth, Dirty.Raster),
        GL_RASTER_POSITION_UNCLIPPED_IBM => new(ref gl.Transform.KeepsRasterPosition),
        >= GL_CLIP_PLANE0 and < GL_CLIP_PLANE0 + RendererLimits.ClipPlanes =>
            new(ref gl.Transform.EnabledClipPlanes, (int)(name - GL_CLIP_PLANE0), Dirty.Raster),
        _ => default,
    };

    public bool TryGet(GLenum name, Results results)
    {
        var (x, y, width, height) = gl.Viewport.Rectangle;
        switch (name)
        {
            case GL_MATRIX_MODE: results.Put(gl.Transform.MatrixMode); break;
            case GL_MODELVIEW_MATRIX: results.Put(ModelView.Top); break;
            case GL_PROJECTION_MATRIX: results.Put(Projection.Top); break;
            case GL_TEXTURE_MATRIX: results.Put(Texture.Top); break;
            case GL_COLOR_MATRIX: results.Put(Color.Top); break;
            case GL_TRANSPOSE_MODELVIEW_MATRIX: PutTransposed(ModelView, results); break;
            case GL_TRANSPOSE_PROJECTION_MATRIX: PutTransposed(Projection, results); break;
            case GL_TRANSPOSE_TEXTURE_MATRIX: PutTransposed(Texture, results); break;
            case GL_TRANSPOSE_COLOR_MATRIX: PutTransposed(Color, results); break;
            case GL_MODELVIEW_STACK_DEPTH: results.Put(ModelView.Depth); break;
            case GL_PROJECTION_STACK_DEPTH: results.Put(Projection.Depth); break;
            case GL_TEXTURE_STACK_DEPTH: results.Put(Texture.Depth); break;
            case GL_COLOR_MATRIX_STACK_DEPTH: results.Put(Color.Depth); break;
            case GL_MAX_MODELVIEW_STACK_DEPTH: results.Put(ModelViewDepth); break;
            case GL_MAX_PROJECTION_STACK_DEPTH: results.Put(ProjectionDepth); break;
            case GL_MAX_TEXTURE_STACK_DEPTH: results.Put(TextureDepth); break;
            case GL_MAX_COLOR_MATRIX_STACK_DEPTH: results.Put(ColorDepth); break;
            case GL_MAX_PROGRAM_MATRICES_ARB: results.Put(ProgramMatrices); break;
            case GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB: results.Put(ProgramMatrixDepth); break;
            case GL_CURRENT_MATRIX_ARB or GL_TRANSPOSE_CURRENT_MATRIX_ARB or GL_CURRENT_MATRIX_STACK_DEPTH_ARB:
                PutCurrent(name, results);
                break;
            case GL_MAX_CLIP_PLANES: results.Put(gl.Capabilities.Limits.ClipPlanes); break;
            case GL_MAX_VIEWPORT_DIMS: results.Put(RendererLimits.TargetSize, RendererLimits.TargetSize); break;
            case GL_VIEWPORT: results.Put(x, y, width, height); break;
            case GL_DEPTH_RANGE:
                results.PutNormalized(gl.Viewport.Near);
                results.PutNormalized(gl.Viewport.Far);
                break;
            default: return false;
        }
        return true;
    }

    public SavedAttributes CreateSavedAttributes() => new Saved();

    private static void PutTransposed(MatrixStack stack, Results results) => results.Put(Matrix4x4.Transpose(stack.Top));

    private MatrixStack? FindOtherCurrent() => gl.Transform.MatrixMode switch
    {
        GL_PROJECTION => Projection,
        GL_TEXTURE => gl.Textures.CheckHasCoordinates() ? Texture : null,
        GL_COLOR => Color,
        var mode => ProgramMatrix((int)(mode - GL_MATRIX0_ARB)),
    };

    private void PutCurrent(GLenum name, Results results)
    {
        if (FindCurrent() is not { } stack)
            return;
        if (name == GL_CURRENT_MATRIX_STACK_DEPTH_ARB)
            results.Put(stack.Depth);
        else
            results.Put(name == GL_CURRENT_MATRIX_ARB ? stack.Top : Matrix4x4.Transpose(stack.Top));
    }

    private sealed class Saved : SavedAttributes
    {
        private TransformAttributes transform;
        private ViewportAttributes viewport;

        public override uint Groups => GL_VIEWPORT_BIT | GL_TRANSFORM_BIT | GL_ENABLE_BIT;

        public override void Save(Context gl, uint mask) => (transform, viewport) = (gl.Transform, gl.Viewport);

        public override void Restore(Context gl, uint mask)
        {
            if (Has(mask, GL_VIEWPORT_BIT))
                gl.Change(ref gl.Viewport, viewport, Dirty.Raster);
            if (Has(mask, GL_TRANSFORM_BIT))
            {
                gl.Transform.MatrixMode = transform.MatrixMode;
                gl.Change(ref gl.Transform.ClipPlanes, transform.ClipPlanes, Dirty.Raster);
            }
            if (Has(mask, GL_TRANSFORM_BIT | GL_ENABLE_BIT))
            {
                gl.Change(ref gl.Transform.Normalizes, transform.Normalizes, Dirty.Transform);
                gl.Change(ref gl.Transform.RescalesNormals, transform.RescalesNormals, Dirty.Transform);
                gl.Change(ref gl.Transform.ClampsDepth, transform.ClampsDepth, Dirty.Raster);
                gl.Change(ref gl.Transform.EnabledClipPlanes, transform.EnabledClipPlanes, Dirty.Raster);
                gl.Transform.KeepsRasterPosition = transform.KeepsRasterPosition;
            }
        }
    }
}
