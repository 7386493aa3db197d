using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.OpenGL.Textures;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Rectangles;
using GlSoft.Pixels.Transfer;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.PixelRectangles;

/// <summary>
/// Takes a rectangle through the transfer operations into an image of its own, and draws that at the raster position. The
/// source is not read afterwards, so it may be the program's memory or the very buffer that is drawn to.
/// </summary>
internal readonly ref struct RectangleDrawer
{
    private const int LargestSide = 1 << 20;

    private readonly Context gl;
    private readonly PixelTransfer transfer;
    private readonly PixelView source;

    /// <summary>These map the image, which convolution may have made smaller than the source.</summary>
    private readonly AxisMap columns, rows;
    private readonly int dimensions;

    private RectangleDrawer(Context gl, in PixelView whole, int skippedColumns, int skippedRows)
    {
        (this.gl, transfer) = (gl, gl.Pixels.Transfer);
        dimensions = whole.Kind <= PixelKind.Index && !gl.Format.ColorIndexed ? 2 : 0;
        (double zoomX, double zoomY) = (gl.Pixels.ZoomX, gl.Pixels.ZoomY);
        columns = new AxisMap(gl.Raster.Vertex.Position.X + (zoomX * skippedColumns), zoomX, 0, whole.Width);
        rows = new AxisMap(gl.Raster.Vertex.Position.Y + (zoomY * skippedRows), zoomY, 0, whole.Height);
        if (dimensions == 0 || !transfer.NeedsWholeImage)
        {
            PixelBox writable = gl.Framebuffers.WritableBox;
            bool isSampled = gl.Framebuffers.PixelRectangleSamples > 0;
            columns = isSampled ? columns.Touching(writable.Left, writable.Right) : columns.VisibleIn(writable.Left, writable.Right);
            rows = isSampled ? rows.Touching(writable.Bottom, writable.Top) : rows.VisibleIn(writable.Bottom, writable.Top);
        }
        source = whole.Region(new PixelBox(columns.First, rows.First, columns.End, rows.End));
        (int width, int height) = transfer.SizeAfter(whole.Kind, dimensions, source.Width, source.Height);
        (columns, rows) = (columns.Rebased(width), rows.Rebased(height));
    }

    private Stretch Stretch => new(columns, rows, gl.Framebuffers.WritableBox);

    /// <summary>The draw state has been applied. The source may lack some of its rectangle's first columns and rows.</summary>
    public static void Draw(Context gl, in PixelView source, int skippedColumns, int skippedRows)
    {
        var drawer = new RectangleDrawer(gl, source, skippedColumns, skippedRows);
        if (drawer.columns.IsEmpty || drawer.rows.IsEmpty)
            return;
        DrawTarget target = gl.Framebuffers.Target;
        switch (source.Kind)
        {
            case PixelKind.Color or PixelKind.Index when drawer.CanReplaceColors(target):
                drawer.ReplaceColors(target.Colors[0]);
                break;
            case PixelKind.Color or PixelKind.Index:
                drawer.DrawFragments(gl.Device.ColorImageFormat, gl.Format.ColorIndexed ? BaseFormat.Index : BaseFormat.Rgba);
                break;
            case PixelKind.Depth:
                bool has24Bits = target.Depth.Image.Format == TexelFormat.Depth24Stencil8;
                drawer.DrawFragments(has24Bits ? TexelFormat.Depth24Stencil8 : TexelFormat.Depth32F, BaseFormat.Depth);
                break;
            default:
                if (source.Kind == PixelKind.DepthStencil && gl.Depth.Writes)
                    drawer.WriteDirectly(target.Depth, BaseFormat.Depth, stencilMask: 0);
                drawer.WriteDirectly(target.Stencil, BaseFormat.Stencil, (byte)gl.Stencil.Front.WriteMask);
                break;
        }
    }

    /// <summary>Colours that nothing acts on need no fragments. Skipping them means waiting for any earlier draws.</summary>
    private bool CanReplaceColors(in DrawTarget target)
    {
        if (target.Colors.Length != 1 || !gl.Device.WritesColorsUnchanged)
            return false;
        PixelBox written = Stretch.Written;
        bool isWorthWaiting = (long)written.Width * written.Height * 2 >= (long)target.Bounds.Width * target.Bounds.Height;
        return !written.IsEmpty && (isWorthWaiting || gl.Device.IsIdle);
    }

    private void ReplaceColors(BufferImage buffer)
    {
        Stretch stretch = Stretch;
        bool needsImage = columns.Zoom != 1 || Math.Abs(rows.Zoom) != 1 || transfer.NeedsWholeImage
            || source.Overlaps(buffer.Image, stretch.Written);
        Image image = needsImage ? Allocate(buffer.Image.Format, BaseFormat.Rgba) : default;
        try
        {
            if (needsImage && !Fill(image, BaseFormat.Rgba))
                return;
            gl.Device.PrepareWriteInPlace(buffer.Image);
            if (needsImage)
                stretch.CopyColors(PixelView.Of(image, BaseFormat.Rgba), buffer.View, interpolates: false);
            else
                Transfer(rows.Zoom < 0 ? source.Flipped : source, buffer.View.Region(stretch.Written));
            buffer.FinishWrite(stretch.Written, UInt128.MaxValue);
        }
        finally
        {
            image.Release();
        }
    }

    private void DrawFragments(TexelFormat format, BaseFormat content)
    {
        Image image = Allocate(format, content);
        try
        {
            WindowVertex origin = gl.Raster.Vertex;
            (origin.Position.X, origin.Position.Y) = ((float)columns.Origin, (float)rows.Origin);
            if (!Fill(image, content))
                return;
            if (gl.Framebuffers.PixelRectangleSamples > 0)
                DrawToSamples(origin, image);
            else if (!Stretch.Written.IsEmpty)
                gl.Device.DrawImage(origin, image, gl.Pixels.ZoomX, gl.Pixels.ZoomY);
        }
        finally
        {
            image.Release();
        }
    }

    private void DrawToSamples(WindowVertex origin, Image image)
    {
        var corner = new Vector2(origin.Position.X, origin.Position.Y);
        var zoom = new Vector2(gl.Pixels.ZoomX, gl.Pixels.ZoomY);
        Span<SampleGroup> room = stackalloc SampleGroup[RendererLimits.Samples];
        foreach (SampleGroup group in SampleGroups.Find(gl.Framebuffers.PixelRectangleSamples, corner, zoom, room))
        {
            (origin.Position.X, origin.Position.Y) = (group.Origin.X, group.Origin.Y);
            gl.Device.DrawImage(origin, image, zoom.X, zoom.Y, group.Samples);
        }
    }

    /// <summary>Stencil indices, and depths that come with them, pass only the scissor test and the masks (section 4.3.1).</summary>
    private void WriteDirectly(BufferImage buffer, BaseFormat content, byte stencilMask)
    {
        Image image = Allocate(buffer.Image.Format, content);
        try
        {
            var copy = BufferCopy.OfDepthAndStencil(copiesDepth: content == BaseFormat.Depth, stencilMask);
            if (Fill(image, content))
                copy.Run(gl, Stretch, new BufferImage(image, content), buffer);
        }
        finally
        {
            image.Release();
        }
    }

    private Image Allocate(TexelFormat format, BaseFormat content)
    {
        if (Math.Max(columns.End, rows.End) <= LargestSide && Image.BytesFor(format, columns.End, rows.End) <= TextureLimits.BytesPerImage)
            return Image.Allocate(format, columns.End, rows.End, zeroed: content == BaseFormat.Index);
        gl.Fail(GL_OUT_OF_MEMORY, $"the {columns.End}x{rows.End} visible pixels of the rectangle are more than an image may have");
        return default;
    }

    /// <summary>Says whether there is anything to draw.</summary>
    private bool Fill(Image image, BaseFormat content)
    {
        if (!image.Exists)
            return false;
        Transfer(source, PixelView.Of(image, content));
        return dimensions == 0 || !transfer.DiscardsColors;
    }

    /// <summary>The final conversion clamps colours only where fragments are clamped (OpenGL 3.0, section 3.7.4).</summary>
    private void Transfer(in PixelView from, in PixelView to) =>
        PixelPipeline.Transfer(from, to with { ClampsColors = gl.Framebuffers.ClampsFragmentColors }, transfer, dimensions);
}
