namespace GlSoft.Driver.Tests.PixelRectangles;

/// <summary>ARB_pixel_buffer_object.</summary>
public sealed unsafe class PixelBufferTests : PixelTest
{
    [Fact]
    public void Pointers_are_offsets_into_the_bound_buffers()
    {
        Bind(GL_PIXEL_UNPACK_BUFFER, 1, Rgba.Red, Rgba.Green, Rgba.Blue);
        Bind(GL_PIXEL_PACK_BUFFER, 2, Rgba.White, Rgba.White, Rgba.White);
        gl.DrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void*)4);
        gl.ReadPixels(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, null);
        Assert.Equal(
            [Rgba.Green, Rgba.Blue, Rgba.White], Returned<Rgba>(3, data => gl.GetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, (nint)12, data)));

        gl.PixelMapusv(GL_PIXEL_MAP_I_TO_I, 2, null);
        gl.GetPixelMapuiv(GL_PIXEL_MAP_I_TO_I, (uint*)4);
        Assert.Equal([0x00FF, 0xFF00], Returned<uint>(2, data => gl.GetBufferSubData(GL_PIXEL_PACK_BUFFER, 4, (nint)8, data)));
    }

    [Fact]
    public void Every_command_refuses_to_pass_the_end_of_its_buffer()
    {
        gl.ColorTable(GL_COLOR_TABLE, GL_RGBA, 2, GL_RGBA, GL_UNSIGNED_BYTE, Given(Rgba.Red, Rgba.Red));
        gl.ConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGBA, 1, GL_RGBA, GL_UNSIGNED_BYTE, Given(Rgba.Red));
        gl.SeparableFilter2D(GL_SEPARABLE_2D, GL_RGBA, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, Given(Rgba.Red), Given(Rgba.Red));
        gl.Histogram(GL_HISTOGRAM, 2, GL_RGBA, false);
        Bind(GL_PIXEL_UNPACK_BUFFER, 1, Rgba.Red);
        gl.BindBuffer(GL_PIXEL_PACK_BUFFER, 1);
        AssertFails(GL_INVALID_OPERATION,
            () => gl.DrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, null),
            () => gl.DrawPixels(1, 1, GL_RED, GL_UNSIGNED_BYTE, (void*)-1),
            () => gl.Bitmap(1, 2, 0, 0, 0, 0, null),
            () => gl.PolygonStipple(null),
            () => gl.PixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, null),
            () => gl.ColorTable(GL_COLOR_TABLE, GL_RGB, 4, GL_RGBA, GL_UNSIGNED_BYTE, null),
            () => gl.ColorSubTable(GL_COLOR_TABLE, 0, 2, GL_RGBA, GL_UNSIGNED_BYTE, null),
            () => gl.ConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGBA, 2, GL_RGBA, GL_UNSIGNED_BYTE, null),
            () => gl.SeparableFilter2D(GL_SEPARABLE_2D, GL_RGBA, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, null, null),
            () => gl.ReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void*)1),
            () => gl.GetPolygonStipple(null),
            () => gl.GetPixelMapfv(GL_PIXEL_MAP_R_TO_R, (float*)4),
            () => gl.GetColorTable(GL_COLOR_TABLE, GL_RGBA, GL_UNSIGNED_BYTE, null),
            () => gl.GetConvolutionFilter(GL_CONVOLUTION_1D, GL_RGBA, GL_FLOAT, null),
            () => gl.GetSeparableFilter(GL_SEPARABLE_2D, GL_ALPHA, GL_FLOAT, null, (void*)4, null),
            () => gl.GetHistogram(GL_HISTOGRAM, false, GL_RGBA, GL_UNSIGNED_BYTE, null),
            () => gl.GetMinmax(GL_MINMAX, false, GL_RGBA, GL_UNSIGNED_BYTE, null));
        Assert.Equal([Rgba.Red], Returned<Rgba>(1, data => gl.GetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, (nint)4, data)));
        Assert.Equal([2], Returned<int>(1, width => gl.GetColorTableParameteriv(GL_COLOR_TABLE, GL_COLOR_TABLE_WIDTH, width)));
    }

    [Fact]
    public void A_misaligned_offset_and_a_mapped_buffer_are_refused()
    {
        Bind(GL_PIXEL_UNPACK_BUFFER, 1, Rgba.Red, Rgba.Red);
        AssertFails(GL_INVALID_OPERATION, () => gl.DrawPixels(1, 1, GL_RED, GL_FLOAT, (void*)2));
        gl.MapBuffer(GL_PIXEL_UNPACK_BUFFER, GL_READ_ONLY);
        AssertFails(GL_INVALID_OPERATION, () => gl.DrawPixels(1, 1, GL_RED, GL_FLOAT, null));
    }

    [Fact]
    public void A_list_takes_its_pixels_from_the_buffer_when_it_is_compiled()
    {
        Bind(GL_PIXEL_UNPACK_BUFFER, 1, Rgba.Green);
        gl.NewList(1, GL_COMPILE);
        gl.DrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, null);
        gl.EndList();
        Bind(GL_PIXEL_UNPACK_BUFFER, 1, Rgba.Red);
        gl.CallList(1);
        AssertPixel(0, 0, Rgba.Green);
        Assert.Equal(1, Integer(GL_PIXEL_UNPACK_BUFFER_BINDING));
    }

    [Fact]
    public void The_bindings_are_on_the_client_attribute_stack_but_a_deleted_buffer_does_not_return()
    {
        gl.BindBuffer(GL_PIXEL_PACK_BUFFER, 1);
        gl.BindBuffer(GL_PIXEL_UNPACK_BUFFER, 2);
        gl.PushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
        gl.BindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        gl.DeleteBuffers(1, Given(2u));
        gl.PopClientAttrib();
        Assert.Equal((1, 0), (Integer(GL_PIXEL_PACK_BUFFER_BINDING), Integer(GL_PIXEL_UNPACK_BUFFER_BINDING)));
    }

    private void Bind(GLEnum target, uint name, params ReadOnlySpan<Rgba> contents)
    {
        gl.BindBuffer(target, name);
        gl.BufferData(target, (nint)(4 * contents.Length), Given(contents), GL_STREAM_COPY);
    }
}
