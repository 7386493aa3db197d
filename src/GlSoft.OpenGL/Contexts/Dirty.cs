namespace GlSoft.OpenGL.Contexts;

/// <summary>The parts of the device's state that are older than the context's, and that the next draw must apply again.</summary>
[Flags]
public enum Dirty
{
    None = 0,
    Transform = 1 << 0,
    Lighting = 1 << 1,
    TextureMatrices = 1 << 2,
    Raster = 1 << 3,
    Fragments = 1 << 4,

    /// <summary>Texture units and coordinate generation.</summary>
    Textures = 1 << 5,
    Framebuffer = 1 << 6,

    /// <summary>What runs on the programmable stages, and which texture units it reads.</summary>
    Programs = 1 << 7,
    Uniforms = 1 << 8,

    /// <summary>The current colour, where a shader reads it through a material that follows it.</summary>
    TrackedColor = 1 << 9,
    All = (1 << 10) - 1,
}
