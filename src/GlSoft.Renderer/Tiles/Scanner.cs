using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments;

namespace GlSoft.Renderer.Tiles;

/// <summary>Walks an outline block by block, tests depth, and appends the blocks that keep a fragment to the batch.</summary>
internal static unsafe class Scanner
{
    private interface IMode
    {
        static abstract EarlyDepth Depth { get; }
    }

    /// <summary>Scans rows from <paramref name="y"/> until the outline ends or the batch is full, and returns the next row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Scan(Batch* batch, Outline* outline, RowSpans* spans, Interpolants* source, int y) => batch->Program->EarlyDepth switch
    {
        EarlyDepth.TestAndWrite => Scan<Writes>(batch, outline, spans, source, y),
        EarlyDepth.Test => Scan<Tests>(batch, outline, spans, source, y),
        EarlyDepth.None => Scan<Ignores>(batch, outline, spans, source, y),
        _ => Scan<Interpolates>(batch, outline, spans, source, y),
    };

    private static int Scan<TMode>(Batch* batch, Outline* outline, RowSpans* spans, Interpolants* source, int y)
        where TMode : struct, IMode
    {
        FragmentProgram* program = batch->Program;
        Vector<int> firstLanes = PixelBlock.Ramp(outline->First.PerX, outline->First.PerY);
        Vector<int> secondLanes = PixelBlock.Ramp(outline->Second.PerX, outline->Second.PerY);
        Vector<int> thirdLanes = PixelBlock.Ramp(outline->Third.PerX, outline->Third.PerY);
        Vector<int> firstStep = Lane.All(outline->First.PerX * PixelBlock.Width), secondStep = Lane.All(outline->Second.PerX * PixelBlock.Width);
        Vector<int> thirdStep = Lane.All(outline->Third.PerX * PixelBlock.Width);

        // The box is tested as RangeTest does it.
        Vector<int> columnShift = Lane.All(outline->ReferenceX - outline->Box.Left + int.MinValue);
        nint count = batch->Count;
        for (; y < outline->Box.Top && count < Batch.Threshold; y += PixelBlock.Height)
        {
            int up = y - outline->OriginY, right = 0, end = outline->Box.Right;
            if (spans != null)
            {
                right = spans->Starts[up >> 1] * PixelBlock.Width;
                end = outline->OriginX + (spans->Ends[up >> 1] * PixelBlock.Width);
            }
            int x = outline->OriginX + right;
            if (x >= end)
                continue;

            Vector<int> first = firstLanes + At(outline->First, right, up), second = secondLanes + At(outline->Second, right, up);
            Vector<int> third = thirdLanes + At(outline->Third, right, up);
            Vector<int> columns = Lane.All(x - outline->ReferenceX) + PixelBlock.Columns, rows = Lane.All(y) + PixelBlock.Rows;
            Vector<int> inRows = Vector.AndNot(Vector.GreaterThan(Lane.All(outline->Box.Top), rows), Vector.GreaterThan(Lane.All(outline->Box.Bottom), rows));
            Vector<int> columnLimit = (inRows & Lane.All(outline->Box.Width)) + Lane.All(int.MinValue);
            Vector<float> offsetY = Lane.ToFloat(rows - Lane.All(outline->ReferenceY));
            Vector<float> rowDepth = Lane.MultiplyAdd(offsetY, Lane.All(outline->Planes.PerY.X), Lane.All(outline->Planes.AtReference.X));
            byte* pixels = TMode.Depth >= EarlyDepth.Test ? program->Depth.At(x, y) : null;
            nint pitch = program->Depth.Pitch;
            do
            {
                Vector<int> mask = Vector.AndNot(Vector.GreaterThan(columnLimit, columns + columnShift), (first | second | third) >> 31);
                Vector<float> offsetX = Lane.ToFloat(columns);
                if (TMode.Depth != EarlyDepth.None)
                {
                    Vector<float> exact = Lane.MultiplyAdd(offsetX, Lane.All(outline->Planes.PerX.X), rowDepth);
                    Vector<int> depth = Lane.Round(Lane.Clamp(exact, Lane.All(program->NearestDepth), Lane.All(program->FarthestDepth)));
                    if (TMode.Depth >= EarlyDepth.Test)
                    {
                        Vector<int> stored = PixelBlock.Load(pixels, pitch);
                        mask &= program->DepthTest.Holds(depth, stored >>> 8);
                        if (TMode.Depth == EarlyDepth.TestAndWrite)
                            PixelBlock.Store(pixels, pitch, Vector.ConditionalSelect(mask << 8, depth << 8, stored));
                        pixels += PixelBlock.Width * sizeof(int);
                    }
                    if (TMode.Depth != EarlyDepth.TestAndWrite)
                        batch->Depths[count] = depth;
                }

                // Written whether or not the block is kept: a branch here would be mispredicted at every edge.
                batch->Masks[count] = mask;
                batch->X[count] = offsetX;
                batch->Y[count] = offsetY;
                BlockOrigin* block = batch->Blocks.At(count);
                block->Source = source;
                block->X = x;
                block->Y = y;
                count += (Lane.Signs(mask) + 255) >> 8;
                first += firstStep;
                second += secondStep;
                third += thirdStep;
                columns += Lane.All(PixelBlock.Width);
                x += PixelBlock.Width;
            }
            while (x < end);
        }
        batch->Count = count;
        return y;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> At(in Edge edge, int right, int up) => Lane.All(edge.AtOrigin + (edge.PerX * right) + (edge.PerY * up));

    private struct Ignores : IMode
    {
        public static EarlyDepth Depth => EarlyDepth.None;
    }

    private struct Interpolates : IMode
    {
        public static EarlyDepth Depth => EarlyDepth.Interpolate;
    }

    private struct Tests : IMode
    {
        public static EarlyDepth Depth => EarlyDepth.Test;
    }

    private struct Writes : IMode
    {
        public static EarlyDepth Depth => EarlyDepth.TestAndWrite;
    }
}
