using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Textures;
using GlSoft.Renderer.State;
using GlSoft.Shaders.Glsl;

namespace GlSoft.OpenGL.Programs.Stages;

/// <summary>What linking cannot know about a program's samplers (OpenGL 2.1, section 2.15.4, "Validation").</summary>
internal static class SamplerRules
{
    /// <summary>Says why the stages cannot run with the context's textures, or gives null. A null stage is fixed function.</summary>
    public static string? FindFault(Context gl, StageProgram? vertex, StageProgram? fragment)
    {
        ReadOnlySpan<TextureUse> ofVertices = vertex?.Textures, ofFragments = fragment?.Textures;
        if (ofVertices.IsEmpty && ofFragments.Length <= 1)
            return null;
        Span<TextureUse?> units = stackalloc TextureUse?[GlslLimits.CombinedTextureImageUnits];
        units.Clear();
        if (!Claim(units, ofVertices) || !Claim(units, ofFragments))
            return "samplers of different types refer to one texture unit";
        if (fragment != null)
            return null;

        int used = ofVertices.Length;
        for (int unit = 0; unit < RendererLimits.TextureUnits; unit++)
        {
            if (gl.Textures.Units[unit].EnabledTexture is not { } texture)
                continue;
            if (units[unit] is { } use && use.Shape != texture.Shape)
                return "a sampler refers to a texture unit on which another target is enabled";
            used++;
        }
        return used > GlslLimits.CombinedTextureImageUnits ? "there are too many samplers and enabled texture units" : null;
    }

    private static bool Claim(Span<TextureUse?> units, ReadOnlySpan<TextureUse> uses)
    {
        foreach (TextureUse use in uses)
        {
            if ((units[use.Unit] ??= use) != use)
                return false;
        }
        return true;
    }
}
