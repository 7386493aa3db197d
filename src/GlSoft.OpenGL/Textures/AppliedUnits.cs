using GlSoft.OpenGL.Textures.Environments;
using GlSoft.OpenGL.Textures.Objects;
using GlSoft.OpenGL.Textures.Palettes;
using GlSoft.Renderer;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures;

/// <summary>Remembers what the device's texture units were last given, and gives them only what has changed.</summary>
internal sealed class AppliedUnits(Device device, TextureUnit[] units)
{
    private readonly Applied[] applied = new Applied[units.Length];

    /// <summary>A bit for each unit that had a complete texture when the environments were last lowered.</summary>
    private int loweredWith;

    public void Update(int unitsInUse, Palette? sharedPalette, bool isTexturing)
    {
        int texturing = 0;
        for (int i = 0; i < unitsInUse; i++)
        {
            TextureUnit unit = units[i];
            if (unit.GenerationChanged || unit.Enables.Coordinates != applied[i].Coordinates)
                UpdateGeneration(i);
            if (isTexturing && unit.EnabledTexture is { } texture)
                texturing |= UpdateTexture(i, texture, sharedPalette) ? 1 << i : 0;
            else if (applied[i].Source != null)
                Release(i);
        }

        for (int i = 0; i < unitsInUse; i++)
        {
            // An environment may read other units' textures, so it depends on which of them there are.
            TextureUnit unit = units[i];
            unit.EnvironmentChanged |= texturing != loweredWith;
            if (unit.EnvironmentChanged && (texturing & (1 << i)) != 0)
                UpdateEnvironment(i, texturing);
        }
        loweredWith = texturing;
    }

    public void Release(Texture texture)
    {
        for (int i = 0; i < applied.Length; i++)
        {
            if (applied[i].Source == texture.Sampled)
                Release(i);
        }
    }

    public void ReleaseAll()
    {
        foreach (Applied unit in applied)
            unit.Chain.Release();
    }

    private void Release(int index)
    {
        ref Applied unit = ref applied[index];
        device.ChangeTextureUnit(index).Texture = default;
        unit.Chain.Release();
        (unit.Source, unit.Chain) = (null, default);
    }

    /// <summary>Returns whether the texture is complete.</summary>
    private bool UpdateTexture(int index, Texture texture, Palette? sharedPalette)
    {
        ref Applied unit = ref applied[index];
        SampledTexture source = texture.Sampled;
        source.Update(texture, units[index].Sampler, sharedPalette);
        if (unit.Source == source && unit.Version == source.Version && !units[index].EnvironmentChanged)
            return unit.Chain.Exists;

        // Another thread may change the texture before this one draws, so the chain needs a reference of its own.
        source.Chain.Block.Retain();
        unit.Chain.Release();
        ref TextureUnitState state = ref device.ChangeTextureUnit(index);
        units[index].EnvironmentChanged |= unit.BaseFormat != source.BaseFormat
            || state.Sampler.Swizzle.HasValue != source.Sampler.Swizzle.HasValue;
        (unit.Source, unit.Version, unit.Chain, unit.BaseFormat) = (source, source.Version, source.Chain, source.BaseFormat);
        state.Texture = source.Chain;
        state.Sampler = source.Sampler;
        state.Sampler.LodBias = units[index].TotalBias(source.Sampler);
        return unit.Chain.Exists;
    }

    private void UpdateEnvironment(int index, int texturing)
    {
        TextureUnit unit = units[index];
        new EnvironmentLowering(index, applied[index].BaseFormat, texturing).Lower(unit.Environment, ref device.ChangeTextureUnit(index));
        unit.EnvironmentChanged = false;
    }

    private void UpdateGeneration(int index)
    {
        TextureUnit unit = units[index];
        ref TexCoordState state = ref device.ChangeTexCoords(index);
        for (int i = 0; i < 4; i++)
        {
            ref readonly CoordinateGeneration coordinate = ref unit.Generation[i];
            state.Modes[i] = (unit.Enables.Coordinates & (1 << i)) != 0 ? CoordinateGeneration.ToTexGen(coordinate.Mode) : TexGen.None;
            state.Planes[i] = coordinate.Mode == GL_OBJECT_LINEAR ? coordinate.ObjectPlane : coordinate.EyePlane;
        }
        applied[index].Coordinates = unit.Enables.Coordinates;
        unit.GenerationChanged = false;
    }

    private struct Applied
    {
        public SampledTexture? Source;
        public MipChain Chain;
        public uint Version;
        public GLenum BaseFormat;
        public byte Coordinates;
    }
}
