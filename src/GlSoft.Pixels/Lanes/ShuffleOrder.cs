namespace GlSoft.Pixels.Lanes;

/// <summary>
/// Control bytes for x86's shuffles of four elements. Each pair of bits names the source of one result, the first result lowest.
/// </summary>
internal static class ShuffleOrder
{
    /// <summary>Takes elements (0, 2, 0, 2). A shuffle of two vectors takes the last two from the second vector.</summary>
    public const byte Evens = 0b10_00_10_00;

    /// <summary>Takes elements (1, 3, 1, 3).</summary>
    public const byte Odds = 0b11_01_11_01;

    /// <summary>Takes elements (0, 0, 2, 2).</summary>
    public const byte EvensTwice = 0b10_10_00_00;

    /// <summary>Takes elements (1, 1, 3, 3).</summary>
    public const byte OddsTwice = 0b11_11_01_01;

    /// <summary>Takes elements (0, 0, 1, 1).</summary>
    public const byte LowerTwice = 0b01_01_00_00;

    /// <summary>Takes elements (1, 0, 3, 2).</summary>
    public const byte SwappedPairs = 0b10_11_00_01;
}
