using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>The fast path for pixels that no operation acts on and that have the same bytes at both ends.</summary>
internal static class CopyPath
{
    /// <param name="source">Pixels of any kind.</param>
    /// <param name="destination">At least as large.</param>
    /// <param name="clampsColors">Whether colours must be clamped to [0, 1].</param>
    public static bool TryCopy(in PixelView source, in PixelView destination, bool clampsColors = false)
    {
        PixelFormat format = source.Format;
        bool liesAlike = format == destination.Format && source.SwapsBytes == destination.SwapsBytes
            && source.PixelStride == source.PixelBytes && destination.PixelStride == destination.PixelBytes;
        if (!liesAlike || format.Type == ElementType.Bit || !KeepsValues(source, destination, clampsColors))
            return false;
        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Long))
            span.In(source).CopyTo(span.In(destination));
        return true;
    }

    /// <summary>Whether the general path would neither clamp, mask nor fill in any element.</summary>
    private static bool KeepsValues(in PixelView source, in PixelView destination, bool clampsColors)
    {
        ChannelType type = source.Format.Type.Channels();
        if (source.Kind != PixelKind.Color)
            return type == ChannelType.UnsignedNormalized || (source.IsImage && destination.IsImage);

        if (!source.ToColor.Then(destination.FromColor).KeepsFirst(source.Format.Layout.ElementCount()))
            return false;
        return type switch
        {
            ChannelType.UnsignedNormalized => true,
            ChannelType.SignedNormalized => destination.HasExactZero && !clampsColors,
            _ => !clampsColors,
        };
    }
}
