using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Tiles;

/// <summary>
/// For each strip of a primitive, the rows that may be inside its edges, counted from the bottom of its box. The ranges only save work:
/// they may be too generous, because the rasteriser still tests each pixel exactly.
/// </summary>
internal unsafe struct StripRanges
{
    private const int NarrowestStrip = 4;
    private const int MostStrips = Tile.Width / NarrowestStrip;

    /// <summary>A fraction of a row that is more than the rounding error of finding where an edge crosses a strip.</summary>
    private const float Tolerance = 0.01f;

    public fixed int Starts[MostStrips];
    public fixed int Ends[MostStrips];

    /// <summary>Fills in the ranges, a strip to each lane. Returns false where the whole box is outside one edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Find(PrimitiveSetup* setup, StripRanges* ranges)
    {
        int lastColumn = setup->Box.Right - 1 - setup->OriginX;
        int lastRow = setup->Box.Height - 1;

        // The bitwise or of the three is negative if any of them is.
        int anyMaximum = setup->EdgeAB.MaxWithin(lastColumn, lastRow)
            | setup->EdgeBC.MaxWithin(lastColumn, lastRow)
            | setup->EdgeCA.MaxWithin(lastColumn, lastRow);
        if (anyMaximum < 0)
            return false;

        for (int strip = 0; strip < Strip.PerTile && strip * Strip.Width <= lastColumn; strip += Lane.Count)
        {
            Vector<int> firstColumns = (Vector<int>.Indices + Lane.All(strip)) * Strip.Width;
            Vector<float> lowest = Vector<float>.Zero, highest = Lane.All(lastRow + 0.5f);
            NarrowToEdge(setup->EdgeAB, firstColumns, ref lowest, ref highest);
            NarrowToEdge(setup->EdgeBC, firstColumns, ref lowest, ref highest);
            NarrowToEdge(setup->EdgeCA, firstColumns, ref lowest, ref highest);

            // The start is the lowest row rounded up, and the end is one past the highest row rounded down.
            Vector<float> start = Lane.Min(lowest + Lane.All(1 - Tolerance), Lane.All((float)Tile.Height));
            Vector<float> end = Lane.Max(highest, Lane.All(-1f)) + Lane.All(1 + Tolerance);
            Lane.Truncate(start).Store(ranges->Starts + strip);
            Lane.Truncate(end).Store(ranges->Ends + strip);
        }
        return true;
    }

    /// <summary>Finds the row where an edge function is zero, in whichever column of each strip has the most pixels inside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void NarrowToEdge(in Edge edge, Vector<int> firstColumns, ref Vector<float> lowest, ref Vector<float> highest)
    {
        Vector<int> perY = Lane.All(edge.PerY);
        Vector<int> atBottom = Lane.All(edge.MaxWithin(Strip.Width - 1, 0)) + (firstColumns * edge.PerX);
        Vector<float> crossingRow = Lane.ToFloat(atBottom) / Lane.ToFloat(-perY);
        Vector<int> isLowerBound = Vector.GreaterThan(perY, Vector<int>.Zero);
        Vector<int> isUpperBound = Vector.LessThan(perY, Vector<int>.Zero);
        lowest = Lane.Max(lowest, Lane.Where(isLowerBound, crossingRow));
        highest = Lane.Select(isUpperBound, Lane.Min(highest, crossingRow), highest);
    }
}
