using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Queries;
using GlSoft.OpenGL.Textures.Palettes;
using GlSoft.Renderer.State;
using GlSoft.Shaders.Glsl;

namespace GlSoft.OpenGL.Textures;

/// <summary>A context's texture units, its default and proxy textures, and its shared palette.</summary>
public sealed class TextureState : IStateTopic
{
    internal bool UsesSharedPalette;

    private readonly Context gl;
    private readonly Texture?[] proxies = new Texture?[TextureTarget.ShapeCount];
    private readonly AppliedUnits applied;
    private readonly AppliedShaderTextures?[] ofShaders = new AppliedShaderTextures?[2];

    public TextureState(Context gl)
    {
        this.gl = gl;
        for (int shape = 0; shape < Defaults.Length; shape++)
            Defaults[shape] = new Texture(gl.Shared, 0, (TextureShape)shape);
        for (int unit = 0; unit < Units.Length; unit++)
            Units[unit] = new TextureUnit(Defaults);
        applied = new AppliedUnits(gl.Device, Units[..TextureLimits.Units]);
    }

    public NameTable<Texture> Names => gl.Shared.Names<Texture>(ObjectKind.Texture);

    public int ActiveUnit { get; private set; }

    /// <summary>One more than the highest unit that has ever been active. All units from there on are in their initial state.</summary>
    internal int UnitsInUse { get; private set; } = 1;

    internal TextureUnit[] Units { get; } = new TextureUnit[TextureLimits.ImageUnits];

    internal TextureUnit Active => Units[ActiveUnit];

    /// <summary>The texture named 0 of each shape. These are never shared.</summary>
    internal Texture[] Defaults { get; } = new Texture[TextureTarget.ShapeCount];

    internal Palette SharedPalette { get; } = new();

    /// <summary>The palette that overrides those of the textures, if any.</summary>
    internal Palette? OverridingPalette => UsesSharedPalette ? SharedPalette : null;

    /// <summary>Brings the device's texture units and coordinate generation up to date.</summary>
    public void Apply() =>
        applied.Update(Math.Min(UnitsInUse, TextureLimits.Units), OverridingPalette, isTexturing: !gl.Format.ColorIndexed);

    /// <summary>Brings the textures that a shader stage reads up to date.</summary>
    public void ApplyToShader(ShaderStage stage, ReadOnlySpan<TextureUse> uses)
    {
        if (!uses.IsEmpty)
            ofShaders[(int)stage] ??= new AppliedShaderTextures(gl.Device, stage, Units);
        ofShaders[(int)stage]?.Update(uses, OverridingPalette);
    }

    public bool TryGet(GLenum name, Results results)
    {
        switch (name)
        {
            case GL_ACTIVE_TEXTURE: results.Put(GL_TEXTURE0 + (uint)ActiveUnit); break;
            case GL_TEXTURE_BINDING_1D: results.Put(Bound(TextureShape.Line).Name); break;
            case GL_TEXTURE_BINDING_2D: results.Put(Bound(TextureShape.Plane).Name); break;
            case GL_TEXTURE_BINDING_3D: results.Put(Bound(TextureShape.Volume).Name); break;
            case GL_TEXTURE_BINDING_RECTANGLE: results.Put(Bound(TextureShape.Rectangle).Name); break;
            case GL_TEXTURE_BINDING_CUBE_MAP: results.Put(Bound(TextureShape.Cube).Name); break;
            case GL_SAMPLER_BINDING: results.Put(Active.Sampler?.Name ?? 0); break;
            case GL_MAX_TEXTURE_UNITS or GL_MAX_TEXTURE_COORDS: results.Put(TextureLimits.Units); break;
            case GL_MAX_TEXTURE_IMAGE_UNITS: results.Put(TextureLimits.ImageUnits); break;
            case GL_MAX_TEXTURE_SIZE: results.Put(TextureLimits.SizeOf(TextureShape.Plane)); break;
            case GL_MAX_3D_TEXTURE_SIZE: results.Put(TextureLimits.SizeOf(TextureShape.Volume)); break;
            case GL_MAX_RECTANGLE_TEXTURE_SIZE: results.Put(TextureLimits.SizeOf(TextureShape.Rectangle)); break;
            case GL_MAX_CUBE_MAP_TEXTURE_SIZE: results.Put(TextureLimits.SizeOf(TextureShape.Cube)); break;
            case GL_MAX_TEXTURE_LOD_BIAS: results.Put(TextureLimits.LodBias); break;
            case GL_MAX_TEXTURE_MAX_ANISOTROPY: results.Put(RendererLimits.Anisotropy); break;
            case GL_NUM_COMPRESSED_TEXTURE_FORMATS: results.Put(GeneralCompressedFormats.Length); break;
            case GL_COMPRESSED_TEXTURE_FORMATS: results.Put(GeneralCompressedFormats); break;
            default: return false;
        }
        return true;
    }

