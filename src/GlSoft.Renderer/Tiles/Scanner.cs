using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Tiles;

/// <summary>Finds the pixels of an outline, strip by strip, and tests their depth. It shades nothing.</summary>
internal static unsafe class Scanner
{
    /// <summary>Appends each strip that keeps a pixel, with its first column, and returns how many there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Scan(FragmentProgram* program, Outline* outline, StripRanges* ranges, Strip* strips, ushort* columns) =>
        program->EarlyDepth switch
        {
            EarlyDepth.TestAndWrite => Scan<Yes, Yes>(program, outline, ranges, strips, columns),
            EarlyDepth.Test => Scan<Yes, No>(program, outline, ranges, strips, columns),
            _ => Scan<No, No>(program, outline, ranges, strips, columns),
        };

    private static int Scan<TTests, TWrites>(
        FragmentProgram* program, Outline* outline, StripRanges* ranges, Strip* strips, ushort* columns)
        where TTests : struct, IFlag
        where TWrites : struct, IFlag
    {
        Vector<int> firstStep = Lane.All(outline->First.PerY), secondStep = Lane.All(outline->Second.PerY),
            thirdStep = Lane.All(outline->Third.PerY);
        Vector<int> shift = Lane.All(program->DepthTest.Shift), limit = Lane.All(program->DepthTest.Limit);
        Vector<float> nearest = Lane.All(program->NearestDepth), farthest = Lane.All(program->FarthestDepth);
        Vector<float> depthPerY = Lane.All(outline->Planes.PerY.X);
        nint pitch = program->Depth.Pitch, count = 0;
        for (int x = outline->OriginX, strip = 0; x < outline->Box.Right; x += Strip.Width, strip++)
        {
            int start = ranges == null ? 0 : ranges->Starts[strip], end = ranges == null ? outline->Box.Height : ranges->Ends[strip];
            if (start >= end)
                continue;

            // Columns outside the box count as far outside the first edge.
            Vector<int> right = Lane.All(x - outline->OriginX) + Vector<int>.Indices, absolute = Lane.All(x) + Vector<int>.Indices;
            Vector<int> inBox = Vector.AndNot(
                Vector.GreaterThan(Lane.All(outline->Box.Right), absolute), Vector.GreaterThan(Lane.All(outline->Box.Left), absolute));
            Vector<int> first = Lane.Select(inBox, outline->First.At(right, start), Lane.All(-Edge.Far));
            Vector<int> second = outline->Second.At(right, start), third = outline->Third.At(right, start);
            int y = outline->Box.Bottom + start;
            Vector<float> offsetY = Lane.ToFloat(Lane.All(y - outline->ReferenceY));
            Vector<float> columnDepth = outline->Planes.DepthOfColumn(Lane.ToFloat(absolute - Lane.All(outline->ReferenceX)));
            byte* pixels = TTests.IsSet ? program->Depth.At(x, y) : null;
            Strip.Clear(strips + count);
            byte* row = (byte*)(strips + count) + (y & (Tile.Height - 1)), lastRow = row + end - start;
            Debug.Assert(lastRow <= strips + count + 1);
            int any = 0;
            do
            {
                Vector<int> outside = first | second | third, passes = Vector<int>.AllBitsSet;
                if (TTests.IsSet)
                {
                    Vector<int> depth = Lane.Round(Lane.Clamp(Lane.MultiplyAdd(offsetY, depthPerY, columnDepth), nearest, farthest));
                    Vector<int> stored = Vector.Load((int*)pixels), difference = (stored >>> 8) - depth;
                    passes = Vector.GreaterThan(limit, difference + shift);
                    if (TWrites.IsSet)
                        (stored - (Vector.AndNot(difference & passes, outside >> 31) << 8)).Store((int*)pixels);
                    offsetY += Vector<float>.One;
                    pixels += pitch;
                }
                int bits = Lane.Signs(Vector.AndNot(passes, outside));
                *row = (byte)bits;
                any |= bits;
                first += firstStep;
                second += secondStep;
                third += thirdStep;
            }
            while (++row < lastRow);
            columns[count] = (ushort)x;
            count += (any + 255) >> 8;
        }
        return (int)count;
    }
}
