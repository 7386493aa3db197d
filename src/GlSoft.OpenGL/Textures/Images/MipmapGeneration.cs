using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Textures.Objects;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Mipmaps;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>Derives a texture's levels from its base level (section 3.8.8). Callers hold the share group's lock.</summary>
internal static class MipmapGeneration
{
    /// <summary>Does what GENERATE_MIPMAP asks for after one change to an image: to a box of it, or else to all of it.</summary>
    public static void FollowChange(Context gl, in ImageAddress address, PixelBox? changed)
    {
        Texture texture = address.Texture;
        if (texture.Parameters.GeneratesMipmaps && address.Level == texture.BaseLevel)
            Generate(gl, texture, address.Face, changed);
    }

    public static void Generate(Context gl, Texture texture, int face, PixelBox? changed = null)
    {
        int first = texture.BaseLevel;
        ref readonly TextureLevel top = ref texture.Level(face, first);
        if (!Completeness.HasInterior(top, texture.Dimensions))
            return;
        int last = Completeness.LastLevel(texture, face);
        TexelMeaning meaning = MeaningOf(top.Format!, texture.Parameters);

        // Where the levels were right until this very change, only what lies beneath it is stale.
        bool wereCurrent = texture.Generated == (face, first, last, meaning, texture.ImageVersion - 1) && !texture.HasBeenDrawnTo;
        if (!wereCurrent || top.Border != 0 || top.Format!.IsCompressed)
            changed = null;

        gl.Device.PrepareRead(texture.LevelWithTexels(face, first).Image);
        Reduce(gl, new ImageAddress(texture, face, first + 1), last, meaning, changed);
        texture.Generated = (face, first, last, meaning, texture.ImageVersion);
    }

    private static TexelMeaning MeaningOf(InternalFormat format, in TextureParameters parameters) =>
        format.IsPaletted ? TexelMeaning.Indices : parameters.Sampling.DecodesSrgb(format) ? TexelMeaning.Srgb : TexelMeaning.Plain;

    /// <summary>Makes a level and those below it, up to the last. Without a box, all of the level above has changed.</summary>
    private static void Reduce(Context gl, in ImageAddress address, int last, TexelMeaning meaning, PixelBox? changedAbove)
    {
        if (address.Level > last)
            return;
        int dimensions = address.Texture.Dimensions;
        TextureLevel above = address.Texture.Level(address.Face, address.Level - 1);
        ref TextureLevel level = ref changedAbove == null
            ? ref LevelStorage.Specify(gl, address, above.Below(dimensions), willBeFilled: true)
            : ref LevelStorage.Open(gl, address, keepsTexels: true);
        PixelBox box = changedAbove is { } part ? BoxFilter.Affected(part, level.Image) : level.Image.Bounds;
        new BoxFilter(above.Image, level.Image, level.Border, dimensions, meaning).Reduce(box);

        // A level is compressed only once the next has been made from it, so that the losses do not add up.
        try
        {
            var below = new ImageAddress(address.Texture, address.Face, address.Level + 1);
            Reduce(gl, below, last, meaning, changedAbove == null ? null : box);
        }
        finally
        {
            level.FinishWrite(box, 0, level.Depth);
        }
    }
}
