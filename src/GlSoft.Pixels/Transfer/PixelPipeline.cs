using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Imaging;
using GlSoft.Pixels.Rows;
using GlSoft.Pixels.Threading;

namespace GlSoft.Pixels.Transfer;

/// <summary>
/// The one way from a view to another. The source's size counts: the destination is at least as large as the result, which
/// goes to its lower left corner. Where just one view has both depth and stencil, only what both have is moved.
/// </summary>
[SkipLocalsInit]
public static class PixelPipeline
{
    /// <summary>
    /// Changes the format and nothing else, as queries of textures and tables do. Luminance is taken from red, and colours
    /// that go to floats are not clamped.
    /// </summary>
    public static void Copy(in PixelView source, in PixelView destination) => Move(source, destination, null, 0);

    /// <summary>
    /// Applies the transfer operations. <paramref name="dimensions"/> selects the convolution filter: 1, 2, or else none.
    /// </summary>
    public static void Transfer(in PixelView source, in PixelView destination, PixelTransfer transfer, int dimensions) =>
        Move(source, destination, transfer, dimensions);

    /// <summary>Moves colours through floats, whatever their formats.</summary>
    internal static void MoveColorsAsFloats(in PixelView source, in PixelView destination, PixelTransfer? transfer)
    {
        Span<Vector4> colors = stackalloc Vector4[RowSpan.Short];
        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Short))
        {
            if (transfer == null)
            {
                ColorRows.Read(source, span, colors);
                ColorRows.Write(destination, span, colors);
            }
            else
            {
                transfer.ReadColors(source, span, colors);
                transfer.WriteColors(destination, span, colors);
            }
        }
    }

    private static void Move(in PixelView source, in PixelView destination, PixelTransfer? transfer, int dimensions)
    {
        if (!source.Exists || !destination.Exists)
            return;
        if (destination.Kind == PixelKind.Color && transfer?.FilterFor(dimensions) is { } shape)
            Convolution.Run(source, destination, transfer, shape);
        else if (IsWorthSharing(source, destination, transfer, out long costOfRow))
            Bands.Run(new Work(source, destination, transfer), source.Height, costOfRow);
        else
            MoveRows(source, destination, transfer);
    }

    /// <summary>
    /// Only the program's own thread writes to the program's memory: a collector or an emulator may watch those pages for faults.
    /// </summary>
    private static bool IsWorthSharing(in PixelView source, in PixelView destination, PixelTransfer? transfer, out long costOfRow)
    {
        bool isCopy = source.Kind == PixelKind.Color && source.Format.Type == ElementType.UnsignedByte && destination.PixelStride == 4;
        costOfRow = (long)source.Width * source.Depth * (isCopy ? 1 : 2);
        return costOfRow * source.Height >= Bands.LeastSharedCost && destination.IsImage && transfer is not { GathersStatistics: true };
    }

    private static void MoveRows(in PixelView source, in PixelView destination, PixelTransfer? transfer)
    {
        if (destination.Kind == PixelKind.Color)
        {
            MoveColors(source, destination, transfer);
        }
        else if (!Changes(transfer, source.Kind) && IsPlainCopy(source, destination))
        {
            foreach (RowSpan span in RowSpan.Over(source, RowSpan.Long))
                span.In(source).CopyTo(span.In(destination));
        }
        else if (destination.Kind == PixelKind.Index)
        {
            MoveIndices(source, destination, transfer);
        }
        else
        {
            if (source.Kind != PixelKind.Stencil && destination.Kind != PixelKind.Stencil)
                MoveDepths(source.DepthPart, destination.DepthPart, transfer);
            if (source.Kind != PixelKind.Depth && destination.Kind != PixelKind.Depth)
                MoveIndices(source.StencilPart, destination.StencilPart, transfer);
        }
    }

    private static bool Changes(PixelTransfer? transfer, PixelKind kind) => transfer != null && kind switch
    {
        PixelKind.Depth => transfer.ChangesDepths,
        PixelKind.DepthStencil => transfer.ChangesDepths || transfer.ChangesIndices(PixelKind.Stencil),
        _ => transfer.ChangesIndices(kind),
    };

    /// <summary>Whether both views hold whole pixels of one format, which no conversion would mask or clamp.</summary>
    private static bool IsPlainCopy(in PixelView source, in PixelView destination)
    {
        PixelFormat format = source.Format;
        return format == destination.Format && source.SwapsBytes == destination.SwapsBytes
            && source.PixelStride == format.BytesPerPixel && destination.PixelStride == format.BytesPerPixel
            && (format.Kind == PixelKind.DepthStencil
                || format.Type is ElementType.UnsignedByte or ElementType.UnsignedShort or ElementType.UnsignedInt);
    }

    private static void MoveColors(in PixelView source, in PixelView destination, PixelTransfer? transfer)
    {
        Debug.Assert(source.Kind == PixelKind.Color || (source.Kind == PixelKind.Index && transfer != null));
        bool onlyConverts = source.Kind == PixelKind.Color && transfer?.ActsOnColors() != true;
        bool sumsLuminance = transfer != null && destination.Format.Layout.HasLuminance();
        bool isDone = onlyConverts
            && (BytePath.TryConvert(source, destination, sumsLuminance) || (!sumsLuminance && ShortPath.TryConvert(source, destination)));
        if (!isDone && !TablePath.TryConvert(source, destination, transfer))
            MoveColorsAsFloats(source, destination, transfer);
    }

    private static void MoveDepths(in PixelView source, in PixelView destination, PixelTransfer? transfer)
    {
        if (Changes(transfer, PixelKind.Depth) || !DepthWords.TryConvert(source, destination))
            MoveDepthsAsDoubles(source, destination, transfer);
    }

    internal static void MoveDepthsAsDoubles(in PixelView source, in PixelView destination, PixelTransfer? transfer)
    {
        Span<double> depths = stackalloc double[RowSpan.Short];
        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Short))
        {
            ScalarRows.ReadDepths(source, span, depths);
            if (transfer is { ChangesDepths: true })
                transfer.ApplyToDepths(depths[..span.Count]);
            ScalarRows.WriteDepths(destination, span, depths);
        }
    }

    private static void MoveIndices(in PixelView source, in PixelView destination, PixelTransfer? transfer)
    {
        Debug.Assert(source.Kind == destination.Kind);
        (ElementType from, ElementType to) = (source.Format.Type, destination.Format.Type);
        if (!Changes(transfer, source.Kind) && from != ElementType.Float && to != ElementType.Float)
        {
            bool movesBytes = from == ElementType.Bit && to == ElementType.Bit && BitRows.IsAligned(destination);
            foreach (RowSpan span in RowSpan.Over(source, RowSpan.Short))
            {
                if (movesBytes)
                    BitRows.Align(source, span, span.In(destination));
                else
                    ScalarRows.CopyIndices(source, destination, span);
            }
            return;
        }

        Span<double> indices = stackalloc double[RowSpan.Short];
        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Short))
        {
            ScalarRows.ReadIndices(source, span, indices);
            transfer?.ApplyToIndices(indices[..span.Count], source.Format);
            ScalarRows.WriteIndices(destination, span, indices);
        }
    }

    private readonly struct Work(PixelView source, PixelView destination, PixelTransfer? transfer) : IRowWork
    {
        public void Run(int firstRow, int count) => MoveRows(
            source.Region(0, firstRow, 0, source.Width, count, source.Depth),
            destination.Region(0, firstRow, 0, source.Width, count, source.Depth),
            transfer);
    }
}
