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
        if ((ClaimUnits(units, ofVertices) ?? ClaimUnits(units, ofFragments)) is int contested)
            return $"samplers of different types refer to texture unit {contested}";
        if (fragment != null)
            return null;

        int used = ofVertices.Length;
        for (int unit = 0; unit < RendererLimits.TextureUnits; unit++)
        {
            if (gl.Textures.Units[unit].EnabledTexture is not { } texture)
                continue;
            if (units[unit] is { } use && use.Shape != texture.Shape)
                return $"a sampler refers to texture unit {unit}, on which another target is enabled";
            used++;
        }
        if (used > GlslLimits.CombinedTextureImageUnits)
            return $"the samplers and the enabled texture units come to {used}, which is more than {GlslLimits.CombinedTextureImageUnits}";
        return null;
    }

    /// <summary>Notes each use at its unit.</summary>
    /// <returns>The first unit that already has a use of another type, or null.</returns>
    private static int? ClaimUnits(Span<TextureUse?> units, ReadOnlySpan<TextureUse> uses)
    {
        foreach (TextureUse use in uses)
        {
            units[use.Unit] ??= use;
            if (units[use.Unit] != use)
                return use.Unit;
        }
        return null;
    }
}
