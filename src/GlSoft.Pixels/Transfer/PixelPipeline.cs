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
        if (source.HasExactZero != destination.HasExactZero)
            Move(source with { HasExactZero = true }, destination with { HasExactZero = true }, transfer, dimensions);
        else if (destination.Kind == PixelKind.Color && transfer?.FilterFor(dimensions) is { } shape)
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
        bool isCopy = source.Kind == PixelKind.Color && source.Format.Type == ElementType.UnsignedByte && destination.PixelStride <= 4;
        costOfRow = (long)source.Width * source.Depth * (isCopy ? 1 : 2);
        return costOfRow * source.Height >= Bands.LeastSharedCost && destination.IsImage && transfer is not { GathersStatistics: true };
    }

    private static void MoveRows(in PixelView source, in PixelView destination, PixelTransfer? transfer)
    {
        if (destination.Kind == PixelKind.Color)
        {
            MoveColors(source, destination, transfer);
            return;
        }
        if (!Changes(transfer, source.Kind) && CopyPath.TryCopy(source, destination))
            return;
        if (destination.Kind == PixelKind.Index)
        {
            MoveIndices(source, destination, transfer);
            return;
        }

        // The unused bits beside a stencil index are written as zeros.
        if (source.Kind == PixelKind.DepthStencil && destination.Format is (PixelLayout.DepthStencil, ElementType.Packed32F248Reversed))
        {
            foreach (RowSpan span in RowSpan.Over(source, RowSpan.Long))
                span.In(destination).Clear();
        }
        if (source.Kind != PixelKind.Stencil && destination.Kind != PixelKind.Stencil)
            MoveDepths(source.DepthPart, destination.DepthPart, transfer);
        if (source.Kind != PixelKind.Depth && destination.Kind != PixelKind.Depth)
            MoveIndices(source.StencilPart, destination.StencilPart, transfer);
    }

    private static bool Changes(PixelTransfer? transfer, PixelKind kind) => transfer != null && kind switch
    {
        PixelKind.Depth => transfer.ChangesDepths,
        PixelKind.DepthStencil => transfer.ChangesDepths || transfer.ChangesIndices(PixelKind.Stencil),
        _ => transfer.ChangesIndices(kind),
    };

    private static void MoveColors(in PixelView source, in PixelView destination, PixelTransfer? transfer)
    {
        Debug.Assert(source.Kind == PixelKind.Color || (source.Kind == PixelKind.Index && transfer != null));
        bool onlyConverts = source.Kind == PixelKind.Color && source.IsSrgb == destination.IsSrgb && transfer?.ActsOnColors() != true;
        if (onlyConverts && TryConvertQuickly(source, destination, isTransfer: transfer != null))
            return;
        if (!TablePath.TryConvert(source, destination, transfer))
            MoveColorsAsFloats(source, destination, transfer);
    }

    private static bool TryConvertQuickly(in PixelView source, in PixelView destination, bool isTransfer)
    {
        bool sumsLuminance = isTransfer && destination.SumsLuminance;
        if (BytePath.TryConvert(source, destination, sumsLuminance))
            return true;
        return !sumsLuminance
            && (CopyPath.TryCopy(source, destination, isTransfer && destination.ClampsColors) || ShortPath.TryConvert(source, destination));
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
        ElementType from = source.Format.Type, to = destination.Format.Type;
        if (!Changes(transfer, source.Kind) && !from.IsFloat() && !to.IsFloat())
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
