using System.Numerics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Rows;
using GlSoft.Pixels.Transfer;

namespace GlSoft.Pixels.Imaging;

/// <summary>Where in the pipeline a colour table acts.</summary>
public enum TableStage : byte
{
    First,
    PostConvolution,
    PostColorMatrix,
}

/// <summary>A table that replaces each of a colour's components by itself (OpenGL 2.1, section 3.6.5, "Color Table Lookup").</summary>
public sealed unsafe class ColorTable
{
    public const int LargestWidth = 65536;

    private Vector4[] entries = [];
    private BaseFormat format;

    public int Width => entries.Length;

    /// <summary>Takes over the colours as its entries.</summary>
    public void Define(Vector4[] colors, BaseFormat baseFormat, ScaleAndBias onLoad, bool clamps = true)
    {
        entries = colors;
        format = baseFormat;
        Replace(0, colors, onLoad, clamps);
    }

    public void Replace(int start, ReadOnlySpan<Vector4> colors, ScaleAndBias onLoad, bool clamps = true)
    {
        Span<Vector4> replaced = entries.AsSpan(start, colors.Length);
        colors.CopyTo(replaced);
        onLoad.Apply(replaced);
        if (clamps)
        {
            foreach (ref Vector4 entry in replaced)
                entry = ColorRows.Saturate(entry);
        }
        format.Stored().Apply(replaced);
    }

    public void CopyTo(in PixelView destination)
    {
        fixed (Vector4* colors = entries)
            PixelPipeline.Copy(PixelView.Of(colors, Width, 1, format), destination);
    }

    internal void LookUp(Span<Vector4> colors)
    {
        if (Width == 0)
            return;
        Vector4 replaced = format.AffectedChannels(), last = new(Width - 1);
        foreach (ref Vector4 color in colors)
        {
            var at = ColorRows.NearestEntries(color, last);
            var found = new Vector4(entries[at[0]].X, entries[at[1]].Y, entries[at[2]].Z, entries[at[3]].W);
            color = Vector4.ConditionalSelect(replaced, found, color);
        }
    }
}
