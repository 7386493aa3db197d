using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>A run of pixels within one row: the unit in which pixels are converted, short enough to stay in the cache.</summary>
internal readonly record struct RowSpan(int X, int Y, int Z, int Count)
{
    /// <summary>The longest run that is converted through numbers on the stack.</summary>
    public const int Short = 256;

    /// <summary>The longest run that is converted directly. Its bytes can be counted in an int.</summary>
    public const int Long = 1 << 16;

    /// <summary>Cuts a view into runs of at most <paramref name="longest"/> pixels.</summary>
    public static Walk Over(in PixelView view, int longest) => new(view.Width, view.Height, view.Exists ? view.Depth : 0, longest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> In(in PixelView view) => view.Bytes(X, Y, Z, Count);

    internal struct Walk(int width, int height, int depth, int longest)
    {
        private int x, y, z, count;

        public readonly RowSpan Current => new(x, y, z, count);

        public readonly Walk GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            x += count;
            if (x == width)
            {
                x = 0;
                y++;
            }
            if (y == height)
            {
                y = 0;
                z++;
            }
            count = Math.Min(longest, width - x);
            return z < depth;
        }
    }
}
