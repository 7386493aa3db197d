namespace GlSoft.Demo.Art;

/// <summary>The demo loads no files: each texture is a function of position.</summary>
internal static class Paint
{
    /// <summary>RGBA bytes in rows from the bottom. The function gets each texel's centre, from 0 to 1.</summary>
    public static uint[] Texels(int width, int height, Func<Vector2, Vector4> colorAt)
    {
        uint[] texels = new uint[width * height];
        Parallel.For(0, height, y =>
        {
            for (int x = 0; x < width; x++)
                texels[(y * width) + x] = Pack(colorAt(new Vector2((x + 0.5f) / width, (y + 0.5f) / height)));
        });
        return texels;
    }

    public static uint Pack(Vector4 color)
    {
        Vector4 bytes = (Vector4.Clamp(color, Vector4.Zero, Vector4.One) * 255) + new Vector4(0.5f);
        return (uint)bytes.X | ((uint)bytes.Y << 8) | ((uint)bytes.Z << 16) | ((uint)bytes.W << 24);
    }

    /// <summary>Rises smoothly from 0 to 1 between the two edges, which may come in either order.</summary>
    public static float Step(float from, float to, float value)
    {
        float t = Math.Clamp((value - from) / (to - from), 0, 1);
        return t * t * (3 - (2 * t));
    }

    /// <summary>Layers of value noise, each twice as fine as the last, from 0 to 1.</summary>
    public static float Noise(Vector2 at, int layers)
    {
        float sum = 0, weight = 0.5f;
        for (int layer = 0; layer < layers; layer++, weight /= 2, at = (at * 2.03f) + new Vector2(17, 5))
        {
            int x = (int)Floor(at.X), y = (int)Floor(at.Y);
            float across = Step(x, x + 1, at.X);
            float below = float.Lerp(Hash(x, y), Hash(x + 1, y), across), above = float.Lerp(Hash(x, y + 1), Hash(x + 1, y + 1), across);
            sum += weight * float.Lerp(below, above, Step(y, y + 1, at.Y));
        }
        return sum + weight;
    }

    private static float Hash(int x, int y)
    {
        uint bits = ((uint)x * 374761393) + ((uint)y * 668265263);
        bits = (bits ^ (bits >> 13)) * 1274126177;
        return ((bits ^ (bits >> 16)) & 0xFFFF) / 65535f;
    }
}
