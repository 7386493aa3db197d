using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Memory;
using GlSoft.Pixels.Transfer;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.PixelRectangles;

/// <summary>The commands that take patterns of bits (sections 3.5.2, 3.7 and 6.1.5). No transfer operation applies to them.</summary>
public static unsafe class BitmapCommands
{
    private const int StippleSide = 32;
    private const int StackBytes = 1024;

    public static void Bitmap(Context gl, int width, int height, float xOrigin, float yOrigin, float xMove, float yMove, byte* bitmap)
    {
        if (!PixelRectangleCommands.CheckSize(gl, width, height) || !gl.PrepareShading()
            || !ClientPixels.TryUnpack(gl, PixelFormat.Bitmap, width, height, bitmap, out PixelView bits) || !gl.Raster.IsValid)
        {
            return;
        }

        ref var position = ref gl.Raster.Vertex.Position;
        if (!gl.Feedback.Captures(GL_BITMAP_TOKEN) && bits.Exists)
            Draw(gl, new Vector2(position.X - xOrigin, position.Y - yOrigin), bits);
        position.X += xMove;
        position.Y += yMove;
    }

    public static void PolygonStipple(Context gl, byte* pattern)
    {
        if (!ClientPixels.TryUnpack(gl, PixelFormat.Bitmap, StippleSide, StippleSide, pattern, out PixelView source) || !source.Exists)
            return;
        uint* rows = stackalloc uint[StippleSide];
        TightCopy.Write(source, rows);
        for (int y = 0; y < StippleSide; y++)
            gl.PolygonStipple[y] = MirrorEachByte(rows[y]);
        gl.Dirty |= Dirty.Raster;
    }

    public static void GetPolygonStipple(Context gl, byte* pattern)
    {
        if (!ClientPixels.TryPack(gl, PixelFormat.Bitmap, StippleSide, StippleSide, pattern, out PixelView destination))
            return;
        uint* rows = stackalloc uint[StippleSide];
        for (int y = 0; y < StippleSide; y++)
            rows[y] = MirrorEachByte(gl.PolygonStipple[y]);
        PixelPipeline.Copy(PixelView.Tight(rows, PixelFormat.Bitmap, StippleSide, StippleSide), destination);
    }

    /// <summary>Snaps to the subpixel grid first, so that a position that rounding has left just short of a pixel lands on it.</summary>
    private static int PixelAt(float coordinate) => (int)Math.Floor(coordinate + (0.5 / (1 << RendererLimits.SubpixelBits)));

    private static void Draw(Context gl, Vector2 corner, in PixelView bits)
    {
        if (gl.Framebuffers.PixelRectangleSamples is > 0 and int samples)
            DrawToSamples(gl, corner, bits, samples);
        else
            DrawAt(gl, PixelAt(corner.X), PixelAt(corner.Y), bits, SampleGroup.AllSamples);
    }

    private static void DrawToSamples(Context gl, Vector2 corner, in PixelView bits, int samples)
    {
        Span<SampleGroup> room = stackalloc SampleGroup[RendererLimits.Samples];
        foreach (SampleGroup group in SampleGroups.Find(samples, corner, zoom: Vector2.One, room))
            DrawAt(gl, PixelAt(group.Origin.X), PixelAt(group.Origin.Y), bits, group.Samples);
    }

    private static void DrawAt(Context gl, int x, int y, in PixelView bits, byte sampleMask)
    {
        PixelBox box = PixelBox.FromSize(x, y, bits.Width, bits.Height).Intersect(gl.Framebuffers.WritableBox);
        if (box.IsEmpty)
            return;
        PixelView visible = box.Width == bits.Width && box.Height == bits.Height
            ? bits
            : bits.Region(box.Left - x, box.Bottom - y, 0, box.Width, box.Height, 1);
        if (visible.TightBits is { IsEmpty: false } tight)
            gl.Device.DrawBitmap(gl.Raster.Vertex, box, tight, sampleMask);
        else
            DrawCopy(gl, box, visible, sampleMask);
    }

    private static void DrawCopy(Context gl, PixelBox box, in PixelView bits, byte sampleMask)
    {
        int length = (box.Width + 7) / 8 * box.Height;
        byte* small = stackalloc byte[Math.Min(length, StackBytes)];
        SharedBlock large = length > StackBytes ? SharedBlock.Allocate((nuint)length) : default;
        try
        {
            byte* copy = large.Exists ? large.Data : small;
            TightCopy.Write(bits, copy);
            gl.Device.DrawBitmap(gl.Raster.Vertex, box, new ReadOnlySpan<byte>(copy, length), sampleMask);
        }
        finally
        {
            large.Release();
        }
    }

    private static uint MirrorEachByte(uint bits)
    {
        bits = ((bits & 0x0F0F0F0F) << 4) | ((bits >> 4) & 0x0F0F0F0F);
        bits = ((bits & 0x33333333) << 2) | ((bits >> 2) & 0x33333333);
        return ((bits & 0x55555555) << 1) | ((bits >> 1) & 0x55555555);
    }
}
