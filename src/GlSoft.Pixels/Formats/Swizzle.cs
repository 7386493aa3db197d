using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Formats;

/// <summary>Says, for each of four outputs, which of four inputs it takes, or that it is a constant.</summary>
public readonly unsafe record struct Swizzle
{
    public const int Zero = 4, One = 5;

    private readonly int packed;

    public Swizzle(int first, int second = Zero, int third = Zero, int fourth = Zero) =>
        packed = first | (second << 8) | (third << 16) | (fourth << 24);

    public static Swizzle Identity => new(0, 1, 2, 3);

    /// <summary>A byte for each output, the first one lowest.</summary>
    internal int Bytes => packed;

    public int this[int output] => (packed >> (8 * output)) & 0xFF;

    /// <summary>Whether each of the first outputs is the input of the same number. Shifting up drops the bytes of the others.</summary>
    public bool KeepsFirst(int outputs) => (packed ^ Identity.packed) << (32 - (8 * outputs)) == 0;

    /// <summary>The swizzle that does this one and then <paramref name="next"/>.</summary>
    public Swizzle Then(Swizzle next) =>
        next == Identity ? this : this == Identity ? next : new(Pick(next[0]), Pick(next[1]), Pick(next[2]), Pick(next[3]));

    public void Apply(Span<Vector4> colors)
    {
        Span<float> floats = MemoryMarshal.Cast<Vector4, float>(colors);
        if (this != Identity && !colors.IsEmpty)
            Apply(floats, 4, floats, 4, colors.Length);
    }

    /// <summary>Rearranges colours that have a pixel in each lane.</summary>
    public void Apply(Span<Wide4> colors)
    {
        if (this == Identity)
            return;

        // The outputs' sources index this array: the four inputs, and then the two constants.
        Vector<float>* inputs = stackalloc Vector<float>[One + 1];
        inputs[Zero] = Vector<float>.Zero;
        inputs[One] = Vector<float>.One;
        foreach (ref Wide4 color in colors)
        {
            *(Wide4*)inputs = color;
            color = new Wide4(inputs[this[0]], inputs[this[1]], inputs[this[2]], inputs[this[3]]);
        }
    }

    /// <summary>
    /// Goes from pixels of one to four floats to such pixels. Four floats are loaded and stored at each, so both need room.
    /// </summary>
    internal void Apply(ReadOnlySpan<float> source, int sourceSize, Span<float> destination, int destinationSize, int count)
    {
        Debug.Assert(((count - 1) * sourceSize) + 4 <= source.Length && ((count - 1) * destinationSize) + 4 <= destination.Length);
        if (this == Identity && sourceSize == 4 && destinationSize == 4)
        {
            source[..(4 * count)].CopyTo(destination);
            return;
        }

        var inputs = Vector128.Create(this[0], this[1], this[2], this[3]);
        Vector128<float> any = Takes(0) | Takes(1) | Takes(2) | Takes(3), ones = Takes(One) & Vector128<float>.One;
        fixed (float* first = source, results = destination)
        {
            for (float* from = first, to = results; count > 0; count--, from += sourceSize, to += destinationSize)
            {
                Vector128<float> picked = Simd128.Permute(Vector128.Load(from), inputs) & any;
                (picked | ones).Store(to);
            }
        }

        Vector128<float> Takes(int input) => Vector128.Equals(inputs, Vector128.Create(input)).AsSingle();
    }

    private int Pick(int output) => output < Zero ? this[output] : output;
}
