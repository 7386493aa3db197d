using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Images;

/// <summary>Works on consecutive texels of any format, and touches no byte beyond them.</summary>
[SkipLocalsInit]
public static unsafe class TexelRuns
{
    /// <summary>So many vectors of bits are kept on the stack between loading and decoding.</summary>
    private const int VectorsAtOnce = 16;

    /// <summary>How many vectors hold a run.</summary>
    public static int VectorsFor(int texels) => (texels + Lane.Count - 1) / Lane.Count;

    /// <summary>The lanes past the run's end get the colour of a texel of zeros.</summary>
    public static void Decode(TexelCodec* codec, ReadOnlySpan<byte> texels, Span<Wide4> colors)
    {
        int size = codec->BytesPerTexel, vectorBytes = Lane.Count * size;
        TexelBits* bits = stackalloc TexelBits[VectorsAtOnce];
        colors = colors[..VectorsFor(texels.Length / size)];
        fixed (byte* first = texels)
        fixed (Wide4* results = colors)
        {
            for (int done = 0; done < colors.Length; done += VectorsAtOnce)
            {
                int count = Math.Min(VectorsAtOnce, colors.Length - done);
                for (int i = 0, offset = done * vectorBytes; i < count; i++, offset += vectorBytes)
                {
                    bool isWhole = offset + vectorBytes <= texels.Length;
                    bits[i] = isWhole ? TexelBits.LoadRun(first + offset, size) : LoadPart(texels[offset..], size);
                }
                codec->Decode(bits, results + done, count);
            }
        }
    }

    public static void Encode(TexelCodec* codec, ReadOnlySpan<Wide4> colors, Span<byte> texels)
    {
        int size = codec->BytesPerTexel, vectorBytes = Lane.Count * size;
        TexelBits* bits = stackalloc TexelBits[VectorsAtOnce];
        colors = colors[..VectorsFor(texels.Length / size)];
        fixed (byte* first = texels)
        fixed (Wide4* sources = colors)
        {
            for (int done = 0; done < colors.Length; done += VectorsAtOnce)
            {
                int count = Math.Min(VectorsAtOnce, colors.Length - done);
                codec->Encode(sources + done, bits, count);
                for (int i = 0, offset = done * vectorBytes; i < count; i++, offset += vectorBytes)
                {
                    if (offset + vectorBytes <= texels.Length)
                        bits[i].StoreRun(first + offset, size);
                    else
                        StorePart(bits[i], texels[offset..], size);
                }
            }
        }
    }

    /// <summary>Copies the texel at each index, without converting it.</summary>
    public static void Gather(ReadOnlySpan<byte> texels, int bytesPerTexel, ReadOnlySpan<int> indices, Span<byte> results)
    {
        switch (bytesPerTexel)
        {
            case 1: Gather<byte>(texels, indices, results); break;
            case 2: Gather<ushort>(texels, indices, results); break;
            case 4: Gather<uint>(texels, indices, results); break;
            case 8: Gather<ulong>(texels, indices, results); break;
            default: Gather<UInt128>(texels, indices, results); break;
        }
    }

    /// <summary>Sets every texel to the low bytes of one value.</summary>
    public static void Fill(Span<byte> texels, int bytesPerTexel, UInt128 value)
    {
        switch (bytesPerTexel)
        {
            case 1: texels.Fill((byte)value); break;
            case 2: MemoryMarshal.Cast<byte, ushort>(texels).Fill((ushort)value); break;
            case 4: MemoryMarshal.Cast<byte, uint>(texels).Fill((uint)value); break;
            case 8: MemoryMarshal.Cast<byte, ulong>(texels).Fill((ulong)value); break;
            default: MemoryMarshal.Cast<byte, UInt128>(texels).Fill(value); break;
        }
    }

    private static void Gather<T>(ReadOnlySpan<byte> texels, ReadOnlySpan<int> indices, Span<byte> results)
        where T : unmanaged
    {
        ReadOnlySpan<T> source = MemoryMarshal.Cast<byte, T>(texels);
        Span<T> destination = MemoryMarshal.Cast<byte, T>(results)[..indices.Length];
        for (int i = 0; i < indices.Length; i++)
            destination[i] = source[indices[i]];
    }

    private static TexelBits LoadPart(ReadOnlySpan<byte> texels, int size)
    {
        Debug.Assert(texels.Length < Lane.Count * size);
        TexelBits padded = default;
        texels.CopyTo(new Span<byte>(&padded, sizeof(TexelBits)));
        return TexelBits.LoadRun((byte*)&padded, size);
    }

    private static void StorePart(in TexelBits bits, Span<byte> texels, int size)
    {
        Debug.Assert(texels.Length < Lane.Count * size);
        TexelBits padded;
        bits.StoreRun((byte*)&padded, size);
        new Span<byte>(&padded, texels.Length).CopyTo(texels);
    }
}
