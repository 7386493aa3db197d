using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Images;

/// <summary>
/// The bits of one texel in each lane, as up to four 32-bit words. A texel of one or two bytes is the low end of the first word.
/// Words that a texel does not have are zero when loaded, and are ignored when stored.
/// </summary>
public unsafe struct TexelBits
{
    public const int Words = 4;

    public Vector<int> Word0, Word1, Word2, Word3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TexelBits(Vector<int> word0, Vector<int> word1 = default, Vector<int> word2 = default, Vector<int> word3 = default)
    {
        Word0 = word0;
        Word1 = word1;
        Word2 = word2;
        Word3 = word3;
    }

    /// <summary>The same texel in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TexelBits All(UInt128 texel) =>
        new(Lane.All((int)texel), Lane.All((int)(texel >> 32)), Lane.All((int)(texel >> 64)), Lane.All((int)(texel >> 96)));

    /// <summary>Loads a <see cref="PixelBlock"/>, given its lower left texel and the bytes from one row to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TexelBits LoadBlock(byte* texels, nint pitch, int bytesPerTexel)
    {
        if (bytesPerTexel == 4)
            return new(PixelBlock.Load(texels, pitch));
        if (bytesPerTexel < 4)
            return new(LoadNarrow(texels, pitch, bytesPerTexel));
        if (bytesPerTexel == 8)
        {
            (Vector<int> low, Vector<int> high) = PixelBlock.Load64(texels, pitch);
            return new(low, high);
        }
        return Transpose(
            LoadWhole(texels, pitch, 0), LoadWhole(texels, pitch, 1), LoadWhole(texels, pitch, 2), LoadWhole(texels, pitch, 3));
    }

    /// <summary>Loads as many consecutive texels as there are lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TexelBits LoadRun(byte* texels, int bytesPerTexel) => LoadBlock(texels, PixelBlock.Width * bytesPerTexel, bytesPerTexel);

    /// <summary>Loads a texel from each lane's address, to be decoded. The bits that a texel does not have are left undefined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Load<T>(T addresses, int bytesPerTexel)
        where T : struct, ILaneAddresses
    {
        if (bytesPerTexel <= 4)
        {
            Word0 = Gather.Words(addresses);
        }
        else if (bytesPerTexel == 8)
        {
            Vector<int> firstQuad = Gather.Pairs(addresses, 0), lastQuad = Gather.Pairs(addresses, 2);
            Word0 = Lane.Evens(firstQuad, lastQuad);
            Word1 = Lane.Odds(firstQuad, lastQuad);
        }
        else
        {
            this = Transpose(
                Gather.Fours(addresses, 0), Gather.Fours(addresses, 1), Gather.Fours(addresses, 2), Gather.Fours(addresses, 3));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void StoreBlock(byte* texels, nint pitch, int bytesPerTexel)
    {
        if (bytesPerTexel == 4)
        {
            PixelBlock.Store(texels, pitch, Word0);
        }
        else if (bytesPerTexel < 4)
        {
            StoreNarrow(texels, pitch, bytesPerTexel, Word0);
        }
        else if (bytesPerTexel == 8)
        {
            PixelBlock.Store64(texels, pitch, Word0, Word1);
        }
        else
        {
            TexelBits whole = Transpose(Word0, Word1, Word2, Word3);
            StoreWhole(texels, pitch, 0, whole.Word0);
            StoreWhole(texels, pitch, 1, whole.Word1);
            StoreWhole(texels, pitch, 2, whole.Word2);
            StoreWhole(texels, pitch, 3, whole.Word3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void StoreRun(byte* texels, int bytesPerTexel) => StoreBlock(texels, PixelBlock.Width * bytesPerTexel, bytesPerTexel);

    public readonly UInt128 TexelAt(int lane) =>
        new((uint)Word2[lane] | ((ulong)(uint)Word3[lane] << 32), (uint)Word0[lane] | ((ulong)(uint)Word1[lane] << 32));

    /// <summary>In each 128 bits, turns four texels of four words into four words of four texels, and back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TexelBits Transpose(Vector<int> a, Vector<int> b, Vector<int> c, Vector<int> d)
    {
        Vector<int> evenAb = Lane.Evens(a, b), oddAb = Lane.Odds(a, b);
        Vector<int> evenCd = Lane.Evens(c, d), oddCd = Lane.Odds(c, d);
        return new(Lane.Evens(evenAb, evenCd), Lane.Evens(oddAb, oddCd), Lane.Odds(evenAb, evenCd), Lane.Odds(oddAb, oddCd));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> LoadNarrow(byte* texels, nint pitch, int bytesPerTexel)
    {
        Vector<byte> rows = (PixelBlock.Width * bytesPerTexel) switch
        {
            2 => LoadRows<ushort>(texels, pitch),
            4 => LoadRows<uint>(texels, pitch),
            _ => LoadRows<ulong>(texels, pitch),
        };
        Vector<ushort> shorts = bytesPerTexel == 1 ? Vector.WidenLower(rows) : Vector.AsVectorUInt16(rows);
        return Vector.AsVectorInt32(Vector.WidenLower(shorts));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreNarrow(byte* texels, nint pitch, int bytesPerTexel, Vector<int> words)
    {
        Vector<ushort> shorts = Vector.Narrow(Vector.AsVectorUInt32(words), Vector<uint>.Zero);
        Vector<byte> rows = bytesPerTexel == 1 ? Vector.Narrow(shorts, Vector<ushort>.Zero) : Vector.AsVectorByte(shorts);
        switch (PixelBlock.Width * bytesPerTexel)
        {
            case 2: StoreRows<ushort>(texels, pitch, rows); break;
            case 4: StoreRows<uint>(texels, pitch, rows); break;
            default: StoreRows<ulong>(texels, pitch, rows); break;
        }
    }

    /// <summary>Puts a block's two rows side by side, where each is as large as a <typeparamref name="TRow"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> LoadRows<TRow>(byte* texels, nint pitch)
        where TRow : unmanaged =>
        Vector128.CreateScalar(*(TRow*)texels).WithElement(1, *(TRow*)(texels + pitch)).AsByte().AsVector();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreRows<TRow>(byte* texels, nint pitch, Vector<byte> rows)
        where TRow : unmanaged
    {
        Vector128<TRow> both = rows.AsVector128().As<byte, TRow>();
        *(TRow*)texels = both.ToScalar();
        *(TRow*)(texels + pitch) = both.GetElement(1);
    }

    /// <summary>Loads the 16-byte texel of one of the first four lanes, and that of the lane four above it if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> LoadWhole(byte* texels, nint pitch, int lane) =>
        Lane.Count > 4 ? PixelBlock.Load(WholeAt(texels, pitch, lane), pitch) : Vector.Load((int*)WholeAt(texels, pitch, lane));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreWhole(byte* texels, nint pitch, int lane, Vector<int> words)
    {
        if (Lane.Count > 4)
            PixelBlock.Store(WholeAt(texels, pitch, lane), pitch, words);
        else
            words.Store((int*)WholeAt(texels, pitch, lane));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte* WholeAt(byte* texels, nint pitch, int lane) =>
        texels + (lane / PixelBlock.Width * pitch) + (lane % PixelBlock.Width * sizeof(UInt128));
}
