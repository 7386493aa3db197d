namespace GlSoft.Driver.Tests.Fixture;

/// <summary>Finds out, by drawing, what the current drawable's buffers really are. It serves the tests of every window system.</summary>
public static unsafe class BufferProbes
{
    private static readonly GL gl = Library.Bindings;

    /// <summary>A linear 0.2 is stored as 51, and its sRGB encoding as 124. Only an sRGB buffer encodes, and only when told to.</summary>
    public static void AssertColorSpace(bool isSrgb)
    {
        gl.Color3f(0.2f, 0.2f, 0.2f);
        gl.Recti(-1, -1, 1, 1);
        Assert.Equal(51, RedByte());
        gl.Enable(GL_FRAMEBUFFER_SRGB);
        gl.Recti(-1, -1, 1, 1);
        gl.Disable(GL_FRAMEBUFFER_SRGB);
        Assert.Equal(isSrgb ? 124 : 51, RedByte());
        Assert.Equal(isSrgb ? 1 : 0, gl.GetInteger(GL_FRAMEBUFFER_SRGB_CAPABLE_EXT));
        Assert.Equal(GL_NO_ERROR, gl.GetError());
    }

    /// <summary>Draws at two depths that only 32 bits tell apart, and counts in the stencil buffer how many passed.</summary>
    public static void AssertDepthWithStencil(int bits)
    {
        const double Near = 1.0 / 1024, Step = 1.0 / (1 << 28);
        Assert.Equal((bits, 8), (gl.GetInteger(GL_DEPTH_BITS), gl.GetInteger(GL_STENCIL_BITS)));
        gl.Clear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        gl.Enable(GL_DEPTH_TEST);
        gl.Enable(GL_STENCIL_TEST);
        gl.StencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        foreach (double depth in (double[])[Near + Step, Near])
        {
            gl.DepthRange(depth, depth);
            gl.Recti(-1, -1, 1, 1);
        }
        byte passes;
        gl.ReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &passes);
        Assert.Equal((bits == 32 ? 2 : 1, GL_NO_ERROR), (passes, gl.GetError()));
    }

    /// <summary>Adds up to a colour that no fixed-point buffer holds.</summary>
    public static void AssertFloatingPoint(int redBits)
    {
        Assert.Equal(redBits, gl.GetInteger(GL_RED_BITS));
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Enable(GL_BLEND);
        gl.BlendFunc(GL_ONE, GL_ONE);
        gl.Color3f(0.75f, 0, 0);
        for (int layer = 0; layer < 3; layer++)
            gl.Recti(-1, -1, 1, 1);
        float red;
        gl.ReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, &red);
        Assert.Equal((2.25f, GL_NO_ERROR), (red, gl.GetError()));
    }

    /// <summary>
    /// Draws white over the left third of the first pixel. At the standard positions that covers one sample of two, one of four or three
    /// of eight, and it misses the pixel's centre.
    /// </summary>
    /// <returns>The red that the pixel then has.</returns>
    public static byte AssertSamples(int samples)
    {
        gl.Viewport(0, 0, 2, 2);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Color3f(1, 1, 1);
        gl.Rectf(-1, -1, -2f / 3, 1);
        byte expected = samples switch { 2 => 128, 4 => 64, 8 => 96, _ => 0 };
        Assert.Equal((expected, GL_NO_ERROR), (RedByte(), gl.GetError()));
        return expected;
    }

    private static byte RedByte()
    {
        byte red;
        gl.ReadPixels(0, 0, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &red);
        return red;
    }
}
