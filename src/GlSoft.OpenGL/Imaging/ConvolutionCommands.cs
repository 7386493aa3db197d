using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.PixelRectangles;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Imaging;
using GlSoft.Pixels.Transfer;

namespace GlSoft.OpenGL.Imaging;

/// <summary>Convolution filters and their parameters (sections 3.6.3, 3.6.5 and 6.1.8).</summary>
public static unsafe class ConvolutionCommands
{
    public static void ConvolutionFilter1D(
        Context gl, GLenum target, GLenum internalFormat, int width, GLenum format, GLenum type, void* data) =>
        Define(gl, target, FilterShape.Line, internalFormat, width, 1, new ColorSource(format, type, data));

    public static void ConvolutionFilter2D(
        Context gl, GLenum target, GLenum internalFormat, int width, int height, GLenum format, GLenum type, void* data) =>
        Define(gl, target, FilterShape.Plane, internalFormat, width, height, new ColorSource(format, type, data));

    public static void CopyConvolutionFilter1D(Context gl, GLenum target, GLenum internalFormat, int x, int y, int width) =>
        Define(gl, target, FilterShape.Line, internalFormat, width, 1, new ColorSource(x, y));

    public static void CopyConvolutionFilter2D(Context gl, GLenum target, GLenum internalFormat, int x, int y, int width, int height) =>
        Define(gl, target, FilterShape.Plane, internalFormat, width, height, new ColorSource(x, y));

    public static void SeparableFilter2D(
        Context gl, GLenum target, GLenum internalFormat, int width, int height, GLenum format, GLenum type, void* row, void* column)
    {
        if (Check(gl, target, FilterShape.Separable, internalFormat, width, height, out TableFormat parsed)
            && new ColorSource(format, type, row).TryRead(gl, width, 1, out Vector4[]? rowWeights)
            && new ColorSource(format, type, column).TryRead(gl, height, 1, out Vector4[]? columnWeights))
        {
            Store(gl, FilterShape.Separable, parsed, height, [.. rowWeights, .. columnWeights]);
        }
    }

    public static void ConvolutionParameter(Context gl, GLenum target, GLenum pname, Parameters values)
    {
        if (!TryParse(gl, target, out FilterShape shape))
            return;
        ref FilterModes modes = ref gl.Pixels.Modes.Filters[(int)shape];
        switch (pname)
        {
            case GL_CONVOLUTION_BORDER_MODE when BorderOf(values.Enum()) is { } border: modes.Border = border; break;
            case GL_CONVOLUTION_BORDER_MODE: gl.Fail(GL_INVALID_ENUM, $"{values.Enum()} is not a border mode"); break;
            case GL_CONVOLUTION_BORDER_COLOR when !values.IsScalar: modes.BorderColor = values.Color(); break;
            case GL_CONVOLUTION_FILTER_SCALE when !values.IsScalar: modes.OnLoad.Scale = values.Vector(); break;
            case GL_CONVOLUTION_FILTER_BIAS when !values.IsScalar: modes.OnLoad.Bias = values.Vector(); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a convolution parameter that this command sets"); break;
        }
    }

    public static void GetConvolutionParameter(Context gl, GLenum target, GLenum pname, Results results)
    {
        if (!TryParse(gl, target, out FilterShape shape))
            return;
        ref FilterModes modes = ref gl.Pixels.Modes.Filters[(int)shape];
        switch (pname)
        {
            case GL_CONVOLUTION_BORDER_MODE: results.Put(Borders[(int)modes.Border]); break;
            case GL_CONVOLUTION_BORDER_COLOR: results.PutColor(modes.BorderColor); break;
            case GL_CONVOLUTION_FILTER_SCALE: results.Put(modes.OnLoad.Scale); break;
            case GL_CONVOLUTION_FILTER_BIAS: results.Put(modes.OnLoad.Bias); break;
            case GL_CONVOLUTION_FORMAT: results.Put(gl.Pixels.Formats.Filters[(int)shape]); break;
            case GL_CONVOLUTION_WIDTH: results.Put(gl.Pixels.Transfer.Filter(shape).Width); break;
            case GL_CONVOLUTION_HEIGHT: results.Put(gl.Pixels.Transfer.Filter(shape).Height); break;
            case GL_MAX_CONVOLUTION_WIDTH or GL_MAX_CONVOLUTION_HEIGHT: results.Put(ConvolutionFilter.LargestSize); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a convolution parameter"); break;
        }
    }

