using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Pixels.Memory;

namespace GlSoft.OpenGL.Buffers;

/// <summary>The buffer bindings that are a context's own. The element array's belongs to the vertex array object.</summary>
public sealed unsafe class BufferBindings(Context gl) : IStateTopic
{
    public BufferObject? Array, PixelPack, PixelUnpack, CopyRead, CopyWrite;

    public NameTable<BufferObject> Names => gl.Shared.Names<BufferObject>(ObjectKind.Buffer);

    private static ReadOnlySpan<GLenum> OwnTargets =>
        [GL_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER, GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER];

    /// <summary>Returns the binding point, or a null reference where there is no such target.</summary>
    public ref BufferObject? Binding(GLenum target)
    {
        switch (target)
        {
            case GL_ARRAY_BUFFER: return ref Array;
            case GL_ELEMENT_ARRAY_BUFFER: return ref gl.Arrays.Bound.Elements;
            case GL_PIXEL_PACK_BUFFER: return ref PixelPack;
            case GL_PIXEL_UNPACK_BUFFER: return ref PixelUnpack;
            case GL_COPY_READ_BUFFER: return ref CopyRead;
            case GL_COPY_WRITE_BUFFER: return ref CopyWrite;
            default: return ref Unsafe.NullRef<BufferObject?>();
        }
    }

    /// <summary>Returns the buffer that a command works on. If there is none, it records the error and returns null.</summary>
    public BufferObject? FindBound(GLenum target)
    {
        ref BufferObject? binding = ref Binding(target);
        if (Unsafe.IsNullRef(ref binding))
        {
            FailTarget(target);
            return null;
        }
        if (binding == null)
            gl.Fail(GL_INVALID_OPERATION, $"no buffer object is bound to {target}");
        return binding;
    }

    /// <summary>Resets each of this context's bindings of the buffer, as deleting it does.</summary>
    public void Unbind(BufferObject buffer)
    {
        gl.Arrays.Bound.Detach(buffer);
        foreach (GLenum target in OwnTargets)
        {
            if (Binding(target) == buffer)
                NamedObject.Assign(ref Binding(target), null);
        }
    }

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
            return gl.Refuse(GL_INVALID_OPERATION, $"buffer {buffer.Name} is mapped");
        if (length > 0 && !buffer.Holds((nuint)pointer, length))
            return gl.Refuse(
                GL_INVALID_OPERATION,
                $"{(long)length} bytes at offset {(long)pointer} lie beyond the {buffer.Size} bytes of buffer {buffer.Name}");
        address = (writes && length > 0 ? buffer.PrepareWrite() : buffer.Data) + (nuint)pointer;
        return true;
    }

    public bool TryGet(GLenum name, Results results)
    {
        switch (name)
        {
            case GL_ARRAY_BUFFER_BINDING: results.Put(Array?.Name ?? 0); break;
            case GL_PIXEL_PACK_BUFFER_BINDING: results.Put(PixelPack?.Name ?? 0); break;
            case GL_PIXEL_UNPACK_BUFFER_BINDING: results.Put(PixelUnpack?.Name ?? 0); break;
            case GL_COPY_READ_BUFFER: results.Put(CopyRead?.Name ?? 0); break;
            case GL_COPY_WRITE_BUFFER: results.Put(CopyWrite?.Name ?? 0); break;
            case GL_MIN_MAP_BUFFER_ALIGNMENT: results.Put(NativeHeap.Alignment); break;
            default: return false;
        }
        return true;
    }

    public void Dispose()
    {
        foreach (GLenum target in OwnTargets)
            NamedObject.Assign(ref Binding(target), null);
    }

    internal void FailTarget(GLenum target) => gl.Fail(GL_INVALID_ENUM, $"target {target} is not a binding point for buffer objects");
}
