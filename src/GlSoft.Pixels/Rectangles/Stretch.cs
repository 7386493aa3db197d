using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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
    private const int LargestTexelBytes = 16;

    private readonly AxisMap columns, rows;

    public Stretch(AxisMap columns, AxisMap rows, PixelBox bounds)
    {
        this.columns = columns;
        this.rows = rows;
        (int left, int right) = columns.Covered(bounds.Left, bounds.Right);
        (int bottom, int top) = rows.Covered(bounds.Bottom, bounds.Top);
        Written = new PixelBox(left, bottom, right, top);
    }

    /// <summary>The part of the source that takes part.</summary>
    public PixelBox Read => new(columns.First, rows.First, columns.End, rows.End);

    /// <summary>The part of the destination that gets values.</summary>
    public PixelBox Written { get; private init; }

    /// <summary>Converts colours to the destination's format on the way.</summary>
    public void CopyColors(in PixelView source, in PixelView destination, bool interpolates)
    {
        bool isScaled = Math.Abs(columns.Zoom) != 1 || Math.Abs(rows.Zoom) != 1;
        Run(new Job(source, destination) { Interpolates = interpolates && isScaled });
    }

    /// <summary>
    /// Copies depths, the stencil bits in the mask, or both. Each view shows all that its image holds, and has what is copied.
    /// </summary>
    public void CopyDepthAndStencil(in PixelView source, in PixelView destination, bool copiesDepth, byte stencilMask)
    {
        if (source.Format.Type == ElementType.Packed248 && destination.Format.Type == ElementType.Packed248)
            Run(new Job(source, destination) { WordMask = (copiesDepth ? DepthWords.DepthBits : 0) | stencilMask });
        else
            Run(new Job(source, destination) { CopiesDepth = copiesDepth, StencilMask = stencilMask });
    }

    private void Run(in Job job)
    {
        if (Written.IsEmpty)
            return;

        // Within one image, the order of the rows may decide the result.
        var work = new Work(this, job);
        if (job.Source.Address == job.Destination.Address)
            work.Run(0, Written.Height);
        else
            Bands.Run(work, Written.Height, columns.Zoom == 1 ? Written.Width : Written.Width * 3L / 2);
    }

    /// <summary>Where columns are neither scaled nor mirrored, the source's rows can be used in place.</summary>
    private void CopyRows(in Job job)
    {
        int left = columns.Nearest(Written.Left);
        int rowsAtOnce = rows.Zoom == 1 ? Written.Height : 1;
        for (int y = Written.Bottom; y < Written.Top; y += rowsAtOnce)
            job.Write(job.Source.Region(left, rows.Nearest(y), 0, Written.Width, rowsAtOnce, 1), Written.Left, y);
    }

    private void CopyNearest(in Job job)
    {
        Span<int> sourceColumns = stackalloc int[StripWidth];
        byte* texels = stackalloc byte[StripWidth * LargestTexelBytes];
        for (int x = Written.Left; x < Written.Right; x += StripWidth)
        {
            int count = Math.Min(StripWidth, Written.Right - x);
            for (int i = 0; i < count; i++)
                sourceColumns[i] = columns.Nearest(x + i);

            PixelView picked = job.Source.RowLike(texels, count);
            for (int y = Written.Bottom, pickedRow = -1; y < Written.Top; y++)
            {
                int row = rows.Nearest(y);
                if (row != pickedRow)
                    TexelRuns.Gather(job.Source.Row(row), picked.PixelStride, sourceColumns[..count], picked.Row(0));
                pickedRow = row;
                job.Write(picked, x, y);
            }
        }
    }

    /// <summary>What is copied, and how it is written.</summary>
    private readonly record struct Job(PixelView Source, PixelView Destination)
    {
        public bool Interpolates { get; init; }

        /// <summary>Where depth and stencil share a 32-bit word at both ends, the bits of it that are copied.</summary>
        public uint? WordMask { get; init; }

        public bool CopiesDepth { get; init; }

        public byte StencilMask { get; init; }

        /// <summary>Writes texels of the source's format, with their lower left corner at (x, y).</summary>
        public void Write(in PixelView texels, int x, int y)
        {
            PixelView target = Destination.Region(x, y, 0, texels.Width, texels.Height, 1);
            if (WordMask is { } mask)
            {
                for (int row = 0; row < texels.Height; row++)
                {
                    Span<uint> words = MemoryMarshal.Cast<byte, uint>(texels.Row(row));
                    DepthWords.Merge(words, MemoryMarshal.Cast<byte, uint>(target.Row(row)), mask);
                }
            }
            else if (texels.Kind == PixelKind.Color)
            {
                PixelPipeline.Copy(texels, target);
            }
            else
            {
                if (CopiesDepth)
                    PixelPipeline.Copy(texels.DepthPart, target.DepthPart);
                if (StencilMask != 0)
                    MergeStencil(texels.StencilPart, target.StencilPart);
            }
        }

        private void MergeStencil(in PixelView source, in PixelView target)
        {
            for (int row = 0; row < source.Height; row++)
            {
                Span<byte> indices = source.Row(row), stored = target.Row(row);
                for (int x = 0; x < source.Width; x++)
                {
                    ref byte index = ref stored[x * target.PixelStride];
                    index = (byte)((indices[x * source.PixelStride] & StencilMask) | (index & ~StencilMask));
                }
            }
        }
    }

    private readonly struct Work(Stretch whole, Job job) : IRowWork
    {
        public void Run(int firstRow, int count)
        {
            PixelBox all = whole.Written;
            Stretch band = whole with { Written = PixelBox.FromSize(all.Left, all.Bottom + firstRow, all.Width, count) };
            if (job.Interpolates)
                LinearStretch.Run(job.Source, job.Destination, band.columns, band.rows, band.Written);
            else if (band.columns.Zoom == 1)
                band.CopyRows(job);
            else
                band.CopyNearest(job);
        }
    }
}
