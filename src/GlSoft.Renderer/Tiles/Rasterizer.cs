using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Depth;

namespace GlSoft.Renderer.Tiles;

/// <summary>Finds the pixels that a primitive covers in a tile, strip by strip, and does the early depth test. It shades nothing.</summary>
internal static unsafe class Rasterizer
{
    /// <summary>
    /// Appends each strip that keeps a pixel, with the x of its first column, and returns how many there are.
    /// The ranges say which rows of each strip are worth visiting; where they are null, all rows of the box are visited.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Scan(FragmentProgram* program, PrimitiveSetup* setup, StripRanges* ranges, Strip* strips, ushort* columns) =>
        program->Rasterize(program, setup, ranges, strips, columns);

    /// <summary>The version of <see cref="Scan"/> that is compiled for a depth format and a kind of early test.</summary>
    public static delegate*<FragmentProgram*, PrimitiveSetup*, StripRanges*, Strip*, ushort*, int> For<TDepth>(EarlyDepth earlyDepth)
        where TDepth : struct, IDepthFormat => earlyDepth switch
        {
            EarlyDepth.TestAndWrite => &ScanStrips<TDepth, With<EarlyTest>, With<DepthWrite>>,
            EarlyDepth.Test => &ScanStrips<TDepth, With<EarlyTest>, Without<DepthWrite>>,

            // Without a test the format does not matter, so all formats share one version.
            _ => &ScanStrips<Depth24, Without<EarlyTest>, Without<DepthWrite>>,
        };

    private static int ScanStrips<TDepth, TTest, TWrite>(
        FragmentProgram* program, PrimitiveSetup* setup, StripRanges* ranges, Strip* strips, ushort* columns)
        where TDepth : struct, IDepthFormat
        where TTest : struct, IFlag<EarlyTest>
        where TWrite : struct, IFlag<DepthWrite>
    {
        Vector<int> stepAB = Lane.All(setup->EdgeAB.PerY);
        Vector<int> stepBC = Lane.All(setup->EdgeBC.PerY);
        Vector<int> stepCA = Lane.All(setup->EdgeCA.PerY);
        WideRangeTest comparison = program->DepthComparison.Widen();
        Vector<float> nearestZ = Lane.All(program->NearestDepth), farthestZ = Lane.All(program->FarthestDepth);
        Vector<float> zPerY = setup->Planes.DepthPerY;
        nint depthPitch = program->Depth.Pitch, count = 0;
        for (int x = setup->OriginX, strip = 0; x < setup->Box.Right; x += Strip.Width, strip++)
        {
            int startRow = ranges == null ? 0 : ranges->Starts[strip];
            int endRow = ranges == null ? setup->Box.Height : ranges->Ends[strip];
            if (startRow >= endRow)
                continue;

            // The edge functions start at the strip's first row. Columns outside the box are put far outside edge AB, so that the loop
            // over the rows needs no test of the box.
            Vector<int> pixelX = Lane.All(x) + Vector<int>.Indices;
            Vector<int> fromOrigin = pixelX - Lane.All(setup->OriginX);
            Vector<int> edgeAB = Lane.Select(IsInBox(setup, pixelX), setup->EdgeAB.At(fromOrigin, startRow), Lane.All(-Edge.Far));
            Vector<int> edgeBC = setup->EdgeBC.At(fromOrigin, startRow);
            Vector<int> edgeCA = setup->EdgeCA.At(fromOrigin, startRow);

            int y = setup->Box.Bottom + startRow;
            Vector<float> offsetY = Lane.ToFloat(Lane.All(y - setup->ReferenceY));
            Vector<float> zOfColumn = setup->Planes.DepthOfColumn(Lane.ToFloat(pixelX - Lane.All(setup->ReferenceX)));
            byte* depths = TTest.IsSet ? program->Depth.At(x, y, TDepth.BytesPerTexel) : null;

            Strip.Clear(strips + count);
            int rowInTile = y & (Tile.Height - 1);
            byte* rowMask = Strip.RowMasks(strips + count) + rowInTile;
            byte* endMask = rowMask + (endRow - startRow);
            Debug.Assert(endMask <= strips + count + 1);
            int anyCovered = 0;
            do
            {
                // Only signs matter here. A pixel is outside where any edge function is negative, which the bitwise OR of them shows.
                Vector<int> outside = edgeAB | edgeBC | edgeCA;
                Vector<int> covered = ~outside;
                if (TTest.IsSet)
                {
                    Vector<float> z = Lane.Clamp(Lane.MultiplyAdd(offsetY, zPerY, zOfColumn), nearestZ, farthestZ);
                    covered = DepthTest<TDepth>.TestRow(depths, z, outside, comparison, TWrite.IsSet);
                    offsetY += Vector<float>.One;
                    depths += depthPitch;
                }
                int coveredBits = Lane.Signs(covered);
                *rowMask = (byte)coveredBits;
                anyCovered |= coveredBits;
                edgeAB += stepAB;
                edgeBC += stepBC;
                edgeCA += stepCA;
            }
            while (++rowMask < endMask);

            // An empty strip is not counted, so the next one overwrites it. That saves a branch.
            columns[count] = (ushort)x;
            count += anyCovered != 0 ? 1 : 0;
        }
        return (int)count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> IsInBox(PrimitiveSetup* setup, Vector<int> pixelX)
    {
        Vector<int> isBeforeRight = Vector.LessThan(pixelX, Lane.All(setup->Box.Right));
        Vector<int> isBeforeLeft = Vector.LessThan(pixelX, Lane.All(setup->Box.Left));
        return Vector.AndNot(isBeforeRight, isBeforeLeft);
    }

    /// <summary>The feature of testing depth while rasterising.</summary>
    private struct EarlyTest;
}
