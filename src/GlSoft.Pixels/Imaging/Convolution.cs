using System.Numerics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Memory;
using GlSoft.Pixels.Rows;
using GlSoft.Pixels.Transfer;

namespace GlSoft.Pixels.Imaging;

/// <summary>
/// One pass of a filter over an image (OpenGL 1.5, section 3.6.5, "Convolution"). The image goes by in strips of limited width,
/// and only as many rows of a strip as the filter is high are kept, so the memory is bounded whatever the image's size.
/// </summary>
internal readonly unsafe ref struct Convolution
{
    /// <summary>Leaves room for the pixels on either side that the widest filter reaches.</summary>
    private const int StripWidth = RowSpan.Short - ConvolutionFilter.LargestSize;

    private readonly PixelView source;
    private readonly PixelTransfer transfer;
    private readonly ConvolutionFilter filter;
    private readonly FilterModes modes;
    private readonly bool isSeparable;

    /// <summary>The filter's size; an empty filter counts as one weight of zero.</summary>
    private readonly int width, height;

    private Convolution(in PixelView source, PixelTransfer transfer, FilterShape shape)
    {
        this.source = source;
        this.transfer = transfer;
        filter = transfer.Filter(shape);
        modes = transfer.Modes.Filters[(int)shape];
        isSeparable = shape == FilterShape.Separable;
        width = Math.Max(filter.Width, 1);
        height = Math.Max(filter.Height, 1);
    }

    private bool Reduces => modes.Border == ConvolutionBorder.Reduce;

    public static void Run(in PixelView source, in PixelView destination, PixelTransfer transfer, FilterShape shape)
    {
        var convolution = new Convolution(source, transfer, shape);
        (int width, int height) = transfer.SizeAfter(PixelKind.Color, shape == FilterShape.Line ? 1 : 2, source.Width, source.Height);
        int keptPixels = convolution.height * RowSpan.Short;
        var kept = (Vector4*)NativeHeap.Allocate((nuint)(keptPixels * sizeof(Vector4)));
        for (long x = 0; x < width && height > 0; x += StripWidth)
            convolution.RunStrip(destination, (int)x, (int)Math.Min(StripWidth, width - x), height, new Span<Vector4>(kept, keptPixels));
        NativeHeap.Free(kept, (nuint)(keptPixels * sizeof(Vector4)));
    }

    private static void AddProducts(ReadOnlySpan<Vector4> row, ReadOnlySpan<Vector4> weights, Span<Vector4> sums)
    {
        for (int n = 0; n < weights.Length; n++)
        {
            Vector4 weight = weights[n];
            ReadOnlySpan<Vector4> colors = row.Slice(n, sums.Length);
            for (int i = 0; i < sums.Length; i++)
                sums[i] += colors[i] * weight;
        }
    }

    private void RunStrip(in PixelView destination, int x, int count, int rows, Span<Vector4> kept)
    {
        Span<Vector4> sums = stackalloc Vector4[count], columnSums = stackalloc Vector4[count + width - 1];
        Vector4 filtered = filter.Format.AffectedChannels();
        for (int m = 0; m < height - 1; m++)
            Load(x, m, KeptRow(kept, m)[..columnSums.Length]);
        for (int y = 0; y < rows; y++)
        {
            Load(x, (long)y + height - 1, KeptRow(kept, (long)y + height - 1)[..columnSums.Length]);
            sums.Clear();
            if (isSeparable)
            {
                columnSums.Clear();
                for (int m = 0; m < filter.Height; m++)
                    AddProducts(KeptRow(kept, (long)y + m), filter.Weights.Slice(filter.Width + m, 1), columnSums);
                AddProducts(columnSums, filter.Weights[..filter.Width], sums);
            }
            else
            {
                for (int m = 0; m < filter.Height; m++)
                    AddProducts(KeptRow(kept, (long)y + m), filter.Weights.Slice(m * filter.Width, filter.Width), sums);
            }

            // Components that the filter lacks come from the pixel under its centre.
            ReadOnlySpan<Vector4> centres = KeptRow(kept, (long)y + (height / 2))[(width / 2)..];
            for (int i = 0; i < count; i++)
                sums[i] = Vector4.ConditionalSelect(filtered, sums[i], centres[i]);
            transfer.Modes.PostConvolution.Apply(sums);
            transfer.WriteColors(destination, new RowSpan(x, y, 0, count), sums);
        }
    }

    private Span<Vector4> KeptRow(Span<Vector4> kept, long y) => kept.Slice((int)(y % height) * RowSpan.Short, RowSpan.Short);

    /// <summary>Loads a run of the source as it is with its border around it.</summary>
    private void Load(int x, long y, Span<Vector4> row)
    {
        (x, y) = Reduces ? (x, y) : (x - (width / 2), y - (height / 2));
        bool isConstant = modes.Border == ConvolutionBorder.Constant;
        if (isConstant && (y < 0 || y >= source.Height))
        {
            row.Fill(modes.BorderColor);
            return;
        }

        int before = Math.Max(-x, 0), inside = Math.Min(row.Length - before, source.Width - Math.Max(x, 0));
        transfer.ReadColors(source, new RowSpan(x + before, (int)Math.Clamp(y, 0, source.Height - 1), 0, inside), row[before..]);
        row[..before].Fill(isConstant ? modes.BorderColor : row[before]);
        row[(before + inside)..].Fill(isConstant ? modes.BorderColor : row[before + inside - 1]);
    }
}
