using System.Numerics;

namespace GlSoft.Pixels.Formats;

/// <summary>Says, for each of four outputs, which of four inputs it takes, or that it is a constant.</summary>
public readonly record struct Swizzle
{
    public const int Zero = 4, One = 5;

    private readonly int packed;

    public Swizzle(int first, int second = Zero, int third = Zero, int fourth = Zero) =>
        packed = first | (second << 8) | (third << 16) | (fourth << 24);

    public static Swizzle Identity => new(0, 1, 2, 3);

    public int this[int output] => (packed >> (8 * output)) & 0xFF;

    /// <summary>The swizzle that does this one and then <paramref name="next"/>.</summary>
    public Swizzle Then(Swizzle next) => new(Pick(next[0]), Pick(next[1]), Pick(next[2]), Pick(next[3]));

    public void Apply(Span<Vector4> colors)
    {
        if (this == Identity)
            return;
        Span<float> inputs = [0, 0, 0, 0, 0, 1];
        (int x, int y, int z, int w) = (this[0], this[1], this[2], this[3]);
        foreach (ref Vector4 color in colors)
        {
            color.CopyTo(inputs);
            color = new Vector4(inputs[x], inputs[y], inputs[z], inputs[w]);
        }
    }

    private int Pick(int output) => output < Zero ? this[output] : output;
}
