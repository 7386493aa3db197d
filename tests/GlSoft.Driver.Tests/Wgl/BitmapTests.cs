using static GlSoft.Driver.Tests.Win32;

namespace GlSoft.Driver.Tests.Wgl;

public sealed unsafe class BitmapTests : WglTest
{
    private const int ForBitmap = PFD_DRAW_TO_BITMAP | PFD_SUPPORT_OPENGL | PFD_SUPPORT_GDI;

    [Theory]
    [InlineData(16, Size, new byte[] { 0x00, 0x7C })]
    [InlineData(16, -Size, new byte[] { 0x00, 0x7C })]
    [InlineData(24, Size, new byte[] { 0, 0, 255 })]
    [InlineData(24, -Size, new byte[] { 0, 0, 255 })]
    [InlineData(32, Size, new byte[] { 0, 0, 255 })]
    [InlineData(32, -Size, new byte[] { 0, 0, 255 })]
    public void The_picture_is_in_the_bitmaps_memory_after_Finish(int bits, int height, byte[] red)
    {
        nint dc = Use(WithFormat(NewBitmapDC(bits, height, out byte* pixels), Descriptor(ForBitmap)));
        PIXELFORMATDESCRIPTOR format;
        Succeeds(DescribePixelFormat(dc, GetPixelFormat(dc), (uint)sizeof(PIXELFORMATDESCRIPTOR), &format));
        Assert.Equal((bits, ForBitmap), (format.cColorBits, (int)format.dwFlags));

        DrawFlag();
        gl.Finish();
        int topRow = height > 0 ? Size - 1 : 0;
        Assert.Equal(red, new Span<byte>(pixels + (topRow * Size * bits / 8), red.Length).ToArray());
        AssertFlag(dc);
    }

    [Theory]
    [InlineData(16)]
    [InlineData(24)]
    [InlineData(32)]
    public void GDI_and_OpenGL_take_turns_and_see_each_others_pixels(int bits)
    {
        nint dc = Use(WithFormat(NewBitmapDC(bits, Size, out _), Descriptor(ForBitmap)));
        for (int turn = 0; turn < 2; turn++)
        {
            _ = SetPixel(dc, Size - 1, turn, 0x00FF00);
            Assert.Equal(Rgba.Green, Read()[Size - 1, Size - 1 - turn]);
            _ = SetPixel(dc, Size - 2, turn, 0xFF0000);
            gl.Color3f(1, 0, 0);
            gl.Rectf(-1, -turn, 0, 1 - turn);
            gl.Finish();
        }
        Assert.Equal(
            [Rgba.Red, Rgba.Red, Rgba.Green, Rgba.Green, Rgba.Blue, Rgba.Blue, Rgba.Black],
            [Seen(dc, 0, 0), Seen(dc, 0, Size - 1), Seen(dc, Size - 1, 0), Seen(dc, Size - 1, 1), Seen(dc, Size - 2, 0),
                Seen(dc, Size - 2, 1), Seen(dc, Size - 1, 2)]);
    }

    [Fact]
    public void A_32_bit_bitmap_gets_alpha_whatever_the_mapping_mode()
    {
        nint dc = Use(WithFormat(NewBitmapDC(32, Size, out byte* pixels), Descriptor(ForBitmap) with { cAlphaBits = 8 }));
        _ = SetMapMode(dc, MM_LOMETRIC);
        Clear(new Rgba(1, 2, 3, 4));
        gl.Finish();
        Assert.Equal(Size * Size, new Span<uint>(pixels, Size * Size).Count(0x04010203u));
        Assert.Equal(MM_LOMETRIC, SetMapMode(dc, MM_LOMETRIC));
    }
}
