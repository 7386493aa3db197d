using GlSoft.Pixels.Images;

namespace GlSoft.Pixels.Compression;

/// <summary>The compressed formats, which store each 4x4 texels as one block.</summary>
public enum BlockFormat : byte
{
    None,
    Dxt1,

    /// <summary>As <see cref="Dxt1"/>, but the black of a three-colour block is transparent.</summary>
    Dxt1Alpha,
    Dxt3,
    Dxt5,
    Rgtc1,
    Rgtc1Signed,
    Rgtc2,
    Rgtc2Signed,
}

/// <summary>A compressed image keeps its blocks, and beside them the decoded texels, which are what the sampler reads.</summary>
public static class BlockFormats
{
    /// <summary>Texels along each side of a block.</summary>
    public const int Side = 4;
    public const int Texels = Side * Side;

    /// <summary>A three-colour block whose every texel has the fourth code.</summary>
    public const ulong TransparentDxt1Block = 0xFFFFFFFF00000000;

    /// <summary>The rows are in the order of <see cref="BlockFormat"/>.</summary>
    private static readonly Row[] Table =
    [
        default,
        new(Family.S3tc, 8, TexelFormat.Bgra8),
        new(Family.S3tc, 8, TexelFormat.Bgra8),
        new(Family.S3tc, 16, TexelFormat.Bgra8),
        new(Family.S3tc, 16, TexelFormat.Bgra8),
        new(Family.Rgtc, 8, TexelFormat.R8),
        new(Family.Rgtc, 8, TexelFormat.R8Snorm),
        new(Family.Rgtc, 16, TexelFormat.Rg8),
        new(Family.Rgtc, 16, TexelFormat.Rg8Snorm),
    ];

    private enum Family : byte
    {
        S3tc,
        Rgtc,
    }

    public static int BytesPerBlock(this BlockFormat format) => Table[(int)format].BytesPerBlock;

    /// <summary>The format of the decoded texels.</summary>
    public static TexelFormat Decoded(this BlockFormat format) => Table[(int)format].Decoded;

    /// <summary>Bytes in the row of blocks that covers <paramref name="width"/> texels.</summary>
    public static int BytesPerRow(this BlockFormat format, int width) => (int)BlocksFor(width) * format.BytesPerBlock();

    public static long BytesFor(this BlockFormat format, int width, int height) =>
        BlocksFor(width) * BlocksFor(height) * format.BytesPerBlock();

    /// <summary>Where the block that holds texel (x, y) begins, in an image <paramref name="width"/> texels wide.</summary>
    public static int OffsetOf(this BlockFormat format, int width, int x, int y) =>
        (y / Side * format.BytesPerRow(width)) + (x / Side * format.BytesPerBlock());

    /// <summary>The blocks that a box touches.</summary>
    public static PixelBox WholeBlocks(PixelBox box) =>
        new(box.Left & -Side, box.Bottom & -Side, (box.Right + Side - 1) & -Side, (box.Top + Side - 1) & -Side);

    /// <summary>Decodes the blocks that touch a box into the image, given all of that image's blocks.</summary>
    public static void Decode(this BlockFormat format, ReadOnlySpan<byte> blocks, Image image, PixelBox box)
    {
        if (Table[(int)format].Family == Family.S3tc)
            S3tcDecoder.Decode(format, blocks, image, box);
        else
            RgtcDecoder.Decode(format, blocks, image, box);
    }

    /// <summary>Encodes the blocks of the image that touch a box, into their places among all its blocks.</summary>
    public static void Encode(this BlockFormat format, Image image, PixelBox box, Span<byte> blocks)
    {
        if (Table[(int)format].Family == Family.S3tc)
            S3tcEncoder.Encode(format, image, box, blocks);
        else
            RgtcEncoder.Encode(format, image, box, blocks);
    }

    private static long BlocksFor(int texels) => ((long)texels + Side - 1) / Side;

    private readonly record struct Row(Family Family, int BytesPerBlock, TexelFormat Decoded);
}
