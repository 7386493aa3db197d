using System.Runtime.CompilerServices;

namespace GlSoft.Pixels.Compression;

/// <summary>The values that a block's codes choose among, from the appendix of EXT_texture_compression_s3tc.</summary>
internal static class BlockPalettes
{
    private const uint Opaque = 0xFF000000;

    /// <summary>Fills in four Bgra8 colours. A three-colour block's last is transparent black.</summary>
    public static void Colors(ushort first, ushort second, bool hasFour, Span<uint> palette)
    {
        uint a = palette[0] = Expand(first), b = palette[1] = Expand(second);
        palette[2] = hasFour ? Mix(a, 2, b, 3) : Mix(a, 1, b, 2);
        palette[3] = hasFour ? Mix(a, 1, b, 3) : 0;
    }

    /// <summary>Fills in the eight alphas of a DXT5 block.</summary>
    public static void Alphas(byte first, byte second, Span<byte> palette)
    {
        (palette[0], palette[1], palette[6], palette[7]) = (first, second, 0, 255);
        int steps = first > second ? 7 : 5;
        for (int i = 1; i < steps; i++)
            palette[i + 1] = (byte)((((steps - i) * first) + (i * second) + (steps / 2)) / steps);
    }

    /// <summary>The nearest 8-bit value to level / top.</summary>
    public static uint Widen(int level, int top) => (uint)(((level * 255) + (top / 2)) / top);

    private static uint Expand(ushort color) =>
        Opaque | (Widen(color >> 11, 31) << 16) | (Widen((color >> 5) & 63, 63) << 8) | Widen(color & 31, 31);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Mix(uint a, uint weightOfA, uint b, uint total)
    {
        uint mixed = Opaque;
        for (int shift = 0; shift < 24; shift += 8)
            mixed |= ((((a >> shift) & 255) * weightOfA) + (((b >> shift) & 255) * (total - weightOfA)) + (total / 2)) / total << shift;
        return mixed;
    }
}
