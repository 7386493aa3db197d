using System.Numerics;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Transfer;

namespace GlSoft.Windowing.X11;

/// <summary>How the server stores the pixels of a visual, and the conversions between those and Bgra8 texels.</summary>
internal sealed class PixelLayout
{
    private const uint AlphaOfTexel = 0xFF000000;

    private readonly int pixelBytes, padBytes;
    private readonly bool isLittleEndian, is565;

    /// <summary>In the order of a texel's bytes: blue, green, red, alpha.</summary>
    private readonly uint[] masks;

    /// <summary>For each channel and each of its 256 values, that value's bits in a pixel.</summary>
    private readonly uint[] bitsOfValue = [];

    public PixelLayout(XVisual visual, int bitsPerPixel, int scanlinePad, bool isLittleEndian)
    {
        (Depth, pixelBytes, padBytes, this.isLittleEndian) = (visual.Depth, bitsPerPixel / 8, scanlinePad / 8, isLittleEndian);
        uint alpha = (uint)((1UL << Depth) - 1) & ~(visual.RedMask | visual.GreenMask | visual.BlueMask);

        // A colour index lies in a texel's red channel.
        masks = visual.ShowsRgba ? [visual.BlueMask, visual.GreenMask, visual.RedMask, alpha] : [0, 0, 0xFF, 0];
        IsNative = pixelBytes == 4 && isLittleEndian && masks is [0xFF, 0xFF00, 0xFF0000, _];
        is565 = pixelBytes == 2 && isLittleEndian && masks is [0x1F, 0x7E0, 0xF800, _];
        if (IsNative)
            return;
        bitsOfValue = new uint[4 * 256];
        for (int at = 0; at < bitsOfValue.Length; at++)
        {
            uint mask = masks[at / 256];
            int shift = BitOperations.TrailingZeroCount(mask);
            bitsOfValue[at] = Scale((uint)at % 256, 255, mask >> shift) << shift;
        }
    }

    public int Depth { get; }

    /// <summary>Whether pixels are texels as they are, so that the server can read the very image that was drawn.</summary>
    public bool IsNative { get; }

    public int RowBytes(int width) => ((width * pixelBytes) + padBytes - 1) / padBytes * padBytes;

    public void Encode(ReadOnlySpan<uint> texels, Span<byte> row)
    {
        if (IsNative)
        {
            MemoryMarshal.AsBytes(texels).CopyTo(row);
            return;
        }
        if (is565)
        {
            Encode565(texels, row[..(pixelBytes * texels.Length)]);
            return;
        }
        for (int x = 0; x < texels.Length; x++)
        {
            uint pixel = Encode(texels[x]);
            for (int at = 0; at < pixelBytes; at++)
                row[(x * pixelBytes) + at] = (byte)(pixel >> ShiftOfByte(at));
        }
    }

    /// <summary>Takes in the pixels that differ from the texels. The others keep their precision, and all the alpha that X lacks.</summary>
    public void Merge(ReadOnlySpan<byte> row, Span<uint> texels)
    {
        uint used = masks[0] | masks[1] | masks[2] | masks[3], kept = masks[3] == 0 ? AlphaOfTexel : 0;
        for (int x = 0; x < texels.Length; x++)
        {
            uint pixel = 0;
            for (int at = 0; at < pixelBytes; at++)
                pixel |= (uint)row[(x * pixelBytes) + at] << ShiftOfByte(at);
            if (((pixel ^ Encode(texels[x])) & used) != 0)
                texels[x] = Decode(pixel) | (texels[x] & kept);
        }
    }

    private static uint Scale(uint value, uint from, uint to) => from == 0 ? 0 : (uint)((((ulong)value * to) + (from / 2)) / from);

    /// <summary>The usual layout of 16-bit desktops is one of OpenGL's own, which the pixel pipeline packs in vectors.</summary>
    private static unsafe void Encode565(ReadOnlySpan<uint> texels, Span<byte> row)
    {
        fixed (void* from = texels, to = row)
        {
            PixelPipeline.Copy(
                PixelView.Tight(from, new PixelFormat(Pixels.Formats.PixelLayout.Bgra, ElementType.UnsignedByte), texels.Length, 1),
                PixelView.Tight(to, new PixelFormat(Pixels.Formats.PixelLayout.Rgb, ElementType.Packed565), texels.Length, 1));
        }
    }

    private int ShiftOfByte(int at) => 8 * (isLittleEndian ? at : pixelBytes - 1 - at);

    private uint Encode(uint texel) => IsNative
        ? texel
        : bitsOfValue[(byte)texel] | bitsOfValue[256 + (byte)(texel >> 8)]
            | bitsOfValue[512 + (byte)(texel >> 16)] | bitsOfValue[768 + (texel >> 24)];

    private uint Decode(uint pixel)
    {
        uint texel = 0;
        for (int channel = 0; channel < 4; channel++)
        {
            int shift = BitOperations.TrailingZeroCount(masks[channel]);
            texel |= Scale((pixel & masks[channel]) >> shift, masks[channel] >> shift, 255) << (8 * channel);
        }
        return texel;
    }
}
