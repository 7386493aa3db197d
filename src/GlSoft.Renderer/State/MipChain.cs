using System.Diagnostics;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Sampling;

namespace GlSoft.Renderer.State;

public enum TextureShape : byte
{
    /// <summary>A one-dimensional texture.</summary>
    Line,

    /// <summary>A two-dimensional texture.</summary>
    Plane,

    /// <summary>A plane whose coordinates count texels.</summary>
    Rectangle,
    Volume,
    Cube,
}

/// <summary>
/// A counted reference to the images of a complete texture, from its base level. It never changes and holds a reference to
/// each image, so a draw keeps the texels that it was issued with. Release it before asking whether an image is shared.
/// </summary>
public readonly unsafe record struct MipChain(SharedBlock Block)
{
    private const int CubeFaceCount = 6;

    public bool Exists => Block.Exists;

    public TextureShape Shape => Head->Shape;

    public TexelFormat Format => Head->Format;

    /// <summary>See <see cref="FormatInfo.HasByteChannels"/>.</summary>
    public bool HasByteChannels => Head->HasByteChannels;

    /// <summary>Whether its texels are signed or floating-point, and so can lie outside [0, 1].</summary>
    public bool LeavesUnitRange => !HasByteChannels && Format.Info().Type != ChannelType.UnsignedNormalized;

    /// <summary>This is 1 where the images include a border of texels along each of the shape's axes, and else 0.</summary>
    public int Border => Head->Border;

    public int LevelCount => Head->LevelCount;

    /// <summary>The levels of the first face, then those of each other face.</summary>
    internal MipLevel* Levels => (MipLevel*)(Head + 1);

    private Header* Head => (Header*)Block.Data;

    /// <param name="shape">A line's images are one texel high.</param>
    /// <param name="images">The levels, all of one format; a cube's face by face, in the order +X, -X, +Y, -Y, +Z, -Z.</param>
    /// <param name="border">See <see cref="Border"/>.</param>
    public static MipChain Create(TextureShape shape, ReadOnlySpan<Image> images, int border = 0)
    {
        int levelCount = shape == TextureShape.Cube ? images.Length / CubeFaceCount : images.Length;
        Debug.Assert(levelCount is > 0 and <= RendererLimits.TextureLevels);
        var bytes = (nuint)(sizeof(Header) + (images.Length * sizeof(MipLevel)));
        var chain = new MipChain(SharedBlock.Allocate(bytes, parts: MemoryMarshal.Cast<Image, SharedBlock>(images)));
        *chain.Head = new Header(shape, images[0].Format, images[0].Format.Info().HasByteChannels, (byte)border, levelCount);
        for (int i = 0; i < images.Length; i++)
            chain.Levels[i] = new MipLevel(images[i], shape, border);
        return chain;
    }

    public void Release() => Block.Release();

    [StructLayout(LayoutKind.Sequential, Size = 16)]
    private readonly record struct Header(TextureShape Shape, TexelFormat Format, bool HasByteChannels, byte Border, int LevelCount);
}
