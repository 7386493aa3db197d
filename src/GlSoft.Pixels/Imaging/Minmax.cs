using System.Numerics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Transfer;

namespace GlSoft.Pixels.Imaging;

/// <summary>The least and greatest value of each component so far, before clamping (OpenGL 1.5, section 3.6.5, "Minmax").</summary>
public sealed unsafe class Minmax
{
    private Vector4 least, greatest;
    private BaseFormat format;

    public Minmax() => Reset();

    /// <summary>Whether colours end here.</summary>
    public bool IsSink { get; private set; }

    public void Define(BaseFormat baseFormat, bool isSink)
    {
        format = baseFormat;
        IsSink = isSink;
        Reset();
    }

    public void Reset() => (least, greatest) = (new Vector4(float.MaxValue), new Vector4(float.MinValue));

    /// <summary>Writes two pixels: the least values, then the greatest.</summary>
    public void CopyTo(in PixelView destination)
    {
        Vector4* both = stackalloc[] { least, greatest };
        PixelPipeline.Copy(PixelView.Of(both, 2, 1, format), destination);
    }

    internal void Include(ReadOnlySpan<Vector4> colors)
    {
        foreach (Vector4 color in colors)
        {
            least = Vector4.MinNumber(least, color);
            greatest = Vector4.MaxNumber(greatest, color);
        }
    }
}
