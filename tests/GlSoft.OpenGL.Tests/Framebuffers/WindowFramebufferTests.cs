using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.OpenGL.Framebuffers.Objects;
using static GlSoft.OpenGL.Framebuffers.AccumulationCommands;
using static GlSoft.OpenGL.Framebuffers.WholeBufferCommands;
using static GlSoft.OpenGL.PixelRectangles.PixelRectangleCommands;

namespace GlSoft.OpenGL.Tests.Framebuffers;

/// <summary>What only window systems can set up: back buffers, windows without alpha, a read drawable of its own, or none at all.</summary>
public sealed unsafe class WindowFramebufferTests : IDisposable
{
    private static readonly DrawableFormat Full = new(true, true, true, true, true);

    private readonly Context gl = new(Full, null);
    private readonly MemoryDrawable window = new(Full);

    public WindowFramebufferTests() => gl.Bind(window, window);

    public void Dispose()
    {
        AssertError(GL_NO_ERROR);
        gl.Dispose();
        window.Dispose();
    }

    [Theory]
    [InlineData(GL_BACK, false, true)]
    [InlineData(GL_BACK_LEFT, false, true)]
    [InlineData(GL_FRONT, true, false)]
    [InlineData(GL_LEFT, true, true)]
    [InlineData(GL_FRONT_AND_BACK, true, true)]
    [InlineData(GL_NONE, false, false)]
    public void Clears_images_blits_and_accumulation_reach_the_buffers_of_table_4_3(GLenum buffer, bool front, bool back)
    {
        DrawBuffer(gl, buffer);
        ClearTo(new Vector4(1, 0, 0, 1));
        Expect(0, Rgba.Red);

        Rgba green = Rgba.Green;
        DrawPixels(gl, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &green);
        Expect(0, green);

        ReadBuffer(gl, front ? GL_FRONT : GL_BACK);
        BlitCommands.BlitFramebuffer(gl, 0, 0, 1, 1, 5, 0, 6, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        Expect(5, green);

        Accum(gl, GL_ADD, 1);
        Accum(gl, GL_RETURN, 1);
        Expect(0, Rgba.White);

        void Expect(int x, Rgba color) =>
            Assert.Equal((front ? color : default, back ? color : default), (Pixel(GL_FRONT, x), Pixel(GL_BACK, x)));
    }

    [Fact]
    public void The_front_buffer_is_shown_once_after_drawing_to_it_and_not_otherwise()
    {
        ClearTo(Vector4.One);
        Assert.Equal(0, Show());
        DrawBuffer(gl, GL_FRONT);
        ClearTo(Vector4.One);
        Assert.Equal((1, 1), (Show(), Show()));
        ClearTo(Vector4.Zero);
        DrawBuffer(gl, GL_BACK);
        ClearTo(Vector4.Zero);
        Assert.Equal(2, Show());

        int Show()
        {
            gl.Framebuffers.ShowFront(wait: false);
            return window.TimesShown;
        }
    }

    [Fact]
    public void A_drawable_with_one_buffer_and_no_alpha_takes_the_back_buffers_drawing_and_reads_as_opaque()
    {
        using var pixmap = new MemoryDrawable(new DrawableFormat(false, false, false, false, false));
        gl.Bind(pixmap, pixmap);
        ClearTo(new Vector4(0, 0, 1, 0));
        Assert.Equal((Rgba.Blue, Rgba.Blue), (Pixel(GL_FRONT, 0), Pixel(GL_BACK, 0)));
        CopyPixels(gl, 0, 0, 1, 1, GL_DEPTH);
        AssertError(GL_INVALID_OPERATION);
    }

    [Fact]
    public void Pixels_are_copied_from_the_read_drawable_but_not_accumulated()
    {
        ClearTo(new Vector4(1, 0, 0, 1));
        using var other = new MemoryDrawable(Full, 4);
        gl.Bind(other, window);
        CopyPixels(gl, 6, 6, 2, 2, GL_COLOR);
        Accum(gl, GL_LOAD, 1);
        AssertError(GL_INVALID_OPERATION);
        gl.Bind(other, other);
        Assert.Equal((Rgba.Red, Rgba.Transparent), (Pixel(GL_BACK, 1), Pixel(GL_BACK, 2)));
    }

    /// <summary>The larger copy is stored without fragments.</summary>
    [Theory]
    [InlineData(GL_BACK, 6)]
    [InlineData(GL_BACK, 3)]
    [InlineData(GL_FRONT, 6)]
    public void A_copy_may_overlap_its_source_in_any_direction(GLenum buffer, int side)
    {
        DrawBuffer(gl, buffer);
        ReadBuffer(gl, buffer);
        byte[] original = [.. Enumerable.Range(1, 64).Select(i => (byte)i)], copied = new byte[64];
        for (int direction = 0; direction < 9; direction++)
        {
            (int x, int y) = (direction % 3, direction / 3);
            fixed (byte* given = original, returned = copied)
            {
                gl.Raster.Vertex.Position = Vector4.UnitW;
                DrawPixels(gl, 8, 8, GL_RED, GL_UNSIGNED_BYTE, given);
                gl.Raster.Vertex.Position = new Vector4(x, y, 0, 1);
                CopyPixels(gl, 1, 1, side, side, GL_COLOR);
                ReadPixels(gl, 0, 0, 8, 8, GL_RED, GL_UNSIGNED_BYTE, returned);
            }
            int distance = (8 * (1 - y)) + 1 - x;
            Assert.Equal(original.Select((_, i) => original[IsCopied(i) ? i + distance : i]), copied);

            bool IsCopied(int i) => (uint)((i % 8) - x) < side && (uint)((i / 8) - y) < side;
        }
    }

    [Fact]
    public void Without_a_drawable_the_framebuffer_is_undefined()
    {
        gl.Bind(null, null);
        Assert.Equal(GL_FRAMEBUFFER_UNDEFINED, FramebufferObjectCommands.CheckFramebufferStatus(gl, GL_FRAMEBUFFER));
        ClearTo(Vector4.One);
        AssertError(GL_INVALID_FRAMEBUFFER_OPERATION);
        Pixel(GL_BACK, 0);
        AssertError(GL_INVALID_FRAMEBUFFER_OPERATION);
    }

    [Fact]
    public void A_steady_frame_of_pixel_commands_allocates_nothing_managed()
    {
        float* pixels = stackalloc float[4 * 8 * 8];
        long least = long.MaxValue;
        for (int frame = 0; frame < 20; frame++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Clear(gl, GL_COLOR_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
            DrawPixels(gl, 8, 8, GL_RGB, GL_UNSIGNED_BYTE, pixels);
            DrawPixels(gl, 2, 2, GL_RGBA, GL_INT, pixels);
            DrawPixels(gl, 2, 2, GL_STENCIL_INDEX, GL_INT, pixels);
            PixelRectangles.BitmapCommands.Bitmap(gl, 8, 8, 0, 0, 0, 0, (byte*)pixels);
            CopyPixels(gl, 1, 1, 4, 4, GL_COLOR);
            BlitCommands.BlitFramebuffer(gl, 0, 0, 2, 2, 4, 4, 8, 8, GL_COLOR_BUFFER_BIT, GL_LINEAR);
            Accum(gl, GL_ACCUM, 1);
            ReadPixels(gl, 0, 0, 8, 8, GL_RGBA, GL_FLOAT, pixels);
            least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
        }
        Assert.Equal(0, least);
    }

    private void AssertError(GLenum expected) => Assert.Equal(expected, gl.Errors.Take());

    private void ClearTo(Vector4 color)
    {
        gl.ColorBuffer.ClearColor = color;
        Clear(gl, GL_COLOR_BUFFER_BIT);
    }

    private Rgba Pixel(GLenum buffer, int x)
    {
        Rgba pixel = default;
        ReadBuffer(gl, buffer);
        ReadPixels(gl, x, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
        return pixel;
    }
}
