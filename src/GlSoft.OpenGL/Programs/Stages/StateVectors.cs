using System.Numerics;
using System.Runtime.Intrinsics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Rasterization;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.State;
using GlSoft.Shaders;

namespace GlSoft.OpenGL.Programs.Stages;

/// <summary>Reads the OpenGL state that shaders see (GLSL 1.20, section 7.5; ARB_vertex_program, section 2.14.3.2).</summary>
internal static class StateVectors
{
    public static Dirty DependenciesOf(ReadOnlySpan<StateBinding> bindings)
    {
        Dirty dependencies = Dirty.None;
        foreach (StateBinding binding in bindings)
            dependencies |= DependenciesOf(binding.State.Item);
        return dependencies;
    }

    /// <summary>Writes the vectors that the dirty state can have changed, and says whether any did change.</summary>
    public static bool Write(Context gl, ReadOnlySpan<StateBinding> bindings, Dirty dirty, Span<float> uniforms)
    {
        bool changed = false;
        StateVector? lastMatrix = null;
        Matrix4x4 rows = default;
        foreach (var (state, offset) in bindings)
        {
            if ((dirty & DependenciesOf(state.Item)) == 0)
                continue;

            // A matrix's rows usually follow each other, so it is worked out once for them all.
            bool isRow = IsMatrixRow(state.Item);
            StateVector firstRow = state with { Part = 0 };
            if (isRow && lastMatrix != firstRow)
            {
                lastMatrix = firstRow;
                rows = RowsOf(gl, state);
            }
            Vector4 value = isRow ? rows[state.Part] : Read(gl, state);
            Span<float> place = uniforms.Slice(offset, 4);
            changed |= !HaveSameBits(value, new Vector4(place));
            value.CopyTo(place);
        }
        return changed;
    }

    private static bool IsMatrixRow(StateItem item) => item is >= StateItem.ModelViewMatrix and <= StateItem.ProgramMatrix;

    /// <summary>Unlike a comparison of floats, this sees the sign of zero and takes a NaN as equal to itself.</summary>
    private static bool HaveSameBits(Vector4 a, Vector4 b) => a.AsVector128().AsInt32() == b.AsVector128().AsInt32();

    private static Dirty DependenciesOf(StateItem item) => item switch
    {
        StateItem.ModelViewMatrix or StateItem.ProjectionMatrix or StateItem.ModelViewProjectionMatrix => Dirty.Transform,
        StateItem.NormalScale => Dirty.Transform,
        StateItem.TextureMatrix or StateItem.ProgramMatrix => Dirty.TextureMatrices,
        >= StateItem.MaterialAmbient and <= StateItem.LightProductSpecular => Dirty.Lighting | Dirty.TrackedColor,
        >= StateItem.LightAmbient and <= StateItem.LightModelAmbient => Dirty.Lighting,
        StateItem.EyePlane or StateItem.ObjectPlane or StateItem.TextureEnvironmentColor => Dirty.Textures,
        StateItem.FogColor or StateItem.FogParameters => Dirty.Fragments,
        StateItem.FramebufferHeight => Dirty.Framebuffer,
        _ => Dirty.Raster,
    };

    /// <summary>The stacks keep matrices transposed, so a row of theirs is a column of OpenGL's.</summary>
    private static Matrix4x4 RowsOf(Context gl, StateVector state)
    {
        Matrix4x4 columns = state.Item switch
        {
            StateItem.ModelViewMatrix => gl.Matrices.ModelView.Top,
            StateItem.ProjectionMatrix => gl.Matrices.Projection.Top,
            StateItem.ModelViewProjectionMatrix => gl.Matrices.ModelView.Top * gl.Matrices.Projection.Top,
            StateItem.TextureMatrix => gl.Matrices.TextureOf(state.Index).Top,
            _ => gl.Matrices.ProgramMatrix(state.Index).Top,
        };
        if ((state.Form & MatrixForm.Inverse) != 0)
            columns = Inverse(columns);
        return (state.Form & MatrixForm.Transpose) != 0 ? columns : Matrix4x4.Transpose(columns);
    }

    /// <summary>The inverse of a singular matrix is undefined. The identity keeps what is drawn with it finite.</summary>
    private static Matrix4x4 Inverse(in Matrix4x4 matrix) => Matrix4x4.Invert(matrix, out Matrix4x4 inverse) ? inverse : Matrix4x4.Identity;

