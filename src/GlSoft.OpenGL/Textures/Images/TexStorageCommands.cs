using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>Specifies all of a texture's levels at once, and for good (ARB_texture_storage).</summary>
public static class TexStorageCommands
{
    public static void TexStorage1D(Context gl, GLenum target, int levels, GLenum internalformat, int width) =>
        Specify(gl, 1, target, levels, internalformat, width, 1, 1);

    public static void TexStorage2D(Context gl, GLenum target, int levels, GLenum internalformat, int width, int height) =>
        Specify(gl, 2, target, levels, internalformat, width, height, 1);

    public static void TexStorage3D(Context gl, GLenum target, int levels, GLenum internalformat, int width, int height, int depth) =>
        Specify(gl, 3, target, levels, internalformat, width, height, depth);

    private static void Specify(
        Context gl, int dimensions, GLenum name, int levels, GLenum internalformat, int width, int height, int depth)
    {
        var target = TextureTarget.Of(name);
        if (!(target.IsBinding || target.IsProxy) || target.Dimensions != dimensions)
        {
            gl.Fail(GL_INVALID_ENUM, $"target {name} is not one that this command accepts");
            return;
        }
        if (InternalFormats.Find(internalformat) is not { IsSized: true } format
            || (format.IsCompressed && !ImageRules.CanCompress(target.Shape)))
        {
            gl.Fail(GL_INVALID_ENUM, $"internalformat {internalformat} is not a sized format that {name} can have");
            return;
        }
        var first = new TextureLevel(format, width, height, depth, 0);
        var address = new ImageAddress(gl.Textures.Find(target), 0, 0, target.IsProxy);
        lock (gl.Shared.Lock)
        {
            if (!CheckLevels(gl, address, levels, first) || !ImageRules.CheckDescription(gl, address, first))
                return;
            if (ImageRules.AdmitSize(gl, address, first))
                Allocate(gl, address.Texture, levels, first);
            else if (target.IsProxy)
                DescribeProxy(address.Texture, levels);
        }
    }

    private static bool CheckLevels(Context gl, in ImageAddress address, int levels, in TextureLevel first)
    {
        if (levels < 1 || first.Width < 1 || first.Height < 1 || first.Depth < 1)
            return gl.Refuse(GL_INVALID_VALUE, $"levels {levels} or a size of {first.Width}x{first.Height}x{first.Depth} is less than 1");
        if (levels > BitOperations.Log2((uint)(first.Width | first.Height | first.Depth)) + 1)
            return gl.Refuse(
                GL_INVALID_OPERATION, $"{levels} levels are more than {first.Width}x{first.Height}x{first.Depth} texels allow");
        if (levels > 1 && address.Texture.Shape == TextureShape.Rectangle)
            return gl.Refuse(GL_INVALID_OPERATION, $"a rectangle texture has one level, not {levels}");
        return address.IsProxy || address.Texture.Name != 0
            || gl.Refuse(GL_INVALID_OPERATION, "texture 0 is a default texture, which cannot be made immutable");
    }

    /// <summary>The levels below the first, which is already described or refused.</summary>
    private static void DescribeProxy(Texture proxy, int levels)
    {
        for (int level = 1; level < TextureLimits.Levels; level++)
        {
            TextureLevel above = proxy.Level(0, level - 1);
            proxy.LevelToCacheIn(0, level) = level >= levels ? default : above.IsRefused ? above : above.Below(proxy.Dimensions);
        }
    }

    /// <summary>Changes the texture only once all its memory is there.</summary>
    private static void Allocate(Context gl, Texture texture, int levels, in TextureLevel first)
    {
        var images = new TextureLevel[texture.FaceCount * TextureLimits.Levels];
        gl.Device.ReclaimOrphans();
        try
        {
            for (int i = 0; i < images.Length; i++)
            {
                int level = i % TextureLimits.Levels;
                images[i] = level == 0 ? first : level < levels ? images[i - 1].Below(texture.Dimensions) : default;
                images[i].Allocate(blank: true);
            }
            gl.Textures.Withdraw(texture);
            for (int i = 0; i < images.Length; i++)
            {
                ref TextureLevel stored = ref texture.ChangeLevel(i / TextureLimits.Levels, i % TextureLimits.Levels);
                (stored, images[i]) = (images[i], stored);
            }
            texture.ImmutableLevels = levels;
        }
        finally
        {
            foreach (ref TextureLevel unwanted in images.AsSpan())
                unwanted.Release();
        }
    }
}
