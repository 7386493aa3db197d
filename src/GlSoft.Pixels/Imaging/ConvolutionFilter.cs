using System.Numerics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Transfer;

namespace GlSoft.Pixels.Imaging;

public enum FilterShape : byte
{
    Line,
    Plane,

    /// <summary>A plane that is the product of a row and a column.</summary>
    Separable,
}

public enum ConvolutionBorder : byte
{
    Reduce,
    Constant,
    Replicate,
}

/// <summary>The weights of a convolution. They are never clamped.</summary>
public sealed unsafe class ConvolutionFilter
{
    public const int LargestSize = 32;

    private Vector4[] weights = [];

    public int Width { get; private set; }

    public int Height { get; private set; }

    internal BaseFormat Format { get; private set; }

    /// <summary>Rows from the bottom; or a separable filter's row and then its column.</summary>
    internal ReadOnlySpan<Vector4> Weights => weights;

    /// <summary>Takes over the colours, which lie as <see cref="Weights"/> does.</summary>
    public void Define(Vector4[] colors, int width, int height, BaseFormat format, ScaleAndBias onLoad)
    {
        onLoad.Apply(colors);
        format.Stored().Apply(colors);
        weights = colors;
        Width = width;
        Height = height;
        Format = format;
    }

    /// <summary>Copies as many weights as the destination holds, from the <paramref name="first"/> on.</summary>
    public void CopyTo(in PixelView destination, int first = 0)
    {
        fixed (Vector4* colors = Weights.Slice(first, destination.Width * destination.Height))
            PixelPipeline.Copy(PixelView.Of(colors, destination.Width, destination.Height, Format), destination);
    }
}
