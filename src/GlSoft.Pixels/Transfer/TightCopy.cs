using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Rows;

namespace GlSoft.Pixels.Transfer;

/// <summary>Copies pixels with their values unchanged into the arrangement of <see cref="PixelStore.Tight"/>, to be kept.</summary>
public static unsafe class TightCopy
{
    public static void Write(in PixelView source, void* memory)
    {
        var destination = PixelView.Tight(memory, source.Format, source.Width, source.Height, source.Depth);
        int elementSize = source.Format.Type.WordSize();
        foreach (RowSpan span in RowSpan.Over(source, RowSpan.Long))
        {
            Span<byte> bytes = span.In(destination);
            if (source.Format.Type == ElementType.Bit)
            {
                bytes[^1] = 0;
                BitRows.Align(source, span, bytes);
                continue;
            }
            span.In(source).CopyTo(bytes);
            for (int i = 0; source.SwapsBytes && i < bytes.Length; i += elementSize)
                bytes.Slice(i, elementSize).Reverse();
        }
    }
}
