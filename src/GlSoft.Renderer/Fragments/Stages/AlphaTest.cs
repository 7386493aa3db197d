using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>
/// The alpha test of operand A (OpenGL 3.0, section 4.1.4). For a normalized target both sides are rounded to fixed point,
/// so that a reference of 0.5 equals a texel of 128. Otherwise they are compared as floats.
/// </summary>
internal readonly unsafe struct AlphaTest
{
    private readonly RangeTest comparison;
    private readonly int reference;

    /// <summary>The fixed-point value of an alpha of one.</summary>
    private readonly float one;

    public AlphaTest(in FragmentState state, float one)
    {
        comparison = new RangeTest(state.AlphaTest);
        reference = Lane.Round(Lane.Saturate(Lane.All(state.AlphaReference)) * one)[0];
        this.one = one;
    }

    public static void AddStage<T>(StageList stages, DeviceState state, ColorSlot color)
        where T : unmanaged, IColor<T>
    {
        ref FragmentState fragments = ref state.Fragments;
        if (fragments.ClampsFragmentColors && state.TargetIsUnsignedNormalized)
        {
            float one = state.TargetIsFinerThanBytes ? ushort.MaxValue : byte.MaxValue;
            stages.Add(&RunInFixedPoint<T>, a: color, data: stages.Keep(new AlphaTest(fragments, one)));
            return;
        }
        float reference = fragments.ClampsFragmentColors ? Math.Clamp(fragments.AlphaReference, 0, 1) : fragments.AlphaReference;
        stages.Add(&RunInFloats<T>, a: color, data: stages.Keep(reference), argument: (byte)fragments.AlphaTest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Passes(ByteColor color) => comparison.Holds(ByteColor.QuantizeAlpha(color, one), Lane.All(reference));

    private static void RunInFixedPoint<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        AlphaTest test = *(AlphaTest*)stage->Data;
        WideRangeTest comparison = test.comparison.Widen();
        Vector<int> reference = Lane.All(test.reference);
        var colors = batch->Colors<T>(stage->A);
        var masks = batch->Masks;
        for (nint i = 0, count = batch->Count; i < count; i++)
            masks[i] &= comparison.HoldsFor(reference - T.QuantizeAlpha(colors[i], test.one));
    }

    /// <summary>The data is the reference, and the argument is the <see cref="Comparison"/>.</summary>
    private static void RunInFloats<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        Vector<float> reference = Lane.All(*(float*)stage->Data);
        var colors = batch->Colors<T>(stage->A);
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            Vector<float> alpha = T.ToFloats(colors[i]).Alpha;
            batch->Masks[i] &= (Comparison)stage->Argument switch
            {
                Comparison.Never => Vector<int>.Zero,
                Comparison.Less => Vector.LessThan(alpha, reference),
                Comparison.Equal => Vector.Equals(alpha, reference),
                Comparison.LessOrEqual => Vector.LessThanOrEqual(alpha, reference),
                Comparison.Greater => Vector.GreaterThan(alpha, reference),
                Comparison.NotEqual => ~Vector.Equals(alpha, reference),
                Comparison.GreaterOrEqual => Vector.GreaterThanOrEqual(alpha, reference),
                _ => Vector<int>.AllBitsSet,
            };
        }
    }
}
