using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Fragments;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.OpenGL.Queries;
using GlSoft.Pixels.Images;
using static GlSoft.OpenGL.Framebuffers.AccumulationCommands;
using static GlSoft.OpenGL.Framebuffers.WholeBufferCommands;
using static GlSoft.OpenGL.PixelRectangles.PixelRectangleCommands;

namespace GlSoft.OpenGL.Tests.Framebuffers;

/// <summary>A window system's drawable whose buffers are not the usual bytes and 24-bit depths.</summary>
public sealed unsafe class WindowFormatTests : IDisposable
{
    private static readonly DrawableFormat Full = new(true, true, true, true, true);

    private readonly Context gl = new(Full, null);
    private MemoryDrawable? window;

    public void Dispose()
    {
        Assert.Equal(GL_NO_ERROR, gl.Errors.Take());
        gl.Dispose();
        window?.Dispose();
    }

    [Theory]
    [InlineData(TexelFormat.Rgba16)]
    [InlineData(TexelFormat.Rgba16F)]
    [InlineData(TexelFormat.Rgba32F)]
    public void Accumulation_keeps_more_than_eight_bits_and_obeys_the_mask(TexelFormat format)
    {
        Bind(Full with { Color = format });
        ClearTo(new Vector4(0.001f, 0.2f, 0.4f, 0.8f));
        Accum(gl, GL_LOAD, 0.5f);
        Accum(gl, GL_ACCUM, 0.25f);
        WriteMaskCommands.ColorMask(gl, true, false, true, true);
        Accum(gl, GL_RETURN, 1);
        AssertColor(new Vector4(0.00075f, 0.2f, 0.3f, 0.6f), 0.0005f);
    }

    [Theory]
    [InlineData(GL_FIXED_ONLY, 2, -1)]
    [InlineData(GL_TRUE, 1, 0)]
    public void The_fragment_clamp_decides_what_accumulation_returns_to_floats(GLenum clamp, float red, float green)
    {
        Bind(Full with { Color = TexelFormat.Rgba32F });
        ColorClampCommands.ClampColor(gl, GL_CLAMP_FRAGMENT_COLOR, clamp);
        ClearTo(new Vector4(4, -2, 0, 0));
        Accum(gl, GL_LOAD, 0.125f);
        Accum(gl, GL_RETURN, 4);
        AssertColor(new Vector4(red, green, 0, 0), 0.001f);
    }

    /// <summary>Half the light of white is the sRGB code 188.</summary>
    [Theory]
    [InlineData(true, true, 188)]
    [InlineData(true, false, 128)]
    [InlineData(false, true, 128)]
    public void An_srgb_window_accumulates_light_while_conversion_is_enabled(bool isSrgb, bool isEnabled, int code)
    {
        Bind(Full with { IsSrgb = isSrgb });
        if (isEnabled)
            EnableCommands.Enable(gl, GL_FRAMEBUFFER_SRGB);
        ClearTo(new Vector4(0.25f));
        Accum(gl, GL_LOAD, 1);
        Accum(gl, GL_RETURN, 2);
        AssertColor(new Vector4(code, code, code, 128) / 255, 0.6f / 255);
    }

    [Fact]
    public void Depth_of_32_bits_has_its_stencil_in_an_image_of_its_own()
    {
        Bind(Full with { DepthStencil = TexelFormat.Depth32 });
        (gl.Depth.Clear, gl.Stencil.Clear) = (0.75, 0xA5);
        Clear(gl, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        uint depth, both;
        ReadPixels(gl, 7, 7, 1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, &depth);
        ReadPixels(gl, 7, 7, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &both);
        Assert.Equal((0xBFFFFFFF, 0xBFFFFFA5), (depth, both));
    }

    private void Bind(DrawableFormat format)
    {
        window = new MemoryDrawable(format);
        gl.Bind(window, window);
    }

    private void ClearTo(Vector4 color)
    {
        gl.ColorBuffer.ClearColor = color;
        Clear(gl, GL_COLOR_BUFFER_BIT);
    }

    private void AssertColor(Vector4 expected, float tolerance)
    {
        Vector4 color;
        ReadPixels(gl, 7, 7, 1, 1, GL_RGBA, GL_FLOAT, &color);
        Assert.True(Vector4.LessThanOrEqualAll(Vector4.Abs(color - expected), new Vector4(tolerance)), $"{color} is not {expected}");
    }
}
