using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Scenes;

/// <summary>The groups of a device's state that have changed since their last snapshot.</summary>
[Flags]
internal enum DirtyState
{
    None = 0,
    Transform = 1,
    Lighting = 2,
    Raster = 4,

    /// <summary>
    /// Anything that fragment programs are compiled from: fragment state, texture units, the fragment shader or the target.
    /// </summary>
    FragmentPrograms = 8,
    VertexShader = 16,

    /// <summary>The bit of unit n is TexCoords0 &lt;&lt; n.</summary>
    TexCoords0 = 32,
    All = (TexCoords0 << RendererLimits.TextureUnits) - 1,
}
