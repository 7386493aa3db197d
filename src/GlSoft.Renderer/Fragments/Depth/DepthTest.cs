using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Fragments.Depth;

/// <summary>The feature of storing the depths that pass.</summary>
internal struct DepthWrite;

/// <summary>
/// The depth test (OpenGL 2.1, section 4.1.6) against a buffer of one format. The rasteriser does it for rows of a strip, and the
/// stages for blocks.
/// </summary>
internal static unsafe class DepthTest<TDepth>
    where TDepth : struct, IDepthFormat
{
    /// <summary>The stage that tests, and perhaps writes, the batch's depths.</summary>
    public static void Run<TWrite>(Batch* batch, Stage* stage)
        where TWrite : struct, IFlag<DepthWrite>
    {
        for (nint i = 0, count = batch->Count; i < count; i++)
            batch->Masks[i] = TestBlock(batch, i, batch->Masks[i], TWrite.IsSet);
    }

    /// <summary>
    /// Tests a row, except for the lanes in which <paramref name="outside"/> is negative. The result is negative where a fragment passes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> TestRow(byte* texels, Vector<float> z, Vector<int> outside, WideRangeTest test, bool writes)
    {
        Vector<int> words = LoadRow(texels);
        Vector<int> depth = TDepth.Quantize(z);
        Vector<int> passed = Vector.AndNot(test.HoldsFor(TDepth.Compare(words, depth)), outside);
        if (writes)
            StoreRow(texels, TDepth.ReplaceWhere(MaskOfSigns(passed), words, depth));
        return passed;
    }

    /// <summary>Takes the mask of a block's fragments that are alive, and returns the mask of those that pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> TestBlock(Batch* batch, nint block, Vector<int> alive, bool writes)
    {
        FragmentProgram* program = batch->Program;
        byte* texels = program->Depth.At(batch->Blocks[block].X, batch->Blocks[block].Y, TDepth.BytesPerTexel);
        Vector<int> words = BlockWords.Load(texels, program->Depth.Pitch, TDepth.BytesPerTexel, word: 0);
        Vector<int> depth = TDepth.Quantize(batch->Depths[block]);
        Vector<int> passed = alive & program->DepthComparison.Widen().HoldsFor(TDepth.Compare(words, depth));
        if (writes)
            BlockWords.Store(texels, program->Depth.Pitch, TDepth.BytesPerTexel, word: 0, TDepth.ReplaceWhere(passed, words, depth));
        return passed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> MaskOfSigns(Vector<int> values) => Vector.ShiftRightArithmetic(values, 31);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> LoadRow(byte* texels)
    {
        if (TDepth.BytesPerTexel == sizeof(uint))
            return Vector.Load((int*)texels);
        if (TDepth.BytesPerTexel == sizeof(ulong))
            return Vector.Narrow(((Vector<long>*)texels)[0], ((Vector<long>*)texels)[1]);
        Vector128<ushort> halfVector = Lane.IsWide ? Vector128.Load((ushort*)texels) : Vector128.CreateScalar(*(ulong*)texels).AsUInt16();
        return Vector.AsVectorInt32(Vector.WidenLower(halfVector.AsVector()));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreRow(byte* texels, Vector<int> words)
    {
        if (TDepth.BytesPerTexel == sizeof(uint))
        {
            words.Store((int*)texels);
        }
        else if (TDepth.BytesPerTexel == sizeof(ulong))
        {
            var pairs = (Vector<ulong>*)texels;
            Vector<ulong> secondWords = new(~(ulong)uint.MaxValue);
            pairs[0] = (pairs[0] & secondWords) | Vector.WidenLower(Vector.AsVectorUInt32(words));
            pairs[1] = (pairs[1] & secondWords) | Vector.WidenUpper(Vector.AsVectorUInt32(words));
        }
        else
        {
            Vector128<short> halfVector = Vector.Narrow(words, words).AsVector128();
            if (Lane.IsWide)
                halfVector.Store((short*)texels);
            else
                Simd128.StoreLowHalf(texels, halfVector);
        }
    }
}