    public static void GetConvolutionFilter(Context gl, GLenum target, GLenum format, GLenum type, void* image)
    {
        FilterShape shape = target == GL_CONVOLUTION_1D ? FilterShape.Line : FilterShape.Plane;
        ConvolutionFilter filter = gl.Pixels.Transfer.Filter(shape);
        if (CheckTarget(gl, target, shape) && PixelFormats.TryParseColors(gl, format, type, out PixelFormat parsed)
            && ClientPixels.TryPack(gl, parsed, filter.Width, filter.Height, image, out PixelView destination))
        {
            filter.CopyTo(destination);
        }
    }

    /// <summary>The specification leaves <paramref name="span"/> unused.</summary>
    public static void GetSeparableFilter(Context gl, GLenum target, GLenum format, GLenum type, void* row, void* column, void* span)
    {
        ConvolutionFilter filter = gl.Pixels.Transfer.Filter(FilterShape.Separable);
        if (CheckTarget(gl, target, FilterShape.Separable) && PixelFormats.TryParseColors(gl, format, type, out PixelFormat parsed)
            && ClientPixels.TryPack(gl, parsed, filter.Width, 1, row, out PixelView rowView)
            && ClientPixels.TryPack(gl, parsed, filter.Height, 1, column, out PixelView columnView))
        {
            filter.CopyTo(rowView);
            filter.CopyTo(columnView, filter.Width);
        }
    }

    public static int ConvolutionValueCount(GLenum pname) =>
        pname is GL_CONVOLUTION_BORDER_COLOR or GL_CONVOLUTION_FILTER_SCALE or GL_CONVOLUTION_FILTER_BIAS ? 4
        : pname is GL_CONVOLUTION_BORDER_MODE ? 1
        : 0;

    /// <summary>In the order of <see cref="ConvolutionBorder"/>.</summary>
    private static ReadOnlySpan<GLenum> Borders => [GL_REDUCE, GL_CONSTANT_BORDER, GL_REPLICATE_BORDER];

    private static ConvolutionBorder? BorderOf(GLenum name) =>
        Borders.IndexOf(name) is >= 0 and var index ? (ConvolutionBorder)index : null;

    private static void Define(
        Context gl, GLenum target, FilterShape shape, GLenum internalFormat, int width, int height, ColorSource source)
    {
        if (Check(gl, target, shape, internalFormat, width, height, out TableFormat format)
            && source.TryRead(gl, width, height, out Vector4[]? weights))
            Store(gl, shape, format, height, weights);
    }

    private static void Store(Context gl, FilterShape shape, TableFormat format, int height, Vector4[] weights)
    {
        gl.Pixels.Formats.Filters[(int)shape] = format.Name;
        gl.Pixels.Transfer.Filter(shape).Define(weights, format.Width, height, format.Content, gl.Pixels.Modes.Filters[(int)shape].OnLoad);
    }

    private static bool Check(
        Context gl, GLenum target, FilterShape shape, GLenum internalFormat, int width, int height, out TableFormat format)
    {
        format = default;
        return CheckTarget(gl, target, shape) && TableFormat.TryParse(gl, internalFormat, width, out format)
            && (Math.Max((uint)width, (uint)height) <= ConvolutionFilter.LargestSize
                || gl.Refuse(GL_INVALID_VALUE, $"width {width} or height {height} is negative or above MAX_CONVOLUTION_WIDTH"));
    }

    private static bool CheckTarget(Context gl, GLenum target, FilterShape shape) =>
        target == GL_CONVOLUTION_1D + (uint)shape || gl.Refuse(GL_INVALID_ENUM, $"target {target} is not this command's filter");

    private static bool TryParse(Context gl, GLenum target, out FilterShape shape)
    {
        shape = (FilterShape)(target - GL_CONVOLUTION_1D);
        return target is >= GL_CONVOLUTION_1D and <= GL_SEPARABLE_2D
            || gl.Refuse(GL_INVALID_ENUM, $"target {target} is not a convolution filter");
    }
}
