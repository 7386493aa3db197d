using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl;

[Flags]
internal enum Extensions : byte
{
    None = 0,
    TextureRectangle = 1,
    ShaderTextureLod = 2,
    DrawBuffers = 4,
    FragmentCoordConventions = 8,
    All = TextureRectangle | ShaderTextureLod | DrawBuffers | FragmentCoordConventions,
}

/// <summary>The language that one shader is written in: its stage, and what its directives have chosen.</summary>
internal sealed class Dialect(ShaderStage stage, InfoLog log, bool hasIntegerOverloads)
{
    public static readonly (string Name, Extensions Extension)[] KnownExtensions =
    [
        ("GL_ARB_texture_rectangle", Extensions.TextureRectangle),
        ("GL_ARB_shader_texture_lod", Extensions.ShaderTextureLod),
        ("GL_ARB_draw_buffers", Extensions.DrawBuffers),
        ("GL_ARB_fragment_coord_conventions", Extensions.FragmentCoordConventions),
    ];

    public ShaderStage Stage { get; } = stage;

    public InfoLog Log { get; } = log;

    /// <summary>Whether abs, sign, min, max and clamp of integers give integers, as they do from GLSL 1.30 on.</summary>
    public bool HasIntegerOverloads { get; } = hasIntegerOverloads;

    public int Version { get; set; } = 110;

    public bool Is120 => Version >= 120;

    /// <summary>The rectangle extension is older than the directive, so shaders use it without asking.</summary>
    public Extensions Enabled { get; set; } = Extensions.TextureRectangle;

    public Extensions Warned { get; set; }

    public bool IsAllInvariant { get; set; }

    public bool Has(Extensions extension) => (Enabled & extension) != 0;

    public void Require120(Position position, string feature)
    {
        if (!Is120)
            throw position.Error($"{feature} needs #version 120");
    }

    public void Require(Extensions needed, Position position, string feature)
    {
        foreach ((string name, Extensions extension) in KnownExtensions)
        {
            if ((needed & extension & ~Enabled) != 0)
                throw position.Error($"'{feature}' needs #extension {name} : enable");
            if ((needed & extension & Warned) != 0)
                Log.Warn(position, $"'{feature}' belongs to {name}");
        }
    }
}
