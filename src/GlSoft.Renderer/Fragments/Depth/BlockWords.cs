using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Fragments.Depth;

/// <summary>Loads and stores one of the words of each texel of a block, and leaves any others as they are.</summary>
internal static unsafe class BlockWords
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Load(byte* texels, nint pitch, int bytesPerTexel, int word) =>
        bytesPerTexel == sizeof(uint) ? PixelBlock.Load(texels, pitch) : LoadOtherSize(texels, pitch, bytesPerTexel, word);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(byte* texels, nint pitch, int bytesPerTexel, int word, Vector<int> words)
    {
        if (bytesPerTexel == sizeof(uint))
            PixelBlock.Store(texels, pitch, words);
        else
            StoreOtherSize(texels, pitch, bytesPerTexel, word, words);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector<int> LoadOtherSize(byte* texels, nint pitch, int bytesPerTexel, int word)
    {
        var block = TexelBits.LoadBlock(texels, pitch, bytesPerTexel);
        return word == 0 ? block.Word0 : block.Word1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void StoreOtherSize(byte* texels, nint pitch, int bytesPerTexel, int word, Vector<int> words)
    {
        TexelBits block = bytesPerTexel > sizeof(uint) ? TexelBits.LoadBlock(texels, pitch, bytesPerTexel) : default;
        if (word == 0)
            block.Word0 = words;
        else
            block.Word1 = words;
        block.StoreBlock(texels, pitch, bytesPerTexel);
    }
}
