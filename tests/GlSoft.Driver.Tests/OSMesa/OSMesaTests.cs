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
