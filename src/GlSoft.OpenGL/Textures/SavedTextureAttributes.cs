using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Textures.Environments;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures;

/// <summary>What TEXTURE_BIT saves, and the texture units' part of ENABLE_BIT.</summary>
internal sealed class SavedTextureAttributes : SavedAttributes
{
    private const int Shapes = TextureTarget.ShapeCount;

    private Eight<UnitEnables> enables;
    private Eight<TextureEnvironment> environments;
    private Eight<Four<CoordinateGeneration>> generation;
    private Binding[]? bindings;
    private bool usesSharedPalette;
    private int activeUnit;

    public override void Save(Context gl, uint mask)
    {
        if (!Has(mask, GL_TEXTURE_BIT | GL_ENABLE_BIT))
            return;
        TextureState textures = gl.Textures;
        (usesSharedPalette, activeUnit) = (textures.UsesSharedPalette, textures.ActiveUnit);
        for (int i = 0; i < TextureLimits.Units; i++)
        {
            enables[i] = textures.Units[i].Enables;
            if (Has(mask, GL_TEXTURE_BIT))
                SaveUnit(i, textures.Units[i]);
        }
    }

    public override void Restore(Context gl, uint mask)
    {
        if (!Has(mask, GL_TEXTURE_BIT | GL_ENABLE_BIT))
            return;
        TextureState textures = gl.Textures;
        textures.UsesSharedPalette = usesSharedPalette;
        for (int i = 0; i < TextureLimits.Units; i++)
        {
            textures.Units[i].Enables = enables[i];
            if (Has(mask, GL_TEXTURE_BIT))
                RestoreUnit(gl, i, textures.Units[i]);
        }
        if (Has(mask, GL_TEXTURE_BIT))
            textures.ActiveUnit = activeUnit;
        gl.Dirty |= Dirty.Textures;
    }

    private void SaveUnit(int index, TextureUnit unit)
    {
        bindings ??= new Binding[TextureLimits.Units * Shapes];
        environments[index] = unit.Environment;
        generation[index] = unit.Generation;
        for (int shape = 0; shape < Shapes; shape++)
            bindings[(index * Shapes) + shape] = new Binding { Texture = unit.Bound[shape], Parameters = unit.Bound[shape].Parameters };
    }

    private void RestoreUnit(Context gl, int index, TextureUnit unit)
    {
        unit.EnvironmentChanged |= !PlainData.AreSame(unit.Environment, environments[index]);
        unit.GenerationChanged |= !PlainData.AreSame(unit.Generation, generation[index]);
        unit.Environment = environments[index];
        unit.Generation = generation[index];
        for (int shape = 0; shape < Shapes; shape++)
        {
            // A binding whose texture has been deleted meanwhile reverts to zero, as it would have on the spot.
            ref readonly Binding saved = ref bindings![(index * Shapes) + shape];
            Texture texture = saved.Texture;
            bool isGone = texture != unit.Bound[shape] && (texture.IsDeleted || texture.Group != gl.Shared);
            gl.Textures.Bind(unit, texture.Name == 0 || isGone ? gl.Textures.Defaults[shape] : texture);
            if (texture.Name == 0 || !isGone)
                unit.Bound[shape].SetParameters(saved.Parameters);
        }
    }

    private struct Binding
    {
        /// <summary>Holds no reference: it is bound again only if its name still does.</summary>
        public Texture Texture;
        public TextureParameters Parameters;
    }
}
