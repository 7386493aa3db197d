namespace GlSoft.Shaders.Glsl.Language;

/// <summary>The OpenGL extensions that a shader can name in an <c>#extension</c> directive.</summary>
[Flags]
public enum GlslExtensions
{
    None = 0,
    TextureRectangle = 1 << 0,
    ShaderTextureLod = 1 << 1,
    DrawBuffers = 1 << 2,
    FragmentCoordConventions = 1 << 3,
    All = TextureRectangle | ShaderTextureLod | DrawBuffers | FragmentCoordConventions,
}

/// <summary>The name of each of the <see cref="GlslExtensions"/>.</summary>
public static class GlslExtensionNames
{
    public static readonly (string Name, GlslExtensions Extension)[] All =
    [
        ("GL_ARB_texture_rectangle", GlslExtensions.TextureRectangle),
        ("GL_ARB_shader_texture_lod", GlslExtensions.ShaderTextureLod),
        ("GL_ARB_draw_buffers", GlslExtensions.DrawBuffers),
        ("GL_ARB_fragment_coord_conventions", GlslExtensions.FragmentCoordConventions),
    ];

    /// <summary>Returns <see cref="GlslExtensions.None"/> for a name that the compiler does not know.</summary>
    internal static GlslExtensions Find(string wanted)
    {
        foreach ((string name, GlslExtensions extension) in All)
        {
            if (name == wanted)
                return extension;
        }
        return GlslExtensions.None;
    }

    internal static string NameOf(GlslExtensions wanted)
    {
        foreach ((string name, GlslExtensions extension) in All)
        {
            if (extension == wanted)
                return name;
        }
        throw new ArgumentOutOfRangeException(nameof(wanted));
    }
}
