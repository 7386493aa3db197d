using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Tiles;

/// <summary>For each strip of an outline, the rows that may be inside its edges, counted from its origin.</summary>
internal unsafe struct StripRanges
{
    private const int MostStrips = Tile.Width / 4;

    public fixed int Starts[MostStrips];
    public fixed int Ends[MostStrips];

    /// <summary>Returns false where no pixel is inside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Find(Outline* outline, StripRanges* ranges)
    {
        int right = outline->Box.Right - 1 - outline->OriginX, up = outline->Box.Height - 1;
        if ((outline->First.Most(right, up) | outline->Second.Most(right, up) | outline->Third.Most(right, up)) < 0)
            return false;

        for (int strip = 0; strip < Strip.PerTile && strip * Strip.Width <= right; strip += Lane.Count)
        {
            Vector<int> columns = (Vector<int>.Indices + Lane.All(strip)) * Strip.Width;
            Vector<float> start = Vector<float>.Zero, end = Lane.All(up + 0.5f);
            Narrow(outline->First, columns, ref start, ref end);
            Narrow(outline->Second, columns, ref start, ref end);
            Narrow(outline->Third, columns, ref start, ref end);

            // The slack is for the division's rounding.
            const float Slack = 0.01f;
            Lane.Truncate(Lane.Min(start + Lane.All(1 - Slack), Lane.All((float)Tile.Height))).Store(ranges->Starts + strip);
            Lane.Truncate(Lane.Max(end, Lane.All(-1f)) + Lane.All(1 + Slack)).Store(ranges->Ends + strip);
        }
        return true;
    }

    /// <summary>Takes in where an edge crosses each strip, in whichever of its columns the edge is most generous.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Narrow(in Edge edge, Vector<int> columns, ref Vector<float> start, ref Vector<float> end)
    {
        Vector<int> perY = Lane.All(edge.PerY);
        Vector<float> row = Lane.ToFloat(Lane.All(edge.Most(Strip.Width - 1, 0)) + (columns * edge.PerX)) / Lane.ToFloat(-perY);
        start = Lane.Max(start, Lane.Where(Vector.GreaterThan(perY, Vector<int>.Zero), row));
        end = Lane.Select(Vector.LessThan(perY, Vector<int>.Zero), Lane.Min(end, row), end);
    }
}
