using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>Names one image array of a texture or of a proxy.</summary>
internal readonly struct ImageAddress(Texture texture, int face, int level, bool isProxy = false)
{
    /// <summary>For a command that serves targets of any dimensionality.</summary>
    public const int AnyDimensions = 0;

    public Texture Texture => texture;

    public int Face => face;

    public int Level => level;

    public bool IsProxy => isProxy;

    public ref readonly TextureLevel Array => ref texture.Level(face, level);

    /// <summary>Checks a command's target and level, and finds what they name on the active unit.</summary>
    public static bool TryFind(Context gl, GLenum target, int level, int dimensions, bool allowsProxy, out ImageAddress address)
    {
        address = default;
        var found = TextureTarget.Of(target);
        if (!(found.HasImages || (found.IsProxy && allowsProxy)) || (dimensions != AnyDimensions && found.Dimensions != dimensions))
            return gl.Refuse(GL_INVALID_ENUM, $"target {target} is not one that this command accepts");
        if ((uint)level >= TextureLimits.LevelsOf(found.Shape))
            return gl.Refuse(GL_INVALID_VALUE, $"level {level} is negative, or beyond the last that {target} can have");
        address = new ImageAddress(gl.Textures.Find(found), found.Face, level, found.IsProxy);
        return true;
    }
}
