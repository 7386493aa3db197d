using System.Numerics;
using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Queries;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Lighting;

/// <summary>LIGHTING_BIT, but for the materials, which can change with each vertex and so are kept with the current values.</summary>
public struct LightingAttributes()
{
    public bool Enabled, TwoSided, LocalViewer, SeparateSpecular, FlatShaded, FirstVertexProvokes, TracksColor;
    public byte EnabledLights;
    public GLenum TrackedFace = GL_FRONT_AND_BACK, TrackedProperty = GL_AMBIENT_AND_DIFFUSE;
    public Vector4 SceneAmbient = new(0.2f, 0.2f, 0.2f, 1);
    public Eight<Light> Lights;
}

/// <summary>The lighting state (tables 6.10 to 6.12).</summary>
public sealed class LightState : IStateTopic
{
    /// <summary>The highest shininess, and the highest exponent of a spotlight.</summary>
    public const int HighestExponent = 128;

    public LightingAttributes Attributes = new();

    private readonly Context gl;

    /// <summary>Table 2.10's defaults.</summary>
    public LightState(Context gl)
    {
        this.gl = gl;
        ((Span<Light>)Attributes.Lights).Fill(new Light
        {
            Ambient = Vector4.UnitW,
            Diffuse = Vector4.UnitW,
            Specular = Vector4.UnitW,
            Position = Vector4.UnitZ,
            SpotDirection = new Vector3(0, 0, -1),
            SpotCutoff = 180,
            ConstantAttenuation = 1,
        });
        Attributes.Lights[0].Diffuse = Attributes.Lights[0].Specular = Vector4.One;
        Materials.Reset(gl.Batch);
    }

    /// <summary>A bit for each material attribute that follows the current colour.</summary>
    public ulong Tracked => Attributes.TracksColor && !gl.IsColorIndexed
        ? Materials.AttributesOf(Attributes.TrackedFace, Attributes.TrackedProperty)
        : 0;

    /// <summary>
    /// Copies the current colour to the materials that follow it (section 2.14.3). The renderer tracks the colour by itself, so
    /// this is needed only before the materials are read or tracking changes, and Color does not pay for it.
    /// </summary>
    public void SettleTrackedMaterials()
    {
        if (Tracked == 0)
            return;
        gl.FlushVertices();
        Vector4 color = gl.Batch[VertexAttribute.Color];
        for (ulong rest = Tracked; rest != 0; rest &= rest - 1)
            gl.Change(ref gl.Batch[(VertexAttribute)BitOperations.TrailingZeroCount(rest)], color, Dirty.Lighting);
    }

    public void Apply()
    {
        ref LightingState state = ref gl.Device.ChangeLighting();
        state.Enabled = Attributes.Enabled;
        if (!state.Enabled)
            return;
        (state.TwoSided, state.LocalViewer) = (Attributes.TwoSided, Attributes.LocalViewer);
        state.SeparateSpecular = Attributes.SeparateSpecular && !gl.IsColorIndexed;
        state.TracksColor = (MaterialProperties)(Tracked >> (int)VertexAttribute.FrontAmbient);
        state.SceneAmbient = Attributes.SceneAmbient;
        state.Front = Materials.Read(gl.Batch, VertexAttribute.FrontAmbient, VertexAttribute.FrontShininess);
        state.Back = Materials.Read(gl.Batch, VertexAttribute.BackAmbient, VertexAttribute.BackShininess);
        state.EnabledLights = Attributes.EnabledLights;
        for (uint rest = state.EnabledLights; rest != 0; rest &= rest - 1)
        {
            int light = BitOperations.TrailingZeroCount(rest);
            state.Lights[light] = Attributes.Lights[light];
        }
    }

