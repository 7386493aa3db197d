namespace GlSoft.Driver.Tests.Framebuffers;

/// <summary>Rectangles at the ends of the integer and float ranges. A pixel buffer bounds the memory that they may claim.</summary>
public sealed unsafe class ExtremeArgumentTests : FramebufferTest
{
    private static readonly int[] Whole = [int.MinValue, int.MinValue + 1, -9, -1, 0, 0, 1, 1, 2, 3, 5, 7, 8, 9, 1 << 16, int.MaxValue];
    private static readonly float[] Real = [float.NaN, float.NegativeInfinity, -3e38f, -3e9f, -2.5f, -1, 0, 1e-30f, 0.3f, 1, 1, 1, 4, 3e9f];

    private static readonly (GLEnum Format, GLEnum Type, GLEnum Buffer)[] Kinds =
    [
        (GL_RGBA, GL_UNSIGNED_BYTE, GL_COLOR), (GL_LUMINANCE, GL_FLOAT, GL_COLOR), (GL_DEPTH_COMPONENT, GL_SHORT, GL_DEPTH),
        (GL_STENCIL_INDEX, GL_BITMAP, GL_STENCIL), (GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, GL_DEPTH_STENCIL),
    ];

    private readonly Random random = new(1);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Nothing_outside_the_scissor_box_changes_and_the_only_errors_are_about_arguments(bool usesObject)
    {
        if (usesObject)
        {
            BindNewFramebuffer();
            AttachTexture(GL_RGBA16);
            AttachRenderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
        }
        gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        gl.ConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 2, 2, GL_LUMINANCE, GL_FLOAT, Given(1f, 1, 1, 1));
        gl.PushAttrib(GL_ALL_ATTRIB_BITS);
        gl.PushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
        byte[] noise = new byte[4096];
        random.NextBytes(noise);
        foreach (GLEnum target in new[] { GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER })
        {
            gl.BindBuffer(target, gl.GenBuffer());
            gl.BufferData(target, (nint)noise.Length, Given<byte>(noise), GL_STREAM_COPY);
        }

        Scissor(1, 1, 6, 6);
        for (int round = 0; round < 30_000; round++)
        {
            CallOne();
            Assert.Contains(gl.GetError(), new[] { GL_NO_ERROR, GL_INVALID_VALUE, GL_INVALID_OPERATION });
        }

        gl.PopClientAttrib();
        gl.PopAttrib();
        Rgba[] colors = Colors(0, 0, 8, 8);
        uint[] words = Read<uint>(0, 0, 8, 8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8);
        Assert.All(Enumerable.Range(0, 64).Where(i => i % 8 is 0 or 7 || i / 8 is 0 or 7),
            i => Assert.Equal((default, 0xFFFFFF00), (colors[i], words[i])));
        Assert.Contains(words, word => word != 0xFFFFFF00);
    }

    private int AnyInt() => Whole[random.Next(Whole.Length)];

    private float AnyFloat() => Real[random.Next(Real.Length)];

    private void CallOne()
    {
        (GLEnum format, GLEnum type, GLEnum buffer) = Kinds[random.Next(Kinds.Length)];
        uint blitted = random.Next(2) == 0 ? GL_COLOR_BUFFER_BIT : GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
        switch (random.Next(11))
        {
            case 0: gl.WindowPos2f(AnyFloat(), AnyFloat()); break;
            case 1: gl.PixelZoom(AnyFloat(), AnyFloat()); break;
            case 2: gl.PixelStorei((random.Next(2) == 0 ? GL_PACK_ROW_LENGTH : GL_UNPACK_ROW_LENGTH) + random.Next(3), AnyInt()); break;
            case 3: gl.PixelTransferf(GL_INDEX_SHIFT + random.Next(4), AnyFloat()); break;
            case 4: gl.DrawPixels(AnyInt(), AnyInt(), format, type, null); break;
            case 5: gl.ReadPixels(AnyInt(), AnyInt(), AnyInt(), AnyInt(), format, type, null); break;
            case 6: gl.CopyPixels(AnyInt(), AnyInt(), AnyInt(), AnyInt(), buffer); break;
            case 7: gl.Bitmap(AnyInt(), AnyInt(), AnyFloat(), AnyFloat(), AnyFloat(), AnyFloat(), null); break;
            case 8:
                GLEnum filter = GL_NEAREST + random.Next(2);
                gl.BlitFramebuffer(AnyInt(), AnyInt(), AnyInt(), AnyInt(), AnyInt(), AnyInt(), AnyInt(), AnyInt(), blitted, filter);
                break;
            case 9: gl.Accum(GL_ACCUM + random.Next(5), AnyFloat()); break;
            case 10 when gl.IsEnabled(GL_CONVOLUTION_2D): gl.Disable(GL_CONVOLUTION_2D); break;
            default: gl.Enable(GL_CONVOLUTION_2D); break;
        }
    }
}
