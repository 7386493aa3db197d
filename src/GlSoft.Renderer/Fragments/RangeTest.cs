using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments;

/// <summary>
/// Any of the eight comparisons, without a branch: each holds for one range, perhaps wrapped round, of its operands'
/// difference. The operands lie between 0 and 2^30.
/// </summary>
internal readonly struct RangeTest
{
    private const int Far = 1 << 30;

    public RangeTest(Comparison comparison)
    {
        (int first, uint count) = comparison switch
        {
            Comparison.Never => (0, 0u),
            Comparison.Less => (1, (uint)Far),
            Comparison.Equal => (0, 1u),
            Comparison.LessOrEqual => (0, (uint)Far),
            Comparison.Greater => (-Far, (uint)Far),
            Comparison.NotEqual => (1, uint.MaxValue),
            Comparison.GreaterOrEqual => (-Far, Far + 1u),
            _ => (-Far, 2u * Far),
        };

        // Adding the lowest integer to both sides turns an unsigned comparison into the signed one that SSE2 has.
        Shift = unchecked(int.MinValue - first);
        Limit = unchecked(int.MinValue + (int)count);
    }

    public int Shift { get; }

    public int Limit { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Holds(Vector<int> left, Vector<int> right, Vector<int> shift, Vector<int> limit) =>
        Vector.GreaterThan(limit, right - left + shift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Holds(Vector<int> left, Vector<int> right) => Holds(left, right, Lane.All(Shift), Lane.All(Limit));
}
