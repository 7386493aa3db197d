using System.Runtime.InteropServices;

namespace GlSoft.Driver.Tests.OSMesa;

/// <summary>Drawing into the program's own memory, which ends at a page that may not be touched.</summary>
public sealed unsafe class OSMesaTests : IDisposable
{
    private const int Rgba = 0x1908, Rgb = 0x1907, Bgra = 1, Argb = 2, Bgr = 4, Rgb565 = 5, RowLength = 0x10, YUp = 0x11;

    private static readonly GL gl = Library.Bindings;

    private nint context;

    [Theory]
    [InlineData(Rgba, 0x1401, "10203040")]
    [InlineData(Bgra, 0x1401, "30201040")]
    [InlineData(Argb, 0x1401, "40102030")]
    [InlineData(Rgb, 0x1401, "102030")]
    [InlineData(Bgr, 0x1401, "302010")]
    [InlineData(Rgba, 0x1403, "1010202030304040")]
    [InlineData(Rgb565, 0x8363, "0611")]
    public void Each_format_gets_its_bytes_at_a_flush(int format, int type, string pixel)
    {
        const int Width = 11, Height = 3;
        using var memory = new GuardedMemory(Width * Height * pixel.Length / 2);
        Assert.True(Open(format, (GLEnum)type, memory, Width, Height));
        gl.ClearColor(0x10 / 255f, 0x20 / 255f, 0x30 / 255f, 0x40 / 255f);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Flush();
        Assert.Equal(string.Concat(Enumerable.Repeat(pixel, Width * Height)), Convert.ToHexString(memory.Span));
    }

    [Theory]
    [InlineData(Rgba, 0, 1, 2, 3)]
    [InlineData(Argb, 3, 0, 1, 2)]
    [InlineData(Bgr, 2, 1, 0)]
    public void Floats_keep_their_precision_and_range_through_blending(int format, params int[] channels)
    {
        float[] held = [1000.25f, -3, 1e-6f, 7], added = [0.5f, 0.25f, 0, 1];
        using var memory = new GuardedMemory(channels.Length * sizeof(float));
        Span<float> pixel = MemoryMarshal.Cast<byte, float>(memory.Span);
        channels.Select(channel => held[channel]).ToArray().CopyTo(pixel);
        Assert.True(Open(format, GL_FLOAT, memory, 1, 1));
        Assert.Equal(32, gl.GetInteger(GL_RED_BITS));
        gl.Enable(GL_BLEND);
        gl.BlendFunc(GL_ONE, GL_ONE);
        gl.Color4f(added[0], added[1], added[2], added[3]);
        gl.Recti(-1, -1, 1, 1);
        gl.Finish();
        Assert.Equal(channels.Select(channel => held[channel] + added[channel]), pixel.ToArray());
    }

    [Fact]
    public void Shorts_keep_16_bits_and_a_context_follows_the_type_of_its_memory()
    {
        using var bytes = new GuardedMemory(4);
        using var shorts = new GuardedMemory(8);
        Assert.True(Open(Bgra, GL_UNSIGNED_BYTE, bytes, 1, 1));
        gl.Recti(-1, -1, 1, 1);
        Assert.True(Bind(GL_UNSIGNED_SHORT, shorts, 1, 1));
        Assert.Equal(16, gl.GetInteger(GL_RED_BITS));
        gl.Color4us(1, 0x1234, 0xFFFE, 0x8001);
        gl.Recti(-1, -1, 1, 1);
        gl.Finish();
        Assert.Equal([0xFFFE, 0x1234, 1, 0x8001], MemoryMarshal.Cast<byte, ushort>(shorts.Span).ToArray());
        Assert.True(Bind(GL_UNSIGNED_BYTE, bytes, 1, 1));
        Assert.Equal(8, gl.GetInteger(GL_RED_BITS));
    }

    [Theory]
    [InlineData(0, 2.5f)]
    [InlineData(1, 1f)]
    public void ColorClamp_limits_the_colours_of_fragments(byte enable, float expected)
    {
        using var memory = new GuardedMemory(16);
        Assert.True(Open(Rgba, GL_FLOAT, memory, 1, 1));
        ((delegate* unmanaged<byte, void>)Library.Find("OSMesaColorClamp"))(enable);
        float* pixel = stackalloc[] { 2.5f, 0, 0, 1 };
        gl.DrawPixels(1, 1, GL_RGBA, GL_FLOAT, pixel);
        gl.Finish();
        Assert.Equal(expected, *(float*)memory.Data);
    }

