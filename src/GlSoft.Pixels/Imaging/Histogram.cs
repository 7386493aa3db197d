using System.Numerics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Rows;

namespace GlSoft.Pixels.Imaging;

/// <summary>Counts how often each component's values occur (OpenGL 2.1, section 3.6.5, "Histogram").</summary>
public sealed class Histogram
{
    public const int LargestWidth = 65536;

    /// <summary>Four for each entry. All are counted, and a query leaves out those that the format lacks.</summary>
    private uint[] counters = [];
    private BaseFormat format;

    public int Width => counters.Length / 4;

    /// <summary>Whether colours end here.</summary>
    public bool IsSink { get; private set; }

    public void Define(int width, BaseFormat baseFormat, bool isSink)
    {
        counters = new uint[4 * width];
        format = baseFormat;
        IsSink = isSink;
    }

    public void Reset() => Array.Clear(counters);

    /// <summary>Writes counts, not components: they are only clamped to the range of their type (OpenGL 2.1, section 6.1.9).</summary>
    public void CopyTo(in PixelView destination)
    {
        if (destination.Format.Type.IsFloat())
        {
            CopyAsFloats(destination);
            return;
        }

        Swizzle swizzle = format.Returned().Then(destination.Format.Layout.FromColor());
        ElementType type = destination.Format.Type;
        int elements = destination.Format.Layout.ElementCount();
        uint largest = new Numbers(type).Largest;
        Span<uint> words = stackalloc uint[4 * RowSpan.Short];
        foreach (RowSpan span in RowSpan.Over(destination, RowSpan.Short))
        {
            words.Clear();
            for (int i = 0; i < span.Count * elements; i++)
            {
                (int entry, int element) = Math.DivRem(i, elements);
                int channel = swizzle[element];
                uint count = channel < Swizzle.Zero ? counters[(4 * (span.X + entry)) + channel] : (uint)(channel - Swizzle.Zero);
                if (type.IsPacked())
                    words[entry] |= Math.Min(count, type.Field(element).Largest) << type.Field(element).Shift;
                else
                    words[i] = Math.Min(count, largest);
            }
            Elements.Store(destination, span, words);
        }
    }

    internal void Count(ReadOnlySpan<Vector4> colors)
    {
        if (Width == 0)
            return;
        var last = new Vector4(Width - 1);
        foreach (Vector4 color in colors)
        {
            var at = ColorRows.NearestEntries(color, last);
            for (int channel = 0; channel < 4; channel++)
                counters[(4 * at[channel]) + channel]++;
        }
    }

    private void CopyAsFloats(in PixelView destination)
    {
        Span<Vector4> counts = stackalloc Vector4[RowSpan.Short];
        foreach (RowSpan span in RowSpan.Over(destination, RowSpan.Short))
        {
            for (int i = 0; i < span.Count; i++)
            {
                ReadOnlySpan<uint> entry = counters.AsSpan(4 * (span.X + i), 4);
                counts[i] = new Vector4(entry[0], entry[1], entry[2], entry[3]);
            }
            format.Returned().Apply(counts[..span.Count]);
            ColorRows.Write(destination, span, counts);
        }
    }
}