    private static Vector4 Read(Context gl, StateVector state)
    {
        ref PointAttributes points = ref gl.Points;
        float near = (float)gl.Viewport.Near, far = (float)gl.Viewport.Far;
        float fogDepth = gl.Fog.End - gl.Fog.Start;
        return state.Item switch
        {
            StateItem.MaterialAmbient => Material(gl, VertexAttribute.FrontAmbient, state.Part),
            StateItem.MaterialDiffuse => Material(gl, VertexAttribute.FrontDiffuse, state.Part),
            StateItem.MaterialSpecular => Material(gl, VertexAttribute.FrontSpecular, state.Part),
            StateItem.MaterialEmission => Material(gl, VertexAttribute.FrontEmission, state.Part),
            StateItem.MaterialShininess => Scalar(gl.Batch[VertexAttribute.FrontShininess + state.Part].X),
            StateItem.SceneColor => SceneColor(gl, state.Part),
            >= StateItem.LightProductAmbient and <= StateItem.LightHalfVector =>
                OfLight(gl, gl.Lighting.Attributes.Lights[state.Index], state),
            StateItem.LightModelAmbient => gl.Lighting.Attributes.SceneAmbient,
            StateItem.EyePlane => gl.Textures.Units[state.Index].Generation[state.Part].EyePlane,
            StateItem.ObjectPlane => gl.Textures.Units[state.Index].Generation[state.Part].ObjectPlane,
            StateItem.TextureEnvironmentColor => gl.Framebuffers.ClampLikeFragments(gl.Textures.Units[state.Index].Environment.Color),
            StateItem.FogColor => gl.Framebuffers.ClampLikeFragments(gl.Fog.Color),
            StateItem.FogParameters => new Vector4(gl.Fog.Density, gl.Fog.Start, gl.Fog.End, 1 / fogDepth),
            StateItem.ClipPlane => gl.Transform.ClipPlanes[state.Index],
            StateItem.PointSize => new Vector4(points.Size, points.MinSize, points.MaxSize, points.FadeThreshold),
            StateItem.PointAttenuation => new Vector4(points.Attenuation, 1),
            StateItem.DepthRange => new Vector4(near, far, far - near, 1),
            StateItem.FramebufferHeight => Scalar(gl.Framebuffers.Target.Bounds.Height),
            _ => Scalar(NormalScale(gl)),
        };
    }

    private static Vector4 OfLight(Context gl, in Light light, StateVector state) => state.Item switch
    {
        StateItem.LightProductAmbient => (light.Ambient with { W = 1 }) * Material(gl, VertexAttribute.FrontAmbient, state.Part),
        StateItem.LightProductDiffuse => (light.Diffuse with { W = 1 }) * Material(gl, VertexAttribute.FrontDiffuse, state.Part),
        StateItem.LightProductSpecular => (light.Specular with { W = 1 }) * Material(gl, VertexAttribute.FrontSpecular, state.Part),
        StateItem.LightAmbient => light.Ambient,
        StateItem.LightDiffuse => light.Diffuse,
        StateItem.LightSpecular => light.Specular,
        StateItem.LightPosition => light.Position,
        StateItem.LightAttenuation =>
            new Vector4(light.ConstantAttenuation, light.LinearAttenuation, light.QuadraticAttenuation, light.SpotExponent),
        StateItem.LightSpotDirection => new Vector4(light.SpotDirection, float.CosPi(light.SpotCutoff / 180)),
        StateItem.LightSpotCutoff => Scalar(light.SpotCutoff),
        _ => new Vector4(HalfVector(light), 1),
    };

    /// <summary>The ambient, diffuse, specular or emitted colour of a face, which may follow the current colour.</summary>
    private static Vector4 Material(Context gl, VertexAttribute ofFront, int face)
    {
        const int AttributesPerFace = VertexAttribute.BackAmbient - VertexAttribute.FrontAmbient;
        VertexAttribute attribute = ofFront + (AttributesPerFace * face);
        bool followsColor = (gl.Lighting.Tracked & (1ul << (int)attribute)) != 0;
        return gl.Batch[followsColor ? VertexAttribute.Color : attribute];
    }

    private static Vector4 SceneColor(Context gl, int face)
    {
        Vector4 ambient = Material(gl, VertexAttribute.FrontAmbient, face) * gl.Lighting.Attributes.SceneAmbient;
        Vector4 color = Material(gl, VertexAttribute.FrontEmission, face) + ambient;
        return color with { W = Material(gl, VertexAttribute.FrontDiffuse, face).W };
    }

    /// <summary>The direction halfway between the light's and that of a viewer at infinity.</summary>
    private static Vector3 HalfVector(in Light light) => Normalize(Normalize(light.Position.AsVector3()) + Vector3.UnitZ);

    /// <summary>The factor of RESCALE_NORMAL (OpenGL 2.1, section 2.11.3).</summary>
    private static float NormalScale(Context gl)
    {
        Matrix4x4 inverse = Inverse(gl.Matrices.ModelView.Top);
        float length = new Vector3(inverse.M13, inverse.M23, inverse.M33).Length();
        return length > 0 ? 1 / length : 1;
    }

    private static Vector4 Scalar(float value) => new(value, 0, 0, 1);

    /// <summary>A vector of no length stays as it is.</summary>
    private static Vector3 Normalize(Vector3 vector)
    {
        float length = vector.Length();
        return length > 0 ? vector / length : vector;
    }
}
