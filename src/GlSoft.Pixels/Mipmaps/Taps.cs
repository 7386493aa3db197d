using System.Runtime.CompilerServices;

namespace GlSoft.Pixels.Mipmaps;

/// <summary>The source texels along one axis that a texel of the next level covers, and their weights.</summary>
internal readonly struct Taps
{
    private readonly double firstWeight, secondWeight, thirdWeight;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Taps(int index, int sourceSide, int border)
    {
        int sourceInterior = sourceSide - (2 * border), interior = Math.Max(1, sourceInterior / 2);
        int position = index - border;
        if (position < 0 || position >= interior || sourceInterior == 1)
        {
            // A border texel, or the only texel of an axis, is carried over as it is.
            First = position < interior ? index : sourceSide - 1;
            Count = 1;
            firstWeight = 1;
        }
        else if (sourceInterior % 2 == 0)
        {
            First = border + (2 * position);
            Count = 2;
            firstWeight = secondWeight = 0.5;
        }
        else
        {
            // Along an odd side a texel covers one source texel whole, and parts of those on either side of it.
            double share = 1.0 / sourceInterior;
            First = border + (2 * position);
            Count = 3;
            firstWeight = (interior - position) * share;
            secondWeight = interior * share;
            thirdWeight = (position + 1) * share;
        }
    }

    public int First { get; }

    public int Count { get; }

    /// <summary>The weight of a tap, which is zero where there is no such tap.</summary>
    public double this[int tap] => tap == 0 ? firstWeight : tap == 1 ? secondWeight : thirdWeight;
}
