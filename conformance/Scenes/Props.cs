using static GlSoft.Conformance.Scenes.Gl;

namespace GlSoft.Conformance.Scenes;

/// <summary>What several scenes need: pictures, textures and projections.</summary>
internal static unsafe class Props
{
    /// <summary>Smooth waves in each channel under a faint grid, so that a wrong texel shows and rounding does not.</summary>
    public static byte[] Pattern(int width, int height, int channels, int seed = 0)
    {
        byte[] bytes = new byte[width * height * channels];
        for (int channel = 0; channel < channels; channel++)
        {
            int[] Wave(int length, int periods) =>
                [.. Enumerable.Range(0, length).Select(at => (int)(50 * Math.Sin((Math.Tau * periods * at / length) + seed + channel)))];

            int[] across = Wave(width, 2 + channel), up = Wave(height, 5 - channel);
            for (int y = 0; y < height; y++)
            {
                for (int x = 0; x < width; x++)
                    bytes[(((y * width) + x) * channels) + channel] = (byte)(116 + across[x] + up[y] + (((x ^ y) & 16) * 3 / 2));
            }
        }
        return bytes;
    }

    /// <summary>A new texture, left bound and enabled.</summary>
    public static uint NewTexture(uint target, int minFilter = GL_LINEAR, int wrap = GL_REPEAT)
    {
        uint name;
        glGenTextures(1, &name);
        glBindTexture(target, name);
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, minFilter);
        glTexParameteri(target, GL_TEXTURE_MAG_FILTER, minFilter == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
        glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
        glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
        if (minFilter is not (GL_NEAREST or GL_LINEAR))
            glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE);
        glEnable(target);
        return name;
    }

    public static void FillTexture(uint target, int width, int height, int internalFormat = GL_RGBA8, int seed = 0)
    {
        fixed (byte* texels = Pattern(width, height, 4, seed))
            glTexImage2D(target, 0, internalFormat, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }

    public static void UsePixelCoordinates(SceneOptions options)
    {
        glMatrixMode(GL_PROJECTION);
        glOrtho(0, options.Width, 0, options.Height, -1, 1);
        glMatrixMode(GL_MODELVIEW);
    }

    /// <summary>The same view at any size of window.</summary>
    public static void MultiplyByPerspective() => glFrustum(-0.5, 0.5, -0.375, 0.375, 1, 50);

    public static void Quad(float left, float bottom, float width, float height, float s = 1, float t = 1)
    {
        glBegin(GL_QUADS);
        for (int corner = 0; corner < 4; corner++)
        {
            float x = corner is 1 or 2 ? 1 : 0, y = corner / 2;
            glTexCoord2f(x * s, y * t);
            glVertex2f(left + (x * width), bottom + (y * height));
        }
        glEnd();
    }

    public static void EnableBlending()
    {
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    }
}
