using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.PixelRectangles;
using GlSoft.OpenGL.Textures;
using GlSoft.Pixels.Formats;

namespace GlSoft.OpenGL.Imaging;

/// <summary>The histogram and the minmax table (sections 3.6.3, 6.1.9 and 6.1.10).</summary>
public static unsafe class StatisticsCommands
{
    public static void Histogram(Context gl, GLenum target, int width, GLenum internalFormat, bool sink)
    {
        if ((target != GL_PROXY_HISTOGRAM && !CheckTarget(gl, target, GL_HISTOGRAM))
            || !TryParseFormat(gl, internalFormat, width, out TableFormat format) || !ColorTableCommands.CheckWidth(gl, width))
        {
            return;
        }

        bool fits = width <= Pixels.Imaging.Histogram.LargestWidth;
        if (target == GL_PROXY_HISTOGRAM)
        {
            gl.Pixels.Formats.ProxyHistogram = fits ? format : default;
        }
        else if (fits)
        {
            gl.Pixels.Transfer.Histogram.Define(width, format.Content, sink);
            gl.Pixels.Formats.Histogram = format;
        }
        else
        {
            gl.Fail(GL_TABLE_TOO_LARGE, $"width is {width}, and a histogram has at most 65536 entries");
        }
    }

    public static void Minmax(Context gl, GLenum target, GLenum internalFormat, bool sink)
    {
        if (!CheckTarget(gl, target, GL_MINMAX) || !TryParseFormat(gl, internalFormat, 2, out TableFormat format))
            return;
        gl.Pixels.Formats.Minmax = format;
        gl.Pixels.Transfer.Minmax.Define(format.Content, sink);
    }

    public static void ResetHistogram(Context gl, GLenum target)
    {
        if (CheckTarget(gl, target, GL_HISTOGRAM))
            gl.Pixels.Transfer.Histogram.Reset();
    }

    public static void ResetMinmax(Context gl, GLenum target)
    {
        if (CheckTarget(gl, target, GL_MINMAX))
            gl.Pixels.Transfer.Minmax.Reset();
    }

    public static void GetHistogram(Context gl, GLenum target, bool reset, GLenum format, GLenum type, void* values)
    {
        var histogram = gl.Pixels.Transfer.Histogram;
        if (!CheckTarget(gl, target, GL_HISTOGRAM) || !PixelFormats.TryParseColors(gl, format, type, out PixelFormat parsed)
            || !ClientPixels.TryPack(gl, parsed, histogram.Width, 1, values, out PixelView destination))
        {
            return;
        }
        histogram.CopyTo(destination);
        if (reset)
            histogram.Reset();
    }

    public static void GetMinmax(Context gl, GLenum target, bool reset, GLenum format, GLenum type, void* values)
    {
        var minmax = gl.Pixels.Transfer.Minmax;
        if (!CheckTarget(gl, target, GL_MINMAX) || !PixelFormats.TryParseColors(gl, format, type, out PixelFormat parsed)
            || !ClientPixels.TryPack(gl, parsed, 2, 1, values, out PixelView destination))
        {
            return;
        }
        minmax.CopyTo(destination);
        if (reset)
            minmax.Reset();
    }

    public static void GetHistogramParameter(Context gl, GLenum target, GLenum pname, Results results)
    {
        if (target != GL_PROXY_HISTOGRAM && !CheckTarget(gl, target, GL_HISTOGRAM))
            return;
        TableFormat format = target == GL_HISTOGRAM ? gl.Pixels.Formats.Histogram : gl.Pixels.Formats.ProxyHistogram;
        switch (pname)
        {
            case GL_HISTOGRAM_WIDTH: results.Put(format.Width); break;
            case GL_HISTOGRAM_FORMAT: results.Put(format.Name); break;
            case >= GL_HISTOGRAM_RED_SIZE and <= GL_HISTOGRAM_LUMINANCE_SIZE:
                results.Put(format.SizeOf(pname - GL_HISTOGRAM_RED_SIZE));
                break;
            case GL_HISTOGRAM_SINK when target == GL_HISTOGRAM: results.Put(gl.Pixels.Transfer.Histogram.IsSink); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a parameter of {target}"); break;
        }
    }

    public static void GetMinmaxParameter(Context gl, GLenum target, GLenum pname, Results results)
    {
        if (!CheckTarget(gl, target, GL_MINMAX))
            return;
        switch (pname)
        {
            case GL_MINMAX_FORMAT: results.Put(gl.Pixels.Formats.Minmax.Name); break;
            case GL_MINMAX_SINK: results.Put(gl.Pixels.Transfer.Minmax.IsSink); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a minmax parameter"); break;
        }
    }

    private static bool CheckTarget(Context gl, GLenum target, GLenum expected) =>
        target == expected || gl.Refuse(GL_INVALID_ENUM, $"target {target} is not {expected}");

    private static bool TryParseFormat(Context gl, GLenum name, int width, out TableFormat format) =>
        TableFormat.TryParse(gl, name, width, out format)
        && ((format.Content != BaseFormat.Intensity && !InternalFormats.IsComponentCount(name))
            || gl.Refuse(GL_INVALID_ENUM, $"internalformat {name} is an intensity format or a count of components"));
}
