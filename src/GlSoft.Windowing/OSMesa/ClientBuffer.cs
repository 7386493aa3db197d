using System.Buffers.Binary;
using System.Numerics;
using GlSoft.OpenGL;
using GlSoft.Pixels.Images;
using static GlSoft.Windowing.OSMesa.OSMesaTokens;

namespace GlSoft.Windowing.OSMesa;

/// <summary>The program's own memory for a picture, and the conversions between it and a colour buffer.</summary>
/// <param name="Address">The first pixel.</param>
/// <param name="Format">An OSMESA_ format.</param>
/// <param name="Type">The type of a channel, or of a packed pixel.</param>
/// <param name="RowLength">Pixels from one row to the next; 0 for the width.</param>
/// <param name="IsBottomUp">Whether the first row is the bottom one.</param>
internal readonly unsafe record struct ClientBuffer(nint Address, int Format, GLenum Type, int RowLength, bool IsBottomUp)
{
    private const byte Red = 0, Green = 1, Blue = 2, Alpha = 3;
    private const int ChannelsInTexel = 4;

    public bool IsValid => Address != 0 && Format switch
    {
        OSMESA_RGB_565 => Type == GL_UNSIGNED_SHORT_5_6_5,
        OSMESA_COLOR_INDEX => Type == GL_UNSIGNED_BYTE,
        _ => Type is GL_UNSIGNED_BYTE or GL_UNSIGNED_SHORT or GL_FLOAT,
    };

    /// <summary>The colour buffer that holds what this memory can.</summary>
    public TexelFormat Storage => Type switch
    {
        GL_FLOAT => TexelFormat.Rgba32F,
        GL_UNSIGNED_SHORT => TexelFormat.Rgba16,
        _ => TexelFormat.Bgra8,
    };

    /// <summary>For each channel of a format's pixel, which of red, green, blue and alpha it is. Empty for an unknown format.</summary>
    public static ReadOnlySpan<byte> ChannelsOf(int format) => format switch
    {
        OSMESA_RGBA => [Red, Green, Blue, Alpha],
        OSMESA_BGRA => [Blue, Green, Red, Alpha],
        OSMESA_ARGB => [Alpha, Red, Green, Blue],
        OSMESA_RGB or OSMESA_RGB_565 => [Red, Green, Blue],
        OSMESA_BGR => [Blue, Green, Red],
        OSMESA_COLOR_INDEX => [Red],
        _ => [],
    };

    /// <summary>Copies a whole image to the program's memory, or else from it.</summary>
    public void Transfer(Image image, bool toClient)
    {
        ReadOnlySpan<byte> channels = ChannelsOf(Format);
        int pixelBytes = Format == OSMESA_RGB_565 ? 2 : channels.Length * Type switch { GL_FLOAT => 4, GL_UNSIGNED_SHORT => 2, _ => 1 };
        int stride = RowLength > 0 ? RowLength : image.Width, width = Math.Min(image.Width, stride);
        for (int y = 0; y < image.Height; y++)
        {
            byte* row = (byte*)Address + ((nint)(IsBottomUp ? y : image.Height - 1 - y) * stride * pixelBytes);
            if (Format == OSMESA_RGB_565)
                TransferPacked(image.Row<uint>(y)[..width], new Span<ushort>(row, width), toClient);
            else if (Type == GL_FLOAT)
                TransferChannels(image.Row<float>(y), (float*)row, width, opaque: 1f, toClient);
            else if (Type == GL_UNSIGNED_SHORT)
                TransferChannels(image.Row<ushort>(y), (ushort*)row, width, opaque: ushort.MaxValue, toClient);
            else if (channels.Length < ChannelsInTexel)
                TransferChannels(image.Row<byte>(y), row, width, opaque: byte.MaxValue, toClient);
            else if (toClient)
                Reorder(image.Row<uint>(y)[..width], new Span<uint>(row, width));
            else
                Reorder(new Span<uint>(row, width), image.Row<uint>(y)[..width]);
        }
    }

    private static void TransferPacked(Span<uint> texels, Span<ushort> pixels, bool toClient)
    {
        static uint Scale(uint value, uint from, uint to) => (((value & from) * to) + (from / 2)) / from;

        for (int x = 0; x < texels.Length; x++)
        {
            uint texel = texels[x], pixel = pixels[x];
            if (toClient)
                pixels[x] = (ushort)((Scale(texel >> 16, 255, 31) << 11) | (Scale(texel >> 8, 255, 63) << 5) | Scale(texel, 255, 31));
            else
                texels[x] = 0xFF000000 | (Scale(pixel >> 11, 31, 255) << 16) | (Scale(pixel >> 5, 63, 255) << 8) | Scale(pixel, 31, 255);
        }
    }

    /// <summary>Each order of four bytes is its own inverse.</summary>
    private void Reorder(ReadOnlySpan<uint> from, Span<uint> to)
    {
        if (Format == OSMESA_BGRA)
        {
            from.CopyTo(to);
            return;
        }
        if (Format == OSMESA_ARGB)
        {
            BinaryPrimitives.ReverseEndianness(from, to);
            return;
        }

        const uint RedAndBlue = 0x00FF00FF;
        int x = 0;
        for (; x + Vector<uint>.Count <= from.Length; x += Vector<uint>.Count)
        {
            Vector<uint> pixels = new(from[x..]), ends = pixels & new Vector<uint>(RedAndBlue);
            ((pixels ^ ends) | (ends << 16) | (ends >>> 16)).CopyTo(to[x..]);
        }
        for (; x < from.Length; x++)
            to[x] = (from[x] & ~RedAndBlue) | BitOperations.RotateLeft(from[x] & RedAndBlue, 16);
    }

    /// <summary>The texels and the pixels have the same type of channel, and differ only in the channels' order and number.</summary>
    private void TransferChannels<T>(Span<T> texels, T* pixels, int width, T opaque, bool toClient)
        where T : unmanaged
    {
        ReadOnlySpan<byte> channels = ChannelsOf(Format);
        ReadOnlySpan<byte> placeInTexel = Storage == TexelFormat.Bgra8 ? [2, 1, 0, 3] : [0, 1, 2, 3];
        for (int x = 0; x < width; x++)
        {
            Span<T> texel = texels.Slice(x * ChannelsInTexel, ChannelsInTexel);
            if (!toClient)
            {
                texel.Clear();
                texel[Alpha] = opaque;
            }
            foreach (byte channel in channels)
            {
                if (toClient)
                    *pixels++ = texel[placeInTexel[channel]];
                else
                    texel[placeInTexel[channel]] = *pixels++;
            }
        }
    }
}
