using GlSoft.OpenGL.Buffers;
using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Transfer;

namespace GlSoft.OpenGL.PixelRectangles;

/// <summary>
/// An image on its way into a display list. Storage modes and the pixel buffer apply when a list is compiled, and transfer
/// modes when it runs (section 5.4), so the list keeps the values as they are, without gaps.
/// </summary>
public readonly unsafe struct CapturedPixels
{
    private readonly PixelView source;

    private CapturedPixels(PixelView source) => this.source = source;

    /// <summary>0 where there is nothing to keep: the command is then replayed with a null pointer.</summary>
    public long Length => source.Exists ? source.Format.BytesFor(source.Width) * source.Height * source.Depth : 0;

    /// <summary>
    /// Bad arguments give no image and no error: the command reports them when it runs. A bad pixel buffer is an error now.
    /// </summary>
    public static CapturedPixels Find(
        Context gl, GLenum format, GLenum type, int width, int height, int depth, bool isVolume, void* pointer)
    {
        bool isValid = PixelFormats.IsValid(format, type, out PixelFormat parsed) && (width | height | depth) >= 0;
        if (!isValid || !ClientPixels.TryUnpack(gl, parsed, width, height, depth, isVolume, pointer, out PixelView view))
            return default;

        // Rows may overlap in the program's memory, so the copy can be far larger than what it is made from.
        if ((double)parsed.BytesFor(width) * height * depth <= int.MaxValue)
            return new CapturedPixels(view);
        gl.Fail(GL_OUT_OF_MEMORY, $"{width}x{height}x{depth} pixels are more than the 2 GB of an image in a display list");
        return default;
    }

    /// <summary>Sets the unpacking that kept images need, until the result is disposed.</summary>
    public static Replay BeginReplay(Context gl) => new(gl);

    /// <summary>Writes <see cref="Length"/> bytes.</summary>
    public void CopyTo(void* memory) => TightCopy.Write(source, memory);

    public readonly ref struct Replay
    {
        private readonly Context gl;
        private readonly PixelStore store;
        private readonly BufferObject? buffer;

        internal Replay(Context gl)
        {
            (this.gl, store, buffer) = (gl, gl.Pixels.Unpack, gl.Buffers.PixelUnpack);
            (gl.Pixels.Unpack, gl.Buffers.PixelUnpack) = (PixelStore.Tight, null);
        }

        public void Dispose() => (gl.Pixels.Unpack, gl.Buffers.PixelUnpack) = (store, buffer);
    }
}
