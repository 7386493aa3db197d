using GlSoft.Pixels.Images;

namespace GlSoft.Pixels.Compression;

/// <summary>The formats of EXT_texture_compression_s3tc, which store each 4x4 texels as one block.</summary>
public enum BlockFormat : byte
{
    None,
    Dxt1,

    /// <summary>As <see cref="Dxt1"/>, but the black of a three-colour block is transparent.</summary>
    Dxt1Alpha,
    Dxt3,
    Dxt5,
}

public static class BlockFormats
{
    /// <summary>Texels along each side of a block.</summary>
    public const int Side = 4;
    public const int Texels = Side * Side;

    /// <summary>A three-colour block whose every texel has the fourth code.</summary>
    public const ulong TransparentDxt1Block = 0xFFFFFFFF00000000;

    public static int BytesPerBlock(this BlockFormat format) => format >= BlockFormat.Dxt3 ? 16 : 8;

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

    private static long BlocksFor(int texels) => ((long)texels + Side - 1) / Side;
}
