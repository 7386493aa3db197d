using GlSoft.OpenGL.Buffers;
using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;

namespace GlSoft.OpenGL.PixelRectangles;

/// <summary>
/// Finds the pixels that a command's pointer means, under the storage modes and the bound pixel buffer. Sizes are not negative.
/// False means that an error was recorded. The view does not exist where the image is empty or the pointer is null.
/// </summary>
public static unsafe class ClientPixels
{
    public static bool TryUnpack(Context gl, PixelFormat format, int width, int height, void* pointer, out PixelView view) =>
        TryUnpack(gl, format, width, height, 1, isVolume: false, pointer, out view);

    public static bool TryUnpack(
        Context gl, PixelFormat format, int width, int height, int depth, bool isVolume, void* pointer, out PixelView view) =>
        TryLocate(gl, packs: false, format, (width, height, depth), isVolume, pointer, out view);

    public static bool TryPack(Context gl, PixelFormat format, int width, int height, void* pointer, out PixelView view) =>
        TryPack(gl, format, width, height, 1, isVolume: false, pointer, out view);

    public static bool TryPack(
        Context gl, PixelFormat format, int width, int height, int depth, bool isVolume, void* pointer, out PixelView view) =>
        TryLocate(gl, packs: true, format, (width, height, depth), isVolume, pointer, out view);

    /// <summary>Finds an array that no storage mode applies to, such as a pixel map. Its address may be null.</summary>
    public static bool TryResolve(Context gl, bool packs, int elementSize, long bytes, void* pointer, out byte* address)
    {
        address = null;
        BufferObject? buffer = packs ? gl.Buffers.PixelPack : gl.Buffers.PixelUnpack;
        if (buffer != null && (nuint)pointer % (nuint)elementSize != 0)
            return gl.Refuse(
                GL_INVALID_OPERATION,
                $"the offset {(long)pointer} into buffer {buffer.Name} is not a multiple of the type's size, {elementSize}");
        return gl.Buffers.TryResolve(buffer, pointer, (nuint)bytes, packs, out address);
    }

    private static bool TryLocate(
        Context gl, bool packs, PixelFormat format, (int X, int Y, int Z) size, bool isVolume, void* pointer, out PixelView view)
    {
        view = default;
        long extent = 0;
        bool hasMemory = pointer != null || (packs ? gl.Buffers.PixelPack : gl.Buffers.PixelUnpack) != null;
        ref PixelStore store = ref packs ? ref gl.Pixels.Pack : ref gl.Pixels.Unpack;
        if (hasMemory && size is ( > 0, > 0, > 0) && !store.TryLocate(format, size.X, size.Y, size.Z, isVolume, out view, out extent))
            return gl.Refuse(
                GL_INVALID_OPERATION, $"{size.X}x{size.Y}x{size.Z} pixels, as the storage modes lay them out, are larger than any memory");
        if (!TryResolve(gl, packs, format.Type.WordSize(), extent, pointer, out byte* address))
            return false;
        view = view.OffsetBy(address);
        return true;
    }
}
