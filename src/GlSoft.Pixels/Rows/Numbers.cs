using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Rows;

/// <summary>
/// Converts the words of one type's elements to and from numbers and components (OpenGL 2.1, tables 2.9 and 4.7). The word of a
/// half float is a 32-bit float, as <see cref="Elements"/> loads it.
/// </summary>
internal readonly struct Numbers
{
    /// <summary>Adding this to a double leaves its nearest integer, in two's complement, in the low bits.</summary>
    private const double IntegerBias = 3L << 51;

    private readonly bool isFloat, isSigned, isWide;

    /// <summary>Whether components run from -1, and not from 0.</summary>
    private readonly bool isSymmetric;

    /// <summary>A component is (element + offset) / scale.</summary>
    private readonly double scale, offset, inverseScale;

    /// <param name="type">A packed type is taken to be one of 24-bit depths.</param>
    /// <param name="hasExactZero">See <see cref="PixelView.HasExactZero"/>.</param>
    public Numbers(ElementType type, bool hasExactZero = false)
    {
        int bits = type.IsPacked() ? 24 : 8 * type.Size();
        isFloat = type.IsFloat();
        isSigned = type.Channels() == ChannelType.SignedNormalized;
        isWide = bits > 16;
        isSymmetric = isSigned && hasExactZero;
        Largest = uint.MaxValue >> (32 - bits + (isSigned ? 1 : 0));
        offset = isSigned && !hasExactZero ? 0.5 : 0;
        scale = isFloat ? 1 : Largest + offset;
        inverseScale = 1 / scale;
    }

    /// <summary>The largest integer of the type, which is also its index mask (OpenGL 2.1, table 4.6).</summary>
    public uint Largest { get; }

    /// <summary>Returns the low 32 bits of the nearest integers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> Round(Vector<double> low, Vector<double> high)
    {
        var bias = new Vector<double>(IntegerBias);
        return Vector.Narrow((low + bias).As<double, ulong>(), (high + bias).As<double, ulong>());
    }

    /// <summary>Clamps to [0, 1], and makes 0 of what is not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> Saturate<T>(Vector<T> values) =>
        Vector.MinNative(Vector.GreaterThan(values, Vector<T>.Zero) & values, Vector<T>.One);

    /// <summary>Turns each word into the bits of a float.</summary>
    public void ToComponents(Span<Vector<uint>> words)
    {
        if (isFloat)
            return;
        Vector<float> add = new((float)offset), divisor = new((float)scale);
        bool fitsInt = isSigned || !isWide;
        foreach (ref Vector<uint> word in words)
        {
            Vector<float> number = fitsInt ? Vector.ConvertToSingle(word.As<uint, int>()) : Vector.ConvertToSingle(word);
            word = Lane.Max((number + add) / divisor, Lane.All(-1f)).As<float, uint>();
        }
    }

    /// <summary>Turns the bits of floats into elements. Floats stay as they are, and integers are clamped and rounded.</summary>
    public void FromComponents(Span<Vector<uint>> words)
    {
        if (isFloat)
            return;
        if (isSymmetric)
        {
            FromSignedComponents(words);
        }
        else if (isWide)
        {
            foreach (ref Vector<uint> word in words)
                word = FromDepths(Vector.WidenLower(word.As<uint, float>()), Vector.WidenUpper(word.As<uint, float>()));
        }
        else
        {
            Vector<float> factor = new((float)scale), add = new((float)(0.5 - offset));
            foreach (ref Vector<uint> word in words)
                word = Vector.ConvertToInt32Native((Saturate(word.As<uint, float>()) * factor) + add).As<int, uint>();
        }
    }

    /// <summary>Returns doubles, because they hold every element exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<double> Low, Vector<double> High) ToNumbers(Vector<uint> words)
    {
        if (isFloat)
            return (Vector.WidenLower(words.As<uint, float>()), Vector.WidenUpper(words.As<uint, float>()));

        // Flipping the sign bit makes a signed integer unsigned. It then goes into the low bits of the bias, which is subtracted.
        uint signFlip = isSigned ? 1u << 31 : 0;
        Vector.Widen(words ^ new Vector<uint>(signFlip), out Vector<ulong> low, out Vector<ulong> high);
        Vector<double> bias = new(IntegerBias), zero = new(IntegerBias + signFlip);
        return ((low.As<ulong, double>() | bias) - zero, (high.As<ulong, double>() | bias) - zero);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> ToDepths(Vector<double> numbers) => (numbers + new Vector<double>(offset)) * inverseScale;

    /// <summary>Clamps to [0, 1], which ARB_depth_buffer_float asks for floats too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<uint> FromDepths(Vector<double> low, Vector<double> high) => isFloat
        ? Vector.Narrow(Saturate(low), Saturate(high)).As<float, uint>()
        : Round((Saturate(low) * scale) - new Vector<double>(offset), (Saturate(high) * scale) - new Vector<double>(offset));

    private void FromSignedComponents(Span<Vector<uint>> words)
    {
        foreach (ref Vector<uint> word in words)
        {
            Vector<float> value = word.As<uint, float>();
            value = Saturate(value) - Saturate(-value);
            word = Round(Vector.WidenLower(value) * scale, Vector.WidenUpper(value) * scale);
        }
    }
}
