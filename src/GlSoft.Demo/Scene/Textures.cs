using GlSoft.Demo.Art;

namespace GlSoft.Demo.Scene;

internal static unsafe class Textures
{
    /// <summary>A new texture, left bound, with linear filters and clamped edges.</summary>
    public static uint Create(uint target, bool hasMipmaps)
    {
        uint name;
        glGenTextures(1, &name);
        glBindTexture(target, name);
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, hasMipmaps ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
        glTexParameteri(target, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glTexParameteri(target, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        if (hasMipmaps)
            glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE);
        return name;
    }

    public static void Fill(uint target, int width, int height, Func<Vector2, Vector4> colorAt)
    {
        fixed (uint* texels = Paint.Texels(width, height, colorAt))
            glTexImage2D(target, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }

    /// <summary>A rectangle in the plane z = 0, with texture coordinates from 0 to <paramref name="reach"/>.</summary>
    public static void DrawQuad(uint target, uint texture, Vector2 from, Vector2 to, Vector2 reach)
    {
        glEnable(target);
        glBindTexture(target, texture);
        glBegin(GL_QUADS);
        foreach (Vector2 corner in (ReadOnlySpan<Vector2>)[new(0, 0), new(1, 0), new(1, 1), new(0, 1)])
        {
            Vector2 position = Vector2.Lerp(from, to, corner);
            glTexCoord3f(corner.X * reach.X, corner.Y * reach.Y, 0);
            glVertex3f(position.X, position.Y, 0);
        }
        glEnd();
        glDisable(target);
    }
}
