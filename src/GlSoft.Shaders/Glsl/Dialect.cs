using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl;

[Flags]
internal enum Extensions : byte
{
    None = 0,
    TextureRectangle = 1,
    ShaderTextureLod = 2,
    DrawBuffers = 4,
    All = TextureRectangle | ShaderTextureLod | DrawBuffers,
}

/// <summary>The language that one shader is written in: its stage, and what its directives have chosen.</summary>
internal sealed class Dialect(ShaderStage stage, InfoLog log)
{
    public static readonly (string Name, Extensions Extension)[] KnownExtensions =
    [
        ("GL_ARB_texture_rectangle", Extensions.TextureRectangle),
        ("GL_ARB_shader_texture_lod", Extensions.ShaderTextureLod),
        ("GL_ARB_draw_buffers", Extensions.DrawBuffers),
    ];

    public ShaderStage Stage { get; } = stage;

    public InfoLog Log { get; } = log;

    public int Version { get; set; } = 110;

    public bool Is120 => Version >= 120;

    /// <summary>The rectangle extension is older than the directive, so shaders use it without asking.</summary>
    public Extensions Enabled { get; set; } = Extensions.TextureRectangle;

    public Extensions Warned { get; set; }

    public bool IsAllInvariant { get; set; }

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
