using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>Converts the words of one type's elements to and from numbers and components (tables 2.9 and 4.6).</summary>
internal readonly struct Numbers
{
    /// <summary>Adding this to a double leaves its nearest integer, in two's complement, in the low bits.</summary>
    private const double IntegerBias = 3L << 51;

    private readonly bool isFloat, isSigned, isWide;

    /// <summary>A component is (element + offset) / scale: (2c + 1) / (2^n - 1) for a signed type, and c / (2^n - 1) for others.</summary>
    private readonly double scale, offset, inverseScale;

    /// <summary>A packed type is taken to be one of 24-bit depths.</summary>
    public Numbers(ElementType type)
    {
        int bits = type.IsPacked() ? 24 : 8 * type.Size();
        (isFloat, isWide) = (type == ElementType.Float, bits > 16);
        isSigned = type is ElementType.SignedByte or ElementType.SignedShort or ElementType.SignedInt;
        Largest = uint.MaxValue >> (32 - bits + (isSigned ? 1 : 0));
        offset = isSigned ? 0.5 : 0;
        scale = isFloat ? 1 : Largest + offset;
        inverseScale = 1 / scale;
    }

    /// <summary>The largest integer of the type, which is also its index mask (table 4.5).</summary>
    public uint Largest { get; }

    /// <summary>The low 32 bits of the nearest integers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> Round(Vector<double> low, Vector<double> high) =>
        Vector.Narrow(
            (low + new Vector<double>(IntegerBias)).As<double, ulong>(), (high + new Vector<double>(IntegerBias)).As<double, ulong>());

    /// <summary>Turns each word into the bits of a float.</summary>
    public void ToComponents(Span<Vector<uint>> words)
    {
        if (isFloat)
            return;
        (Vector<float> add, Vector<float> divisor, bool fitsInt) = (new((float)offset), new((float)scale), isSigned || !isWide);
        foreach (ref Vector<uint> word in words)
        {
            Vector<float> number = fitsInt ? Vector.ConvertToSingle(word.As<uint, int>()) : Vector.ConvertToSingle(word);
            word = ((number + add) / divisor).As<float, uint>();
        }
    }

    /// <summary>The reverse. Floats stay as they are, and integers are clamped and rounded.</summary>
    public void FromComponents(Span<Vector<uint>> words)
    {
        if (isFloat)
            return;
        if (isWide)
        {
            foreach (ref Vector<uint> word in words)
                word = FromDepths(Vector.WidenLower(word.As<uint, float>()), Vector.WidenUpper(word.As<uint, float>()));
            return;
        }

        (Vector<float> factor, Vector<float> add) = (new((float)scale), new((float)(0.5 - offset)));
        foreach (ref Vector<uint> word in words)
            word = Vector.ConvertToInt32Native((Saturate(word.As<uint, float>()) * factor) + add).As<int, uint>();
    }

    /// <summary>Doubles hold every element exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<double> Low, Vector<double> High) ToNumbers(Vector<uint> words)
    {
        if (isFloat)
            return (Vector.WidenLower(words.As<uint, float>()), Vector.WidenUpper(words.As<uint, float>()));
        uint flip = isSigned ? 1u << 31 : 0;
        Vector.Widen(words ^ new Vector<uint>(flip), out Vector<ulong> low, out Vector<ulong> high);
        (Vector<double> bias, Vector<double> zero) = (new(IntegerBias), new(IntegerBias + flip));
        return ((low.As<ulong, double>() | bias) - zero, (high.As<ulong, double>() | bias) - zero);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> ToDepths(Vector<double> numbers) => (numbers + new Vector<double>(offset)) * inverseScale;

    /// <summary>Clamps, for floats too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<uint> FromDepths(Vector<double> low, Vector<double> high) => isFloat
        ? Vector.Narrow(Saturate(low), Saturate(high)).As<float, uint>()
        : Round((Saturate(low) * scale) - new Vector<double>(offset), (Saturate(high) * scale) - new Vector<double>(offset));

    /// <summary>Clamps to [0, 1], and makes 0 of what is not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> Saturate<T>(Vector<T> values) =>
        Vector.MinNative(Vector.GreaterThan(values, Vector<T>.Zero) & values, Vector<T>.One);
}
