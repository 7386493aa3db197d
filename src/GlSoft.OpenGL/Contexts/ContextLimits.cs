using GlSoft.OpenGL.Framebuffers;
using GlSoft.OpenGL.Textures;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Contexts;

/// <summary>The limits that differ between APIs. State is always sized for the renderer's own, which none of these exceeds.</summary>
/// <param name="ClipPlanes">Clip planes, or clip distances.</param>
/// <param name="Lights">The lights of fixed function.</param>
/// <param name="TextureUnits">The units that ActiveTexture can select.</param>
/// <param name="DrawBuffers">The colour buffers that one draw can write.</param>
public readonly record struct ContextLimits(int ClipPlanes, int Lights, int TextureUnits, int DrawBuffers)
{
    /// <summary>OpenGL ES 1.1 has names for six planes only, and the guards refuse a constant that has no name.</summary>
    private const int Es1ClipPlanes = 6;

    internal static ContextLimits Of(Api api, ApiVersion version)
    {
        var all = new ContextLimits(
            RendererLimits.ClipPlanes, RendererLimits.Lights, TextureLimits.ImageUnits, FramebufferState.DrawBuffers);
        return api switch
        {
            Api.Compatibility => all,
            Api.Core => all with { Lights = 0 },
            Api.Es1 => all with { ClipPlanes = Es1ClipPlanes, TextureUnits = TextureLimits.Units, DrawBuffers = 1 },
            _ => all with { ClipPlanes = 0, Lights = 0, DrawBuffers = version.IsAtLeast(3, 0) ? all.DrawBuffers : 1 },
        };
    }
}
