using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace GlSoft.Headless;

/// <summary>A pixel with 8 bits in each channel.</summary>
public readonly record struct Pixel(byte R, byte G, byte B, byte A);

/// <summary>
/// An OpenGL context that draws into memory, with a 24-bit depth buffer and an 8-bit stencil buffer. A new one is current on the
/// calling thread, and one thread at a time may use it.
/// </summary>
public sealed unsafe partial class HeadlessContext : IDisposable
{
    private const string Library = "glsoft-driver";
    private const uint Rgba = 0x1908, UnsignedByte = 0x1401;
    private const int OSMesaYUp = 0x11;

    /// <summary>
    /// The driver may write to a context's memory for as long as that is current, even if the program has forgotten the context or
    /// disposed of it on another thread. This keeps the memory until then.
    /// </summary>
    [ThreadStatic]
    [SuppressMessage("Style", "IDE0052", Justification = "It is there for the collector to see.")]
    private static Pixel[]? memoryInUse;

    private readonly Pixel[] memory;
    private nint handle;

    /// <summary>Makes a context of a size in pixels.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A side is not positive.</exception>
    /// <exception cref="InvalidOperationException">The driver cannot make a context of that size.</exception>
    public HeadlessContext(int width, int height)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        (Width, Height, memory) = (width, height, GC.AllocateArray<Pixel>(checked(width * height), pinned: true));
        handle = ((delegate* unmanaged<uint, int, int, int, nint, nint>)GetProcAddress("OSMesaCreateContextExt"))(Rgba, 24, 8, 0, 0);
        if (!TryMakeCurrent())
        {
            Dispose();
            throw new InvalidOperationException($"GlSoft cannot make a context of {width} by {height} pixels.");
        }
        ((delegate* unmanaged<int, int, void>)GetProcAddress("OSMesaPixelStore"))(OSMesaYUp, 0);
    }

    /// <summary>In pixels.</summary>
    public int Width { get; }

    /// <summary>In pixels.</summary>
    public int Height { get; }

    /// <summary>An OpenGL function's address, or 0. Silk.NET takes this method: <c>GL.GetApi(HeadlessContext.GetProcAddress)</c>.</summary>
    public static nint GetProcAddress(string name) => OperatingSystem.IsWindows() ? wglGetProcAddress(name) : OSMesaGetProcAddress(name);

    /// <summary>Has OpenGL calls on this thread go to this context.</summary>
    /// <exception cref="InvalidOperationException">It is current on another thread.</exception>
    public void MakeCurrent()
    {
        ObjectDisposedException.ThrowIf(handle == 0, this);
        if (!TryMakeCurrent())
            throw new InvalidOperationException("The context is current on another thread.");
    }

    /// <summary>Makes the context current, finishes its drawing, and returns a copy of the picture in rows from the top.</summary>
    public Pixel[] ReadPixels()
    {
        MakeCurrent();
        ((delegate* unmanaged<void>)GetProcAddress("glFinish"))();
        return [.. memory];
    }

    /// <summary>Frees the context: at once, or else when the other thread that has it current moves on.</summary>
    public void Dispose()
    {
        if (handle == 0)
            return;
        ((delegate* unmanaged<nint, void>)GetProcAddress("OSMesaDestroyContext"))(handle);
        handle = 0;
    }

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint OSMesaGetProcAddress(string name);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint wglGetProcAddress(string name);

    private bool TryMakeCurrent()
    {
        var makeCurrent = (delegate* unmanaged<nint, Pixel*, uint, int, int, byte>)GetProcAddress("OSMesaMakeCurrent");
        fixed (Pixel* pixels = memory)
        {
            if (makeCurrent(handle, pixels, UnsignedByte, Width, Height) == 0)
                return false;
        }
        memoryInUse = memory;
        return true;
    }
}
