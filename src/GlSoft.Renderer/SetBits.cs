using System.Numerics;
using System.Runtime.CompilerServices;

namespace GlSoft.Renderer;

/// <summary>Lets <c>foreach</c> visit the positions of the bits that are set in a mask, lowest first, without allocating.</summary>
public struct SetBits(ulong mask)
{
    private ulong remaining = mask;

    public int Current { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SetBits In(ulong mask) => new(mask);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly SetBits GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (remaining == 0)
            return false;
        Current = BitOperations.TrailingZeroCount(remaining);

        // Subtracting one flips the lowest set bit and all below it, so this clears just that bit.
        remaining &= remaining - 1;
        return true;
    }
}
