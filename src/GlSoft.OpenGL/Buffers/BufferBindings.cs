using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Buffers;

/// <summary>The buffer bindings that are a context's own. The element array's belongs to the vertex array object.</summary>
public sealed unsafe class BufferBindings(Context gl) : IDisposable
{
    public BufferObject? Array, PixelPack, PixelUnpack;

    public NameTable<BufferObject> Names { get; } = gl.Shared.Names<BufferObject>(ObjectKind.Buffer);

    /// <summary>
    /// Turns a command's pointer into an address. With a buffer, it is an offset, and a mapped buffer or a range beyond the end
    /// is an INVALID_OPERATION. Without one it stays as it is, null included.
    /// </summary>
    public bool TryResolve(BufferObject? buffer, void* pointer, nuint length, bool writes, out byte* address)
    {
        address = (byte*)pointer;
        if (buffer == null)
            return true;
        if (buffer.IsMapped)
            return gl.Refuse(GL_INVALID_OPERATION, "the buffer object is mapped");
        if (length > 0 && !buffer.Holds((nuint)pointer, length))
            return gl.Refuse(GL_INVALID_OPERATION, "the data would lie beyond the end of the buffer object");
        address = (writes && length > 0 ? buffer.PrepareWrite() : buffer.Data) + (nuint)pointer;
        return true;
    }

    public void Dispose()
    {
        NamedObject.Assign(ref Array, null);
        NamedObject.Assign(ref PixelPack, null);
        NamedObject.Assign(ref PixelUnpack, null);
    }
}
