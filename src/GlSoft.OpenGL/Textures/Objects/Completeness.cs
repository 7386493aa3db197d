using System.Numerics;
using GlSoft.OpenGL.Textures.Samplers;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Objects;

/// <summary>Which of a texture's levels are sampled (section 3.8.10).</summary>
internal static class Completeness
{
    /// <summary>How many levels from the base level on the minification filter needs, or 0 where the texture is incomplete.</summary>
    public static int CountLevels(Texture texture, in SamplingParameters sampling)
    {
        if (!HasBaseLevel(texture) || !Accepts(texture, sampling))
            return 0;
        if (!sampling.IsMipmapped)
            return 1;

        int last = LastLevel(texture, face: 0);
        for (int face = 0; face < texture.FaceCount; face++)
        {
            for (int level = texture.BaseLevel; level < last; level++)
            {
                if (!Follows(texture.Level(face, level), texture.Level(face, level + 1), texture.Dimensions))
                    return 0;
            }
        }
        return Math.Max(0, last - texture.BaseLevel + 1);
    }

    /// <summary>A sampler object may hold what TexParameter would have refused (ARB_sampler_objects, section 3.9.2).</summary>
    public static bool Accepts(Texture texture, in SamplingParameters sampling) =>
        texture.Shape != TextureShape.Rectangle || sampling.SuitsRectangle;

    /// <summary>Whether the base level has texels; for a cube map, whether it is cube complete.</summary>
    public static bool HasBaseLevel(Texture texture)
    {
        ref readonly TextureLevel first = ref texture.Level(0, texture.BaseLevel);
        for (int face = 1; face < texture.FaceCount; face++)
        {
            ref readonly TextureLevel other = ref texture.Level(face, texture.BaseLevel);
            if (other.Format != first.Format || other.Width != first.Width || other.Border != first.Border)
                return false;
        }
        return HasInterior(first, texture.Dimensions);
    }

    public static bool HasInterior(in TextureLevel level, int dimensions)
    {
        int borders = 2 * level.Border;
        return level.Width > borders && level.Height > (dimensions > 1 ? borders : 0) && level.Depth > (dimensions > 2 ? borders : 0);
    }

    /// <summary>The level q of section 3.8.8, for a face whose base level has an interior.</summary>
    public static int LastLevel(Texture texture, int face)
    {
        ref readonly TextureLevel first = ref texture.Level(face, texture.BaseLevel);
        int longest = Math.Max(first.Width, Math.Max(first.Height, first.Depth)) - (2 * first.Border);
        int halvings = texture.Shape == TextureShape.Rectangle ? 0 : BitOperations.Log2((uint)longest);
        return Math.Min(texture.BaseLevel + halvings, texture.MaxLevel);
    }

    public static bool Follows(in TextureLevel above, in TextureLevel below, int dimensions) =>
        below.Format == above.Format && below.Border == above.Border
            && (below.Width, below.Height, below.Depth) == above.Halved(dimensions);
}
