using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Textures.Environments;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures;

/// <summary>
/// What TEXTURE_BIT saves, and the texture units' part of ENABLE_BIT. Of the units that have never been active, which are all
/// alike, the first stands for the rest.
/// </summary>
internal sealed class SavedTextureAttributes : SavedAttributes
{
    private const int Shapes = TextureTarget.ShapeCount;

    private readonly UnitEnables[] enables = new UnitEnables[TextureLimits.ImageUnits];
    private SavedUnit?[]? units;
    private bool usesSharedPalette;
    private int activeUnit, unitsInUse;

    public override uint Groups => GL_TEXTURE_BIT | GL_ENABLE_BIT;

    public override void Save(Context gl, uint mask)
    {
        TextureState textures = gl.Textures;
        (usesSharedPalette, activeUnit, unitsInUse) = (textures.UsesSharedPalette, textures.ActiveUnit, textures.UnitsInUse);
        for (int i = 0; i < Math.Min(unitsInUse + 1, TextureLimits.ImageUnits); i++)
        {
            enables[i] = textures.Units[i].Enables;
            if (Has(mask, GL_TEXTURE_BIT))
                ((units ??= new SavedUnit?[TextureLimits.ImageUnits])[i] ??= new SavedUnit()).Save(textures.Units[i]);
        }
    }

    public override void Restore(Context gl, uint mask)
    {
        TextureState textures = gl.Textures;
        int finalUnit = Has(mask, GL_TEXTURE_BIT) ? activeUnit : textures.ActiveUnit;
        gl.Change(ref textures.UsesSharedPalette, usesSharedPalette, Dirty.Textures);
        for (int i = 0; i < Math.Max(textures.UnitsInUse, unitsInUse); i++)
        {
            textures.Activate(i);
            gl.Change(ref textures.Active.Enables, enables[Math.Min(i, unitsInUse)], Dirty.Textures);
            if (Has(mask, GL_TEXTURE_BIT))
                units![Math.Min(i, unitsInUse)]!.Restore(gl, textures.Active);
        }

        // A default texture may have been changed through another unit, and been bound at the push only to the unused ones.
        if (Has(mask, GL_TEXTURE_BIT) && textures.UnitsInUse < TextureLimits.ImageUnits)
            units![unitsInUse]!.Restore(gl, textures.Units[^1]);
        textures.Activate(finalUnit);
    }

    private sealed class SavedUnit
    {
        /// <summary>These hold no reference: a texture is bound again only if its name still does.</summary>
        private readonly (Texture Texture, TextureParameters Parameters)[] bindings = new (Texture, TextureParameters)[Shapes];
        private TextureEnvironment environment;
        private Four<CoordinateGeneration> generation;

        public void Save(TextureUnit unit)
        {
            (environment, generation) = (unit.Environment, unit.Generation);
            for (int shape = 0; shape < Shapes; shape++)
            {
                ref var binding = ref bindings[shape];
                if (binding.Texture != unit.Bound[shape])
                    binding.Texture = unit.Bound[shape];
                binding.Parameters = binding.Texture.Parameters;
            }
        }

        public void Restore(Context gl, TextureUnit unit)
        {
            if (!Bits.AreSame(unit.Environment, environment))
                (unit.Environment, unit.EnvironmentChanged, gl.Dirty) = (environment, true, gl.Dirty | Dirty.Textures);
            if (!Bits.AreSame(unit.Generation, generation))
                (unit.Generation, unit.GenerationChanged, gl.Dirty) = (generation, true, gl.Dirty | Dirty.Textures);
            for (int shape = 0; shape < Shapes; shape++)
            {
                // A binding whose texture has been deleted meanwhile reverts to zero, as it would have on the spot.
                Texture texture = bindings[shape].Texture;
                bool hasMoved = texture != unit.Bound[shape], isGone = hasMoved && (texture.IsDeleted || texture.Group != gl.Shared);
                if (hasMoved)
                    gl.Textures.Bind(unit, texture.Name == 0 || isGone ? gl.Textures.Defaults[shape] : texture);
                if (texture.Name == 0 || !isGone)
                    unit.Bound[shape].SetParameters(bindings[shape].Parameters);
            }
        }
    }
}
