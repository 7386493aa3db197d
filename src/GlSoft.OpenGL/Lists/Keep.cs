using System.Runtime.InteropServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.PixelRectangles;

namespace GlSoft.OpenGL.Lists;

/// <summary>
/// Copies a program's data into the list being compiled (section 5.4). Where the other arguments are bad nothing is read, and the
/// command reports them when the list runs.
/// </summary>
internal static unsafe class Keep
{
    /// <summary>The room of the longest vector: a command may look at its values before it finds their name to be bad.</summary>
    private const int LeastParameters = 4;

    public static Kept Elements(Context gl, void* source, long bytes)
    {
        if (source == null || bytes <= 0)
            return default;
        Kept kept = gl.Lists.Compiler.Keep(checked((nuint)bytes), out byte* copy);
        NativeMemory.Copy(source, copy, (nuint)bytes);
        return kept;
    }

    public static Kept Elements<T>(Context gl, T* source, long count)
        where T : unmanaged => Elements(gl, (void*)source, count * sizeof(T));

    public static KeptParameters Elements(Context gl, Parameters source, long count)
    {
        count = source.IsScalar ? 1 : Math.Max(count, 0);
        nuint bytes = checked((nuint)(count * source.ElementBytes)), room = Math.Max(bytes, (nuint)(LeastParameters * source.ElementBytes));
        Kept kept = gl.Lists.Compiler.Keep(room, out byte* copy);
        NativeMemory.Copy(source.Data, copy, bytes);
        NativeMemory.Clear(copy + bytes, room - bytes);
        return new KeptParameters(kept, source.Type, source.IsScalar);
    }

    /// <summary>Bytes that come from the pixel buffer, if one is bound.</summary>
    public static Kept Unpacked(Context gl, void* source, long bytes) =>
        bytes > 0 && ClientPixels.TryResolve(gl, packs: false, 1, bytes, source, out byte* address)
            ? Elements(gl, (void*)address, bytes)
            : default;

    public static KeptParameters Unpacked(Context gl, Parameters source, long count)
    {
        byte* address = null;
        long bytes = count * source.ElementBytes;
        bool isFound = count > 0 && ClientPixels.TryResolve(gl, packs: false, source.ElementBytes, bytes, source.Data, out address);
        return new KeptParameters(isFound ? Elements(gl, (void*)address, bytes) : default, source.Type, source.IsScalar);
    }

    public static Kept Image(Context gl, void* source, int width, int height, GLenum format, GLenum type) =>
        Pixels(gl, CapturedPixels.Find(gl, format, type, width, height, 1, isVolume: false, source));

    public static Kept Volume(Context gl, void* source, int width, int height, int depth, GLenum format, GLenum type) =>
        Pixels(gl, CapturedPixels.Find(gl, format, type, width, height, depth, isVolume: true, source));

    public static Kept Bitmap(Context gl, void* source, int width, int height) =>
        Image(gl, source, width, height, GL_COLOR_INDEX, GL_BITMAP);

    private static Kept Pixels(Context gl, CapturedPixels pixels)
    {
        if (pixels.Length == 0)
            return default;
        Kept kept = gl.Lists.Compiler.Keep((nuint)pixels.Length, out byte* copy);
        pixels.CopyTo(copy);
        return kept;
    }
}