    [Theory]
    [InlineData(16, 24)]
    [InlineData(32, 32)]
    public void The_depth_buffer_has_32_bits_if_they_are_asked_for(int asked, int bits)
    {
        using var memory = new GuardedMemory(4);
        context = ((delegate* unmanaged<int, int, int, int, nint, nint>)Library.Find("OSMesaCreateContextExt"))(Rgba, asked, 8, 0, 0);
        Assert.True(Bind(GL_UNSIGNED_BYTE, memory, 1, 1));
        BufferProbes.AssertDepthWithStencil(bits);

        uint read;
        uint* copy;
        gl.ReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, &read);
        var getDepths = (delegate* unmanaged<nint, int*, int*, int*, uint**, byte>)Library.Find("OSMesaGetDepthBuffer");
        Assert.Equal((1, read), (getDepths(context, null, null, null, &copy), *copy));
    }

    [Fact]
    public void A_refused_attribute_is_logged() =>
        Assert.Contains("OSMESA_DEPTH_BITS = -1", OwnProcess.Run(AskForNegativeDepth, ("GLSOFT_DEBUG", "1")).Errors);

    [Fact]
    public void Rows_can_be_longer_and_run_down_and_drawing_starts_from_what_the_memory_held()
    {
        using var memory = new GuardedMemory(4 * (3 + 2));
        Span<uint> pixels = MemoryMarshal.Cast<byte, uint>(memory.Span);
        pixels.Fill(7);
        Assert.True(Open(Rgba, GL_UNSIGNED_BYTE, memory, 2, 2));
        var store = (delegate* unmanaged<int, int, void>)Library.Find("OSMesaPixelStore");
        store(RowLength, 3);
        store(YUp, 0);
        gl.Recti(-1, -1, 0, 0);
        gl.Finish();
        Assert.Equal([7, 7, 7, uint.MaxValue, 7], pixels.ToArray());
        store(RowLength, -1);
        Assert.Equal(GL_INVALID_VALUE, gl.GetError());
    }

    [Theory]
    [InlineData(Rgba, 0x1401, 0, 1)]
    [InlineData(Rgba, 0x1401, 1, int.MaxValue)]
    [InlineData(Rgba, 0x1404, 1, 1)]
    [InlineData(Rgb565, 0x1401, 1, 1)]
    [InlineData(99, 0x1401, 1, 1)]
    public void A_bad_format_type_or_size_is_refused(int format, int type, int width, int height)
    {
        using var memory = new GuardedMemory(16);
        Assert.False(Open(format, (GLEnum)type, memory, width, height));
    }

    [Fact]
    public void Memory_that_the_program_has_left_is_not_touched_again()
    {
        using var first = new GuardedMemory(4);
        using var second = new GuardedMemory(4);
        Assert.True(Open(Rgba, GL_UNSIGNED_BYTE, first, 1, 1));
        gl.Recti(-1, -1, 1, 1);
        Assert.True(Bind(GL_UNSIGNED_BYTE, second, 1, 1));
        gl.Recti(-1, -1, 1, 1);
        Dispose();
        Assert.Equal((0, 0), (*(int*)first.Data, *(int*)second.Data));
    }

    public void Dispose() => ((delegate* unmanaged<nint, void>)Library.Find("OSMesaDestroyContext"))(context);

    private static void AskForNegativeDepth()
    {
        const int DepthBits = 0x30;
        int* attributes = stackalloc[] { DepthBits, -1, 0 };
        Assert.Equal(0, ((delegate* unmanaged<int*, nint, nint>)Library.Find("OSMesaCreateContextAttribs"))(attributes, 0));
    }

    private bool Open(int format, GLEnum type, GuardedMemory memory, int width, int height)
    {
        context = ((delegate* unmanaged<int, nint, nint>)Library.Find("OSMesaCreateContext"))(format, 0);
        return Bind(type, memory, width, height);
    }

    private bool Bind(GLEnum type, GuardedMemory memory, int width, int height)
    {
        var makeCurrent = (delegate* unmanaged<nint, void*, GLEnum, int, int, byte>)Library.Find("OSMesaMakeCurrent");
        return makeCurrent(context, memory.Data, type, width, height) != 0;
    }
}
