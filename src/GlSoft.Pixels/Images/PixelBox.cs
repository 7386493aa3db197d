using System.Runtime.CompilerServices;

namespace GlSoft.Pixels.Images;

/// <summary>The pixels from (Left, Bottom) up to, but without, (Right, Top).</summary>
public readonly record struct PixelBox(int Left, int Bottom, int Right, int Top)
{
    public static PixelBox Everything => new(0, 0, int.MaxValue, int.MaxValue);

    public int Width => Right - Left;

    public int Height => Top - Bottom;

    public bool IsEmpty => Right <= Left || Top <= Bottom;

    /// <summary>A box whose far sides saturate instead of overflowing.</summary>
    public static PixelBox FromSize(int x, int y, int width, int height) =>
        new(x, y, int.CreateSaturating((long)x + width), int.CreateSaturating((long)y + height));

    public PixelBox Union(PixelBox other) => IsEmpty ? other : other.IsEmpty ? this
        : new(Math.Min(Left, other.Left), Math.Min(Bottom, other.Bottom), Math.Max(Right, other.Right), Math.Max(Top, other.Top));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PixelBox Intersect(PixelBox other) =>
        new(Math.Max(Left, other.Left), Math.Max(Bottom, other.Bottom), Math.Min(Right, other.Right), Math.Min(Top, other.Top));
}
