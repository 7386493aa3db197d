using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Rows;
using GlSoft.Pixels.Threading;
using GlSoft.Pixels.Transfer;

namespace GlSoft.Pixels.Rectangles;

/// <summary>
/// Copies between views of <see cref="Image"/>s, stretched and mirrored, past all fragment operations. The destination goes by
/// in strips, so that the source column of each of its columns is worked out once.
/// </summary>
[SkipLocalsInit]
public readonly unsafe struct Stretch
{
    private const int StripWidth = 1024;

    private readonly AxisMap columns, rows;

    public Stretch(AxisMap columns, AxisMap rows, PixelBox bounds)
    {
        (this.columns, this.rows) = (columns, rows);
        (int left, int right) = columns.Covered(bounds.Left, bounds.Right);
        (int bottom, int top) = rows.Covered(bounds.Bottom, bounds.Top);
        Written = new PixelBox(left, bottom, right, top);
    }

    public PixelBox Written { get; private init; }

    /// <summary>Converts colours to the destination's format on the way.</summary>
    public void CopyColors(in PixelView source, in PixelView destination, bool interpolates) =>
        Run(source, destination, wordMask: null, interpolates && (Math.Abs(columns.Zoom) != 1 || Math.Abs(rows.Zoom) != 1));

    /// <summary>Copies the bits in the mask between words of depth and stencil.</summary>
    public void CopyWords(in PixelView source, in PixelView destination, uint mask) => Run(source, destination, mask, interpolates: false);

    private static Span<T> Row<T>(in PixelView view, int y)
        where T : unmanaged => MemoryMarshal.Cast<byte, T>(view.Bytes(0, y, 0, view.Width));

    private static void Gather<T>(ReadOnlySpan<T> row, ReadOnlySpan<int> picks, Span<T> picked)
    {
        for (int i = 0; i < picks.Length; i++)
            picked[i] = row[picks[i]];
    }

    private static void Interpolate<T>(
        ReadOnlySpan<T> below, ReadOnlySpan<T> above, float rise, ReadOnlySpan<(int, int, float)> neighbours, Span<T> result)
        where T : unmanaged
    {
        for (int i = 0; i < neighbours.Length; i++)
        {
            (int left, int right, float weight) = neighbours[i];
            Vector128<float> lower = Mix(Texels.ToFloats(below[left]), Texels.ToFloats(below[right]), weight);
            Vector128<float> upper = Mix(Texels.ToFloats(above[left]), Texels.ToFloats(above[right]), weight);
            result[i] = Texels.FromFloats<T>(Mix(lower, upper, rise));
        }

        static Vector128<float> Mix(Vector128<float> from, Vector128<float> to, float weight) => from + ((to - from) * weight);
    }

    private void Run(in PixelView source, in PixelView destination, uint? wordMask, bool interpolates)
    {
        if (Written.IsEmpty)
            return;

        // Within one image, the order of the rows may decide the result.
        var work = new Work(this, source, destination, wordMask, interpolates);
        if (source.Address == destination.Address)
            work.Run(0, Written.Height);
        else
            Bands.Run(work, Written.Height, columns.Zoom == 1 ? Written.Width : Written.Width * 3L / 2);
    }

    private void MergeWords(in PixelView source, in PixelView destination, uint mask)
    {
        if (columns.Zoom == 1)
        {
            int first = columns.Nearest(Written.Left);
            for (int y = Written.Bottom; y < Written.Top; y++)
            {
                Span<uint> words = Row<uint>(source, rows.Nearest(y)).Slice(first, Written.Width);
                DepthWords.Merge(words, Row<uint>(destination, y)[Written.Left..], mask);
            }
            return;
        }

        Span<int> picks = stackalloc int[StripWidth];
        Span<uint> picked = stackalloc uint[StripWidth];
        for (int x = Written.Left; x < Written.Right; x += StripWidth)
        {
            int count = Math.Min(StripWidth, Written.Right - x);
            FindNearest(x, picks[..count]);
            for (int y = Written.Bottom; y < Written.Top; y++)
            {
                Gather(Row<uint>(source, rows.Nearest(y)), picks[..count], picked);
                DepthWords.Merge(picked[..count], Row<uint>(destination, y).Slice(x, count), mask);
            }
        }
    }

    private void CopyRows(in PixelView source, in PixelView destination)
    {
        int x = columns.Nearest(Written.Left), run = rows.Zoom == 1 ? Written.Height : 1;
        for (int y = Written.Bottom; y < Written.Top; y += run)
        {
            PixelPipeline.Copy(
                source.Region(x, rows.Nearest(y), 0, Written.Width, run, 1), destination.Region(Written.Left, y, 0, Written.Width, run, 1));
        }
    }

    private void Resample<T>(in PixelView source, in PixelView destination, bool interpolates)
        where T : unmanaged
    {
        Span<int> picks = stackalloc int[StripWidth];
        Span<(int, int, float)> neighbours = stackalloc (int, int, float)[StripWidth];
        T* texels = stackalloc T[StripWidth];
        for (int x = Written.Left; x < Written.Right; x += StripWidth)
        {
            int count = Math.Min(StripWidth, Written.Right - x);
            PixelView resampled = PixelView.Tight(texels, source.Format, count, 1) with { Content = source.Content };
            if (!interpolates)
                FindNearest(x, picks[..count]);
            for (int i = 0; interpolates && i < count; i++)
                neighbours[i] = columns.Neighbours(x + i);
            for (int y = Written.Bottom; y < Written.Top; y++)
            {
                if (interpolates)
                {
                    (int low, int high, float rise) = rows.Neighbours(y);
                    Interpolate(Row<T>(source, low), Row<T>(source, high), rise, neighbours[..count], new Span<T>(texels, count));
                }
                else if (y == Written.Bottom || rows.Nearest(y) != rows.Nearest(y - 1))
                {
                    Gather(Row<T>(source, rows.Nearest(y)), picks[..count], new Span<T>(texels, count));
                }
                PixelPipeline.Copy(resampled, destination.Region(x, y, 0, count, 1, 1));
            }
        }
    }

    private void FindNearest(int x, Span<int> picks)
    {
        for (int i = 0; i < picks.Length; i++)
            picks[i] = columns.Nearest(x + i);
    }

    private readonly struct Work(Stretch whole, PixelView source, PixelView destination, uint? wordMask, bool interpolates) : IRowWork
    {
        public void Run(int firstRow, int count)
        {
            PixelBox all = whole.Written;
            Stretch band = whole with { Written = PixelBox.FromSize(all.Left, all.Bottom + firstRow, all.Width, count) };
            if (wordMask is { } mask)
                band.MergeWords(source, destination, mask);
            else if (band.columns.Zoom == 1 && !interpolates)
                band.CopyRows(source, destination);
            else if (source.PixelStride == sizeof(uint))
                band.Resample<uint>(source, destination, interpolates);
            else
                band.Resample<ulong>(source, destination, interpolates);
        }
    }
}
