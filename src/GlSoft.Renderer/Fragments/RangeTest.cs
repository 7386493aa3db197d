using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments;

/// <summary>
/// Any of the eight comparisons of integers, without a branch. Each comparison holds for one range of the difference of its operands:
/// left &lt; right, for example, where right - left is from 1 upwards. A range may wrap round, as that of "not equal" does.
/// The operands must lie in [0, 2^30].
/// </summary>
internal readonly struct RangeTest
{
    /// <summary>No difference is larger than this.</summary>
    private const int Far = 1 << 30;

    private readonly int bias, limit;

    public RangeTest(Comparison comparison)
    {
        (int first, uint count) = comparison switch
        {
            Comparison.Never => (0, 0u),
            Comparison.Less => (1, (uint)Far),
            Comparison.Equal => (0, 1u),
            Comparison.LessOrEqual => (0, Far + 1u),
            Comparison.Greater => (-Far, (uint)Far),
            Comparison.NotEqual => (1, uint.MaxValue),
            Comparison.GreaterOrEqual => (-Far, Far + 1u),
            _ => (-Far, (2u * Far) + 1),
        };

        // The test is (uint)(difference - first) < count. SSE2 compares only signed integers, and adding the lowest integer to
        // both sides turns the unsigned comparison into a signed one.
        bias = unchecked(int.MinValue - first);
        limit = unchecked(int.MinValue + (int)count);
    }

    /// <summary>The test with its constants in every lane, for a loop to keep in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideRangeTest Widen() => new(Lane.All(bias), Lane.All(limit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Holds(Vector<int> left, Vector<int> right) => Widen().HoldsFor(right - left);
}

[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct WideRangeTest(Vector<int> bias, Vector<int> limit)
{
    /// <summary>The difference is the right operand minus the left one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> HoldsFor(Vector<int> difference) => Vector.GreaterThan(limit, difference + bias);
}