    /// <summary>Lighting also decides whether colours are summed (section 3.9).</summary>
    public Capability FindCapability(GLenum name) => name switch
    {
        GL_LIGHTING => new(ref Attributes.Enabled, Dirty.Lighting | Dirty.Fragments),
        GL_COLOR_MATERIAL => new(ref Attributes.TracksColor, Dirty.Lighting),
        >= GL_LIGHT0 and < GL_LIGHT0 + RendererLimits.Lights => new(ref Attributes.EnabledLights, (int)(name - GL_LIGHT0), Dirty.Lighting),
        _ => default,
    };

    public bool TryGet(GLenum name, Results results)
    {
        switch (name)
        {
            case GL_SHADE_MODEL: results.Put(Attributes.FlatShaded ? GL_FLAT : GL_SMOOTH); break;
            case GL_COLOR_MATERIAL_FACE: results.Put(Attributes.TrackedFace); break;
            case GL_COLOR_MATERIAL_PARAMETER: results.Put(Attributes.TrackedProperty); break;
            case GL_LIGHT_MODEL_AMBIENT: results.PutColor(Attributes.SceneAmbient); break;
            case GL_LIGHT_MODEL_LOCAL_VIEWER: results.Put(Attributes.LocalViewer); break;
            case GL_LIGHT_MODEL_TWO_SIDE: results.Put(Attributes.TwoSided); break;
            case GL_LIGHT_MODEL_COLOR_CONTROL:
                results.Put(Attributes.SeparateSpecular ? GL_SEPARATE_SPECULAR_COLOR : GL_SINGLE_COLOR);
                break;
            case GL_PROVOKING_VERTEX:
                results.Put(Attributes.FirstVertexProvokes ? GL_FIRST_VERTEX_CONVENTION : GL_LAST_VERTEX_CONVENTION);
                break;
            case GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION: results.Put(false); break;
            case GL_MAX_LIGHTS: results.Put(gl.Capabilities.Limits.Lights); break;
            case GL_MAX_SHININESS_NV or GL_MAX_SPOT_EXPONENT_NV: results.Put(HighestExponent); break;
            default: return false;
        }
        return true;
    }

    public SavedAttributes CreateSavedAttributes() => new Saved();

    private sealed class Saved : SavedAttributes
    {
        private const int FirstMaterial = (int)VertexAttribute.FrontAmbient;

        private LightingAttributes saved;
        private PerAttribute<Vector4> materials;

        public override uint Groups => GL_LIGHTING_BIT | GL_ENABLE_BIT;

        public override void Save(Context gl, uint mask)
        {
            ref LightingAttributes lighting = ref gl.Lighting.Attributes;
            (saved.Enabled, saved.TracksColor, saved.EnabledLights) = (lighting.Enabled, lighting.TracksColor, lighting.EnabledLights);
            if (!Has(mask, GL_LIGHTING_BIT))
                return;
            gl.Lighting.SettleTrackedMaterials();
            saved = lighting;
            gl.Batch.Inputs.Constants[FirstMaterial..].CopyTo(materials[FirstMaterial..]);
        }

        public override void Restore(Context gl, uint mask)
        {
            ref LightingAttributes lighting = ref gl.Lighting.Attributes;
            if (Has(mask, GL_LIGHTING_BIT))
            {
                gl.Change(ref lighting, saved, Dirty.Lighting | Dirty.Raster | Dirty.Fragments);
                for (int attribute = FirstMaterial; attribute < (int)VertexAttribute.Count; attribute++)
                    gl.Change(ref gl.Batch.Inputs.Constants[attribute], materials[attribute], Dirty.Lighting);
                return;
            }
            if (!saved.TracksColor)
                gl.Lighting.SettleTrackedMaterials();
            gl.Change(ref lighting.Enabled, saved.Enabled, Dirty.Lighting | Dirty.Fragments);
            gl.Change(ref lighting.TracksColor, saved.TracksColor, Dirty.Lighting);
            gl.Change(ref lighting.EnabledLights, saved.EnabledLights, Dirty.Lighting);
        }
    }
}
