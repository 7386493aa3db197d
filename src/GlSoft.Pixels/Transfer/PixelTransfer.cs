using System.Numerics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Imaging;
using GlSoft.Pixels.Rows;

namespace GlSoft.Pixels.Transfer;

/// <summary>The state of the pixel transfer operations, and the operations in the order of OpenGL 2.1, section 3.6.5.</summary>
public sealed class PixelTransfer
{
    public TransferModes Modes = TransferModes.Initial;
    public Matrix4x4 ColorMatrix = Matrix4x4.Identity;

    private readonly ColorTable[] tables = [new(), new(), new()];
    private readonly ConvolutionFilter[] filters = [new(), new(), new()];

    public PixelMaps Maps { get; } = new();

    public Histogram Histogram { get; } = new();

    public Minmax Minmax { get; } = new();

    /// <summary>Whether the histogram or the minmax table consumes all colours.</summary>
    public bool DiscardsColors => (Modes.CountsHistogram && Histogram.IsSink) || (Modes.FindsMinmax && Minmax.IsSink);

    /// <summary>Whether colours that will not be seen must be processed too, for their neighbours' sake or for statistics.</summary>
    public bool NeedsWholeImage => GathersStatistics || FilterFor(2) != null;

    internal bool GathersStatistics => Modes.CountsHistogram || Modes.FindsMinmax;

    internal bool ChangesDepths => Modes.DepthScale != 1 || Modes.DepthBias != 0;

    public bool Convolves(int dimensions) => FilterFor(dimensions) != null;

    public ColorTable Table(TableStage stage) => tables[(int)stage];

    public ConvolutionFilter Filter(FilterShape shape) => filters[(int)shape];

    /// <summary>Whether a transfer from memory writes every bit of its destination.</summary>
    public bool Fills(PixelFormat source, BaseFormat content) => content.IsColor()
        ? !DiscardsColors
        : content == BaseFormat.Depth || (content == BaseFormat.DepthStencil && source.Kind == PixelKind.DepthStencil);

    /// <summary>An image's size after convolution. Indices count as colours, since they become colours first.</summary>
    public (int Width, int Height) SizeAfter(PixelKind kind, int dimensions, int width, int height)
    {
        if (kind > PixelKind.Index || FilterFor(dimensions) is not { } shape
            || Modes.Filters[(int)shape].Border != ConvolutionBorder.Reduce)
            return (width, height);
        return (Reduce(width, Filter(shape).Width), Reduce(height, Filter(shape).Height));

        // A negative size stays, for the caller to refuse. An empty filter does not make the image grow.
        static int Reduce(int size, int filter) => size < 0 ? size : Math.Max(size - Math.Max(filter - 1, 0), 0);
    }

    internal FilterShape? FilterFor(int dimensions) => dimensions switch
    {
        1 when Modes.Filters[(int)FilterShape.Line].Enabled => FilterShape.Line,
        2 when Modes.Filters[(int)FilterShape.Plane].Enabled => FilterShape.Plane,
        2 when Modes.Filters[(int)FilterShape.Separable].Enabled => FilterShape.Separable,
        _ => null,
    };

    /// <summary>Whether anything but convolution acts on colours.</summary>
    internal bool ActsOnColors() =>
        Modes.MapsColors || GathersStatistics || !Modes.Color.IsIdentity || !Modes.PostColorMatrix.IsIdentity
        || Modes.Tables[0].Enabled || Modes.Tables[1].Enabled || Modes.Tables[2].Enabled || !ColorMatrix.IsIdentity;

    internal bool ChangesIndices(PixelKind kind) =>
        Modes.IndexShift != 0 || Modes.IndexOffset != 0 || (kind == PixelKind.Stencil ? Modes.MapsStencil : Modes.MapsColors);

    /// <summary>Reads colours or colour indices, and applies the operations that come before convolution.</summary>
    internal void ReadColors(in PixelView source, RowSpan span, Span<Vector4> colors)
    {
        colors = colors[..span.Count];
        if (source.Kind == PixelKind.Index)
        {
            Span<double> indices = stackalloc double[RowSpan.Short];
            ScalarRows.ReadIndices(source, span, indices);
            indices = indices[..span.Count];
            ShiftAndOffset(indices, source.Format.Type);
            Maps.MapIndicesToColors(indices, colors);
        }
        else
        {
            ColorRows.Read(source, span, colors);
            Modes.Color.Apply(colors);
            if (Modes.MapsColors)
                Maps.MapColors(colors);
        }
        LookUp(TableStage.First, colors);
    }

    /// <summary>Applies the operations that come after convolution, and writes the colours unless a sink consumes them.</summary>
    internal void WriteColors(in PixelView destination, RowSpan span, Span<Vector4> colors)
    {
        colors = colors[..span.Count];
        LookUp(TableStage.PostConvolution, colors);
        if (!ColorMatrix.IsIdentity)
        {
            foreach (ref Vector4 color in colors)
                color = Vector4.Transform(color, ColorMatrix);
        }
        Modes.PostColorMatrix.Apply(colors);
        LookUp(TableStage.PostColorMatrix, colors);
        if (Modes.CountsHistogram)
            Histogram.Count(colors);
        if (Modes.FindsMinmax && !(Modes.CountsHistogram && Histogram.IsSink))
            Minmax.Include(colors);
        if (DiscardsColors)
            return;

        if (destination.SumsLuminance)
        {
            foreach (ref Vector4 color in colors)
                color.X += color.Y + color.Z;
        }

        // Unsigned integers are clamped as they are converted.
        if (destination.ClampsColors && destination.Format.Type.Channels() != ChannelType.UnsignedNormalized)
        {
            foreach (ref Vector4 color in colors)
                color = ColorRows.Saturate(color);
        }
        ColorRows.Write(destination, span, colors);
    }

    internal void ApplyToDepths(Span<double> depths)
    {
        foreach (ref double depth in depths)
            depth = (depth * Modes.DepthScale) + Modes.DepthBias;
    }

    /// <summary>For indices that stay indices.</summary>
    internal void ApplyToIndices(Span<double> indices, PixelFormat source)
    {
        ShiftAndOffset(indices, source.Type);
        bool isStencil = source.Kind == PixelKind.Stencil;
        if (isStencil ? Modes.MapsStencil : Modes.MapsColors)
            Maps.MapIndices(isStencil ? PixelMap.StencilToStencil : PixelMap.IndexToIndex, indices);
    }

    /// <summary>"Indices that are already integers remain so": only floats keep a fraction.</summary>
    private void ShiftAndOffset(Span<double> indices, ElementType type)
    {
        if (Modes.IndexShift == 0 && Modes.IndexOffset == 0)
            return;
        double factor = Math.ScaleB(1, Math.Clamp(Modes.IndexShift, -64, 64));
        foreach (ref double index in indices)
        {
            // Bits above the 32nd are shifted out, so that the offset is never lost in rounding.
            double shifted = index * factor;
            if (Math.Abs(shifted) >= 1L << 32)
                shifted %= 1L << 32;
            index = (type.IsFloat() ? shifted : Math.Floor(shifted)) + Modes.IndexOffset;
        }
    }

    private void LookUp(TableStage stage, Span<Vector4> colors)
    {
        if (Modes.Tables[(int)stage].Enabled)
            Table(stage).LookUp(colors);
    }
}
