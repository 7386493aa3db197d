using GlSoft.Pixels.Images;

namespace GlSoft.OpenGL.Textures.Images;

/// <summary>A box of an image array. Commands count from the first texel inside the border, and storage from the border itself.</summary>
internal readonly struct TexelRegion(int x, int y, int z, int width, int height, int depth)
{
    public readonly int X = x, Y = y, Z = z, Width = width, Height = height, Depth = depth;

    public bool IsEmpty => Width == 0 || Height == 0 || Depth == 0;

    /// <summary>Its part of each slice.</summary>
    public PixelBox Box => new(X, Y, X + Width, Y + Height);

    public static TexelRegion All(in TextureLevel level) => new(0, 0, 0, level.Width, level.Height, level.Depth);

    public TexelRegion Resized((int Width, int Height) size) => new(X, Y, Z, size.Width, size.Height, Depth);

    /// <summary>For a region that lies within the level.</summary>
    public bool Covers(in TextureLevel level) => Width == level.Width && Height == level.Height && Depth == level.Depth;
}
