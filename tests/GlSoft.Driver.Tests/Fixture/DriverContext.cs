using System.Runtime.InteropServices;

namespace GlSoft.Driver.Tests.Fixture;

/// <summary>A context that draws into memory through OSMesa, with depth, stencil and accumulation buffers. A new one is current.</summary>
public sealed unsafe class DriverContext : IDisposable
{
    private readonly void* memory;
    private bool isDisposed;

    public DriverContext(int width, int height, DriverContext? shareWith = null, bool colorIndexed = false)
    {
        (Width, Height) = (width, height);
        var create = (delegate* unmanaged<GLEnum, int, int, int, nint, nint>)Library.Find("OSMesaCreateContextExt");
        Handle = create(colorIndexed ? GL_COLOR_INDEX : GL_RGBA, 24, 8, 16, shareWith?.Handle ?? 0);
        Assert.NotEqual(0, Handle);
        memory = NativeMemory.AllocZeroed((nuint)(width * height * sizeof(Rgba)));
        MakeCurrent();
    }

    public nint Handle { get; }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Leaves the calling thread without a context.</summary>
    public static void ReleaseCurrent() => Assert.True(Bind(0, null, 0, 0));

    public void MakeCurrent() => Assert.True(Bind(Handle, memory, Width, Height));

    /// <summary>What the current context's read buffer holds.</summary>
    public Picture Read()
    {
        GL gl = Library.Bindings;
        var picture = new Picture(Width, Height);
        fixed (Rgba* pixels = picture.Pixels)
            gl.ReadPixels(0, 0, (uint)Width, (uint)Height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        return picture;
    }

    /// <summary>What OSMesa has put into the program's memory, which no state of the context affects.</summary>
    public Picture Shown()
    {
        Library.Bindings.Finish();
        var picture = new Picture(Width, Height);
        new Span<Rgba>(memory, Width * Height).CopyTo(picture.Pixels);
        return picture;
    }

    public void Dispose()
    {
        if (isDisposed)
            return;
        isDisposed = true;
        if (((delegate* unmanaged<nint>)Library.Find("OSMesaGetCurrentContext"))() == Handle)
            ReleaseCurrent();
        ((delegate* unmanaged<nint, void>)Library.Find("OSMesaDestroyContext"))(Handle);
        NativeMemory.Free(memory);
    }

    private static bool Bind(nint context, void* buffer, int width, int height)
    {
        var makeCurrent = (delegate* unmanaged<nint, void*, GLEnum, int, int, byte>)Library.Find("OSMesaMakeCurrent");
        return makeCurrent(context, buffer, GL_UNSIGNED_BYTE, width, height) != 0;
    }
}
