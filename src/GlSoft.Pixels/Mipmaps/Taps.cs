using System.Runtime.CompilerServices;

namespace GlSoft.Pixels.Mipmaps;

/// <summary>The source texels along one axis that a texel of the next level covers, and their weights.</summary>
internal readonly struct Taps
{
    private readonly double first, middle, last;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Taps(int index, int sourceSide, int border)
    {
        int inner = sourceSide - (2 * border), half = Math.Max(1, inner / 2), i = index - border;
        double share = 1.0 / inner;
        if (i < 0 || i >= half || inner == 1)
            (First, Count, first) = (i < half ? index : sourceSide - 1, 1, 1);
        else if (inner % 2 == 0)
            (First, Count, first, middle) = (border + (2 * i), 2, 0.5, 0.5);
        else
            (First, Count, first, middle, last) = (border + (2 * i), 3, (half - i) * share, half * share, (i + 1) * share);
    }

    public int First { get; }

    public int Count { get; }

    /// <summary>Zero for the second or third tap where there is none.</summary>
    public double this[int tap] => tap == 0 ? first : tap == 1 ? middle : last;
}
