using System.Buffers.Binary;

namespace GlSoft.Pixels.Images;

/// <summary>Writes an opaque PNG without compression: a deflater would add more to the library than all the rest of capturing.</summary>
public static class Png
{
    private const int ChunkOverhead = 12, BlockHeader = 5;

    /// <summary>The whole file, for an image of format Bgra8.</summary>
    public static byte[] Encode(Image image)
    {
        int rowBytes = 1 + (3 * image.Width), dataBytes = checked(2 + (image.Height * (BlockHeader + rowBytes)) + 4);
        byte[] file = new byte[checked(8 + 13 + dataBytes + (3 * ChunkOverhead))];
        ((ReadOnlySpan<byte>)[0x89, (byte)'P', (byte)'N', (byte)'G', 13, 10, 26, 10]).CopyTo(file);

        Span<byte> chunk = file.AsSpan(8);
        BinaryPrimitives.WriteInt32BigEndian(chunk[8..], image.Width);
        BinaryPrimitives.WriteInt32BigEndian(chunk[12..], image.Height);
        (chunk[16], chunk[17]) = (8, 2); // Bits in a channel, and RGB.
        chunk = Seal(chunk, "IHDR"u8, 13);
        WriteRows(image, chunk.Slice(8, dataBytes), rowBytes);
        Seal(Seal(chunk, "IDAT"u8, dataBytes), "IEND"u8, 0);
        return file;
    }

    /// <summary>A zlib stream with one stored block for each row, which holds up to 21,844 pixels.</summary>
    private static void WriteRows(Image image, Span<byte> stream, int rowBytes)
    {
        const uint AdlerModulus = 65521;
        uint sum = 1, sumOfSums = 0;
        (stream[0], stream[1]) = (0x78, 1);
        stream = stream[2..];
        for (int y = image.Height - 1; y >= 0; y--, stream = stream[(BlockHeader + rowBytes)..])
        {
            stream[0] = (byte)(y == 0 ? 1 : 0);
            BinaryPrimitives.WriteUInt32LittleEndian(stream[1..], checked((ushort)rowBytes) | ((uint)~rowBytes << 16));
            Span<byte> row = stream.Slice(BlockHeader, rowBytes);
            int at = 1;
            foreach (uint texel in image.Row<uint>(y))
                (row[at++], row[at++], row[at++]) = ((byte)(texel >> 16), (byte)(texel >> 8), (byte)texel);
            foreach (byte value in row)
            {
                sum = (sum + value) % AdlerModulus;
                sumOfSums = (sumOfSums + sum) % AdlerModulus;
            }
        }
        BinaryPrimitives.WriteUInt32BigEndian(stream, (sumOfSums << 16) | sum);
    }

    /// <summary>Puts the length, the type and the checksum around a chunk's data, and returns the room after it.</summary>
    private static Span<byte> Seal(Span<byte> chunk, ReadOnlySpan<byte> type, int length)
    {
        BinaryPrimitives.WriteInt32BigEndian(chunk, length);
        type.CopyTo(chunk[4..]);
        uint crc = uint.MaxValue;
        foreach (byte value in chunk.Slice(4, 4 + length))
        {
            crc ^= value;
            for (int bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
        }
        BinaryPrimitives.WriteUInt32BigEndian(chunk[(8 + length)..], ~crc);
        return chunk[(length + ChunkOverhead)..];
    }
}
