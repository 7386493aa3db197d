using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>Converts depths and indices to and from doubles, in buffers of <see cref="RowSpan.Short"/>.</summary>
[SkipLocalsInit]
internal static class ScalarRows
{
    public static void ReadDepths(in PixelView view, RowSpan span, Span<double> depths) => Read(view, span, depths, normalizes: true);

    public static void ReadIndices(in PixelView view, RowSpan span, Span<double> indices) => Read(view, span, indices, normalizes: false);

    /// <summary>A stencil index in the same word stays as it is.</summary>
    public static void WriteDepths(in PixelView view, RowSpan span, ReadOnlySpan<double> depths)
    {
        Span<uint> words = stackalloc uint[RowSpan.Short];
        Span<Vector<uint>> vectors = Elements.Vectors(words, span.Count);
        ReadOnlySpan<Vector<double>> values = MemoryMarshal.Cast<double, Vector<double>>(depths);
        var numbers = new Numbers(view.Format.Type);
        bool isPacked = view.Format.Type.IsPacked();
        if (isPacked)
            Elements.Load(view, span, words);
        for (int i = 0; i < vectors.Length; i++)
        {
            Vector<uint> converted = numbers.FromDepths(values[2 * i], values[(2 * i) + 1]);
            vectors[i] = isPacked ? (converted << 8) | (vectors[i] & new Vector<uint>(byte.MaxValue)) : converted;
        }
        Elements.Store(view, span, words);
    }

    /// <summary>Integers take the low bits of each index's whole part (OpenGL 2.1, table 4.6).</summary>
    public static void WriteIndices(in PixelView view, RowSpan span, ReadOnlySpan<double> indices)
    {
        Span<uint> words = stackalloc uint[RowSpan.Short];
        Span<Vector<uint>> vectors = Elements.Vectors(words, span.Count);
        ReadOnlySpan<Vector<double>> values = MemoryMarshal.Cast<double, Vector<double>>(indices);
        var mask = new Vector<uint>(new Numbers(view.Format.Type).Largest);
        for (int i = 0; i < vectors.Length; i++)
        {
            Vector<double> low = values[2 * i];
            Vector<double> high = values[(2 * i) + 1];
            vectors[i] = view.Format.Type.IsFloat()
                ? Vector.Narrow(low, high).As<float, uint>()
                : Numbers.Round(Vector.Floor(low), Vector.Floor(high)) & mask;
        }
        Elements.Store(view, span, words);
    }

    /// <summary>Moves indices that are integers at both ends, without going through doubles.</summary>
    public static void CopyIndices(in PixelView source, in PixelView destination, RowSpan span)
    {
        if (Elements.TryGatherBytes(source, destination, span))
            return;
        Span<uint> words = stackalloc uint[RowSpan.Short];
        var mask = new Vector<uint>(new Numbers(destination.Format.Type).Largest);
        Elements.Load(source, span, words);
        foreach (ref Vector<uint> vector in Elements.Vectors(words, span.Count))
            vector &= mask;
        Elements.Store(destination, span, words);
    }

    /// <summary>The low 32 bits to the left of the binary point, in two's complement.</summary>
    public static uint WholePart(double index) => (uint)double.ConvertToIntegerNative<long>(Math.Floor(index));

    private static void Read(in PixelView view, RowSpan span, Span<double> results, bool normalizes)
    {
        Span<uint> words = stackalloc uint[RowSpan.Short];
        Elements.Load(view, span, words);
        ReadOnlySpan<Vector<uint>> vectors = Elements.Vectors(words, span.Count);
        Span<Vector<double>> values = MemoryMarshal.Cast<double, Vector<double>>(results);
        var numbers = new Numbers(view.Format.Type);
        int shift = view.Format.Type.IsPacked() ? 8 : 0;
        for (int i = 0; i < vectors.Length; i++)
        {
            (Vector<double> low, Vector<double> high) = numbers.ToNumbers(vectors[i] >> shift);
            (values[2 * i], values[(2 * i) + 1]) = normalizes ? (numbers.ToDepths(low), numbers.ToDepths(high)) : (low, high);
        }
    }
}
