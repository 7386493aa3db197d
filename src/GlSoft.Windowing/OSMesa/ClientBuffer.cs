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
    public bool IsValid => Address != 0 && Format switch
    {
        OSMESA_RGB_565 => Type == GL_UNSIGNED_SHORT_5_6_5,
        OSMESA_COLOR_INDEX => Type == GL_UNSIGNED_BYTE,
        _ => Type is GL_UNSIGNED_BYTE or GL_UNSIGNED_SHORT or GL_FLOAT,
    };

    /// <summary>For each channel of a format's pixel, which byte of a texel it is. Empty for a name that is no format.</summary>
    public static ReadOnlySpan<byte> ChannelsOf(int format) => format switch
    {
        OSMESA_RGBA => [2, 1, 0, 3],
        OSMESA_BGRA => [0, 1, 2, 3],
        OSMESA_ARGB => [3, 2, 1, 0],
        OSMESA_RGB or OSMESA_RGB_565 => [2, 1, 0],
        OSMESA_BGR => [0, 1, 2],
        OSMESA_COLOR_INDEX => [2],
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
            Span<uint> texels = image.Row<uint>(y)[..width];
            if (Format == OSMESA_RGB_565)
                TransferPacked(texels, new Span<ushort>(row, width), toClient);
            else if (Type == GL_UNSIGNED_BYTE && channels.Length == 4)
                Reorder(toClient ? texels : new Span<uint>(row, width), toClient ? new Span<uint>(row, width) : texels);
            else
                TransferChannels(texels, row, channels, toClient);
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

    private void TransferChannels(Span<uint> texels, byte* row, ReadOnlySpan<byte> channels, bool toClient)
    {
        int at = 0;
        foreach (ref uint texel in texels)
        {
            if (!toClient)
                texel = channels.Length == 4 ? 0 : 0xFF000000;
            foreach (byte channel in channels)
            {
                if (toClient)
                    Write(row, at++, (byte)(texel >> (8 * channel)));
                else
                    texel |= (uint)Read(row, at++) << (8 * channel);
            }
        }
    }

    private void Write(byte* row, int at, byte value)
    {
        if (Type == GL_FLOAT)
            ((float*)row)[at] = value / 255f;
        else if (Type == GL_UNSIGNED_SHORT)
            ((ushort*)row)[at] = (ushort)(value * 257);
        else
            row[at] = value;
    }

    private byte Read(byte* row, int at) => Type switch
    {
        GL_FLOAT => byte.CreateSaturating((((float*)row)[at] * 255) + 0.5f),
        GL_UNSIGNED_SHORT => (byte)((((ushort*)row)[at] + 128) / 257),
        _ => row[at],
    };
}
