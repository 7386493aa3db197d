using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Threading;

namespace GlSoft.Pixels.Compression;

/// <summary>Decodes blocks as the appendix of EXT_texture_compression_s3tc says, rounding to the nearest at each step.</summary>
[SkipLocalsInit]
public readonly unsafe struct S3tcDecoder : IRowWork
{
    private const int Side = BlockFormats.Side;
    private const int CostOfTexel = 2;
    private const uint AlphaBits = 0xFF000000;

    private readonly BlockRows rows;

    private S3tcDecoder(in BlockRows rows) => this.rows = rows;

    /// <summary>Decodes the blocks that touch <paramref name="box"/> into a Bgra8 image, given all of that image's blocks.</summary>
    public static void Decode(BlockFormat format, ReadOnlySpan<byte> blocks, Image image, PixelBox box)
    {
        fixed (byte* first = blocks)
        {
            var rows = new BlockRows(format, first, blocks.Length, image, box);
            Bands.Run(new S3tcDecoder(rows), rows.Count, rows.TexelsInRow * CostOfTexel);
        }
    }

    void IRowWork.Run(int firstRow, int count)
    {
        BlockFormat format = rows.Format;
        Image image = rows.Image;
        PixelBox box = rows.Box;
        int size = format.BytesPerBlock();
        nint pitch = image.Pitch;
        uint* spare = stackalloc uint[BlockFormats.Texels];
        for (int row = firstRow; row < firstRow + count; row++)
        {
            int x = box.Left, y = box.Bottom + (row * Side);
            int wholeEnd = y + Side <= image.Height ? Math.Min(box.Right, image.Width & -Side) : 0;
            byte* block = rows.FirstBlock(row), texels = image.Texels + (y * pitch) + (x * sizeof(uint));
            for (; x < wholeEnd; x += Side, block += size, texels += Side * sizeof(uint))
                DecodeBlock(format, block, texels, pitch);

            for (; x < box.Right; x += Side, block += size)
            {
                DecodeBlock(format, block, (byte*)spare, Side * sizeof(uint));
                for (int i = 0; i < Math.Min(Side, image.Height - y); i++)
                    new Span<uint>(spare + (i * Side), Math.Min(Side, image.Width - x)).CopyTo(image.Row<uint>(y + i)[x..]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void DecodeBlock(BlockFormat format, byte* block, byte* texels, nint pitch)
    {
        ulong alphaBits = Unsafe.ReadUnaligned<ulong>(block);
        ulong colorBits = format < BlockFormat.Dxt3 ? alphaBits : Unsafe.ReadUnaligned<ulong>(block + sizeof(ulong));
        Vector128<uint> colors = Colors(format, (uint)colorBits);
        if (Lane.IsWide)
            PickByPermuting(format, colors, (uint)(colorBits >> 32), alphaBits, texels, pitch);
        else
            PickOneByOne(format, colors, (uint)(colorBits >> 32), alphaBits, texels, pitch);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PickByPermuting(BlockFormat format, Vector128<uint> colors, uint codes, ulong alphaBits, byte* texels, nint pitch)
    {
        // A permutation reads three bits of each index, so the colours are there twice.
        Vector256<uint> palette = Vector256.Create(colors);
        Vector256<uint> lower = Simd256.Permute(palette, Fields(codes, 2));
        Vector256<uint> upper = Simd256.Permute(palette, Fields(codes >> 16, 2));
        if (format == BlockFormat.Dxt3)
        {
            // Repeating a 4-bit alpha in both halves of its byte multiplies it by 17, which takes 15 to 255.
            Vector256<uint> low = Fields((uint)alphaBits, 4) << 28;
            Vector256<uint> high = Fields((uint)(alphaBits >> 32), 4) << 28;
            lower |= low | (low >> 4);
            upper |= high | (high >> 4);
        }
        else if (format == BlockFormat.Dxt5)
        {
            Vector256<uint> alphas = Simd256.Widen(Alphas(alphaBits)) << 24;
            lower |= Simd256.Permute(alphas, Fields((uint)(alphaBits >> 16), 3));
            upper |= Simd256.Permute(alphas, Fields((uint)(alphaBits >> 40), 3));
        }
        lower.GetLower().Store((uint*)texels);
        lower.GetUpper().Store((uint*)(texels + pitch));
        upper.GetLower().Store((uint*)(texels + (2 * pitch)));
        upper.GetUpper().Store((uint*)(texels + (3 * pitch)));
    }

    /// <summary>Puts each of eight fields into the low bits of its lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<uint> Fields(uint bits, uint width) =>
        Simd256.ShiftRightEach(
            Vector256.Create(bits), Vector256.Create(0, width, 2 * width, 3 * width, 4 * width, 5 * width, 6 * width, 7 * width));

    private static void PickOneByOne(BlockFormat format, Vector128<uint> colors, uint codes, ulong alphaBits, byte* texels, nint pitch)
    {
        var palette = (uint*)&colors;
        for (int row = 0; row < Side; row++, codes >>= 8)
        {
            var to = (uint*)(texels + (row * pitch));
            to[0] = palette[codes & 3];
            to[1] = palette[(codes >> 2) & 3];
            to[2] = palette[(codes >> 4) & 3];
            to[3] = palette[(codes >> 6) & 3];
        }
        if (format < BlockFormat.Dxt3)
            return;

        // DXT3's four bits are the alpha itself, and DXT5's three choose one.
        Vector128<ushort> alphas = Alphas(alphaBits);
        (ulong fields, int width) = format == BlockFormat.Dxt3 ? (alphaBits, 4) : (alphaBits >> 16, 3);
        for (int row = 0; row < Side; row++, texels += pitch)
        {
            for (int i = 0; i < Side; i++, fields >>= width)
                texels[(i * sizeof(uint)) + 3] = (byte)(width == 4 ? (fields & 15) * 17 : ((ushort*)&alphas)[fields & 7]);
        }
    }

    /// <summary>The four colours that a block's codes choose among. Their alphas are zero where the block has alphas of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> Colors(BlockFormat format, uint ends)
    {
        // A word for each channel of each end, with the channel's field moved to the word's top and then to its bottom.
        Vector128<short> words = Vector128.CreateScalarUnsafe(ends).AsInt16();
        Vector128<int> pairs = Simd128.ZipLow(words, words).AsInt32();
        Vector128<ushort> atTop = Simd128.ZipLow(pairs, pairs).AsUInt16() * Twice(2048, 32, 1, 0);
        Vector128<ushort> fields = Simd128.MultiplyHigh(atTop, Twice(32, 64, 32, 0));

        // These factors and terms take 5 and 6 bits to the nearest of 8, as in ShortField.
        Vector128<ushort> both = ((fields * Twice(527, 259, 527, 0)) + Twice(23, 33, 23, 0)) >> 6;

        // Each half becomes (2 own + other + 1) / 3, which is the colour a third of the way from its own end to the other.
        const ushort OneThird = (65536 / 3) + 1;
        Vector128<ushort> otherEnd = Vector128.Shuffle(both.AsInt32(), Vector128.Create(2, 3, 0, 1)).AsUInt16();
        Vector128<ushort> sums = both + otherEnd + Vector128<ushort>.One;
        Vector128<ushort> thirds = Simd128.MultiplyHigh(sums + both, Vector128.Create(OneThird));
        if (format >= BlockFormat.Dxt3)
            return Simd128.PackToBytes(both.AsInt16(), thirds.AsInt16()).AsUInt32();

        // A block has four colours where its first end is the greater. That is a mask, because a branch would be unpredictable.
        int secondMinusFirst = (int)(ends >> 16) - (ushort)ends;
        Vector128<uint> hasFour = Vector128.Create((uint)(secondMinusFirst >> 31));
        Vector128<ushort> halfAndBlack = (sums >> 1) & Vector128.Create(ulong.MaxValue, 0).AsUInt16();
        Vector128<ushort> between = Vector128.ConditionalSelect(hasFour.AsUInt16(), thirds, halfAndBlack);
        Vector128<uint> opaque = format == BlockFormat.Dxt1 ? Vector128<uint>.AllBitsSet : hasFour | Vector128.Create(~0u, ~0u, ~0u, 0);
        return Simd128.PackToBytes(both.AsInt16(), between.AsInt16()).AsUInt32() | (opaque & Vector128.Create(AlphaBits));
    }

    /// <summary>The eight alphas that a DXT5 block's codes choose among. A division is a product with 65536 over the divisor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Alphas(ulong bits)
    {
        const ushort OneSeventh = (65536 / 7) + 1, OneFifth = (65536 / 5) + 1;
        Vector128<ushort> first = Vector128.Create((ushort)(byte)bits), second = Vector128.Create((ushort)(byte)(bits >> 8));
        Vector128<ushort> sevenths = (first * Vector128.Create((ushort)7, 0, 6, 5, 4, 3, 2, 1))
            + (second * Vector128.Create((ushort)0, 7, 1, 2, 3, 4, 5, 6)) + Vector128.Create((ushort)3);
        Vector128<ushort> fifths = (first * Vector128.Create((ushort)5, 0, 4, 3, 2, 1, 0, 0))
            + (second * Vector128.Create((ushort)0, 5, 1, 2, 3, 4, 0, 0)) + Vector128.Create((ushort)2, 2, 2, 2, 2, 2, 0, 5 * 255);
        return Vector128.ConditionalSelect(
            Vector128.GreaterThan(first.AsInt16(), second.AsInt16()).AsUInt16(),
            Simd128.MultiplyHigh(sevenths, Vector128.Create(OneSeventh)),
            Simd128.MultiplyHigh(fifths, Vector128.Create(OneFifth)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Twice(ushort blue, ushort green, ushort red, ushort alpha) =>
        Vector128.Create(blue, green, red, alpha, blue, green, red, alpha);
}
