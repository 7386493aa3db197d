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

    public Span<byte> In(in PixelView view) => view.Bytes(X, Y, Z, Count);

    internal struct Walk(int width, int height, int depth, int longest)
    {
        public RowSpan Current { get; private set; }

        public readonly Walk GetEnumerator() => this;

        public bool MoveNext()
        {
            (int x, int y, int z) = (Current.X + Current.Count, Current.Y, Current.Z);
            if (x == width)
                (x, y) = (0, y + 1);
            if (y == height)
                (y, z) = (0, z + 1);
            Current = new RowSpan(x, y, z, Math.Min(longest, width - x));
            return z < depth;
        }
    }
}
