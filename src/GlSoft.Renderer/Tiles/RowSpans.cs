using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Tiles;

/// <summary>For each row of blocks of an outline, the blocks that may be inside its edges, counted from its origin.</summary>
internal unsafe struct RowSpans
{
    private const int Rows = Tile.Height / PixelBlock.Height;

    public fixed int Starts[Rows];
    public fixed int Ends[Rows];

    /// <summary>Returns false where no block is inside.</summary>
    public static bool Find(Outline* outline, RowSpans* spans)
    {
        int right = outline->Box.Right - 1 - outline->OriginX, up = outline->Box.Top - 1 - outline->OriginY;
        if ((outline->First.Most(right, up) | outline->Second.Most(right, up) | outline->Third.Most(right, up)) < 0)
            return false;

        Crossings first = new(outline->First), second = new(outline->Second), third = new(outline->Third);
        for (int row = 0; row * PixelBlock.Height <= up; row += Lane.Count)
        {
            Vector<float> start = Vector<float>.Zero, end = Lane.All(right + 0.5f);
            first.Narrow(ref start, ref end);
            second.Narrow(ref start, ref end);
            third.Narrow(ref start, ref end);

            // The slack is for the division's rounding.
            const float Slack = 0.01f;
            Lane.Truncate(Lane.Min(start + Lane.All(1 - Slack), Lane.All(2f * Tile.Width)) / PixelBlock.Width).Store(spans->Starts + row);
            Lane.Truncate((Lane.Max(end, Lane.All(-1f)) + Lane.All(PixelBlock.Width + Slack)) / PixelBlock.Width).Store(spans->Ends + row);
        }
        return true;
    }

    /// <summary>Where one edge crosses successive rows of blocks, in whichever of a block's rows it is more generous.</summary>
    private struct Crossings
    {
        private readonly Vector<int> step;
        private readonly float columnsPerValue;
        private Vector<int> values;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Crossings(in Edge edge)
        {
            values = Lane.All(edge.Most(0, PixelBlock.Height - 1)) + (Vector<int>.Indices * (edge.PerY * PixelBlock.Height));
            step = Lane.All(edge.PerY * PixelBlock.Height * Lane.Count);
            columnsPerValue = edge.PerX == 0 ? 0 : -1f / edge.PerX;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Narrow(ref Vector<float> start, ref Vector<float> end)
        {
            Vector<float> column = Lane.ToFloat(values) * columnsPerValue, direction = Lane.All(columnsPerValue);
            start = Lane.Max(start, Lane.Where(Vector.LessThan(direction, Vector<float>.Zero), column));
            end = Lane.Select(Vector.GreaterThan(direction, Vector<float>.Zero), Lane.Min(end, column), end);
            values += step;
        }
    }
}