    public Capability FindCapability(GLenum name) => name switch
    {
        >= GL_TEXTURE_GEN_S and <= GL_TEXTURE_GEN_Q => new(ref Active.Enables.Coordinates, (int)(name - GL_TEXTURE_GEN_S), Dirty.Textures),
        GL_SHARED_TEXTURE_PALETTE_EXT => new(ref UsesSharedPalette, Dirty.Textures),
        _ when TextureTarget.Of(name) is { IsBinding: true } target => new(ref Active.Enables.Targets, (int)target.Shape, Dirty.Textures),
        _ => default,
    };

    public SavedAttributes CreateSavedAttributes() => new SavedTextureAttributes();

    /// <summary>The textures named 0 stay with a context that changes its share group.</summary>
    public void FollowShareGroup()
    {
        foreach (Texture texture in Defaults)
            texture.Group = gl.Shared;
    }

    public void Dispose()
    {
        applied.ReleaseAll();
        foreach (AppliedShaderTextures? stage in ofShaders)
            stage?.ReleaseAll();
        SharedPalette.Dispose();
        foreach (TextureUnit unit in Units)
        {
            foreach (Texture texture in unit.Bound)
                texture.Release();
        }
        foreach (Texture texture in Defaults)
            texture.Release();
    }

    internal void Activate(int unit) => (ActiveUnit, UnitsInUse) = (unit, Math.Max(UnitsInUse, unit + 1));

    /// <summary>The higher units have no coordinates, and so no matrix or generation (OpenGL 2.1, sections 2.11.2 and 6.1.2).</summary>
    internal bool CheckHasCoordinates() =>
        ActiveUnit < TextureLimits.Units
        || gl.Refuse(GL_INVALID_OPERATION, $"the active texture unit, {ActiveUnit}, has no texture coordinates");

    /// <summary>The same for a state variable or a capability, where it is one that belongs to a set of coordinates.</summary>
    internal bool CheckHasState(GLenum name) =>
        ActiveUnit < TextureLimits.Units
        || name is not (GL_TEXTURE_MATRIX or GL_TRANSPOSE_TEXTURE_MATRIX or GL_TEXTURE_STACK_DEPTH or GL_CURRENT_TEXTURE_COORDS
            or GL_CURRENT_RASTER_TEXTURE_COORDS or (>= GL_TEXTURE_GEN_S and <= GL_TEXTURE_GEN_Q))
        || CheckHasCoordinates();

    internal Texture Bound(TextureShape shape) => Active.Bound[(int)shape];

    /// <summary>The active unit's texture, or the proxy, that a valid target names.</summary>
    internal Texture Find(TextureTarget target) =>
        target.IsProxy ? proxies[(int)target.Shape] ??= new Texture(gl.Shared, 0, target.Shape) : Bound(target.Shape);

    internal void Bind(TextureUnit unit, Texture texture)
    {
        NamedObject.Assign(ref unit.Bound[(int)texture.Shape], texture);
        gl.Dirty |= Dirty.Textures;
    }

    /// <summary>Lets go of this context's own references to a texture's images, before they are written or deleted.</summary>
    internal void Withdraw(Texture texture)
    {
        applied.Release(texture);
        foreach (AppliedShaderTextures? stage in ofShaders)
            stage?.Release(texture);
        gl.Dirty |= Dirty.Textures;
    }

    /// <summary>DXT1 with alpha and the sRGB formats are not for general use, as their extensions say.</summary>
    private static ReadOnlySpan<int> GeneralCompressedFormats =>
        [(int)GL_COMPRESSED_RGB_S3TC_DXT1_EXT, (int)GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, (int)GL_COMPRESSED_RGBA_S3TC_DXT5_EXT];
}
