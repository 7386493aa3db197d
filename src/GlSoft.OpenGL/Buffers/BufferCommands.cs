using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Buffers;

/// <summary>Buffer objects (OpenGL 2.1, sections 2.9 and 6.1.13).</summary>
public static unsafe class BufferCommands
{
    public static void GenBuffers(Context gl, int n, uint* buffers) => gl.Buffers.Names.Generate(NameArguments.Check(gl, n, buffers));

    public static bool IsBuffer(Context gl, uint buffer) => gl.Buffers.Names.Find(buffer) != null;

    public static void BindBuffer(Context gl, GLenum target, uint buffer)
    {
        ref BufferObject? binding = ref gl.Buffers.Binding(target);
        if (Unsafe.IsNullRef(ref binding))
        {
            gl.Buffers.FailTarget(target);
        }
        else if (buffer == 0)
        {
            NamedObject.Assign(ref binding, null);
        }
        else if (binding == null || binding.Name != buffer || binding.IsDeleted)
        {
            if (!NameArguments.CheckGenerated(gl, gl.Buffers.Names, buffer))
                return;
            BufferObject? old = binding;
            binding = gl.Buffers.Names.Hold(buffer) ?? CreateAndHold(gl, buffer);
            old?.Release();
        }
    }

    public static void DeleteBuffers(Context gl, int n, uint* buffers)
    {
        foreach (uint name in NameArguments.Check(gl, n, buffers))
        {
            if (gl.Buffers.Names.Find(name) is { } buffer)
            {
                buffer.Unmap();
                gl.Buffers.Unbind(buffer);
            }
            gl.Buffers.Names.Delete(name);
        }
    }

    public static void BufferData(Context gl, GLenum target, nint size, void* data, GLenum usage)
    {
        if (gl.Buffers.FindBound(target) is not { } buffer)
            return;
        if (size < 0)
        {
            gl.Fail(GL_INVALID_VALUE, $"size {size} is negative");
        }
        else if (!IsUsage(usage))
        {
            gl.Fail(GL_INVALID_ENUM, $"usage {usage} is not a usage of buffer objects");
        }
        else if (size > BufferObject.LargestSize)
        {
            gl.Fail(GL_OUT_OF_MEMORY, $"size is {size}, and a buffer object must be smaller than 2 GiB");
        }
        else
        {
            gl.Device.ReclaimOrphans();
            buffer.Specify(size, data);
            buffer.Unmap();
            (buffer.Usage, buffer.Access) = (usage, GL_READ_WRITE);
        }
    }

    public static void BufferSubData(Context gl, GLenum target, nint offset, nint size, void* data)
    {
        if (FindRange(gl, target, offset, size) is { } buffer && size > 0 && data != null)
            Buffer.MemoryCopy(data, buffer.PrepareWrite(keepsContents: size < buffer.Size) + offset, size, size);
    }

    public static void GetBufferSubData(Context gl, GLenum target, nint offset, nint size, void* data)
    {
        if (FindRange(gl, target, offset, size) is { } buffer && size > 0 && data != null)
            Buffer.MemoryCopy(buffer.Data + offset, data, size, size);
    }

    /// <summary>This command comes from ARB_copy_buffer.</summary>
    public static void CopyBufferSubData(Context gl, GLenum readTarget, GLenum writeTarget, nint readOffset, nint writeOffset, nint size)
    {
        if (FindRange(gl, readTarget, readOffset, size) is not { } source)
            return;
        if (FindRange(gl, writeTarget, writeOffset, size) is not { } target)
            return;
        if (source == target && Math.Abs(readOffset - writeOffset) < size)
        {
            gl.Fail(GL_INVALID_VALUE, $"the {size} bytes at {readOffset} and at {writeOffset} overlap");
        }
        else if (size > 0)
        {
            // If the two are one buffer, this may move the source as well, so the source's address is taken afterwards.
            byte* written = target.PrepareWrite(keepsContents: size < target.Size);
            Buffer.MemoryCopy(source.Data + readOffset, written + writeOffset, size, size);
        }
    }

    public static void GetBufferParameter(Context gl, GLenum target, GLenum pname, Results results)
    {
        if (gl.Buffers.FindBound(target) is not { } buffer)
            return;
        switch (pname)
        {
            case GL_BUFFER_SIZE: results.Put((long)buffer.Size); break;
            case GL_BUFFER_USAGE: results.Put(buffer.Usage); break;
            case GL_BUFFER_ACCESS: results.Put(buffer.Access); break;
            case GL_BUFFER_MAPPED: results.Put(buffer.IsMapped); break;
            case GL_BUFFER_ACCESS_FLAGS: results.Put(buffer.MapAccess); break;
            case GL_BUFFER_MAP_OFFSET: results.Put((long)buffer.MapOffset); break;
            case GL_BUFFER_MAP_LENGTH: results.Put((long)buffer.MapLength); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a parameter of buffer objects"); break;
        }
    }

    /// <summary>
    /// Returns the bound buffer if it holds the range and is not mapped. Otherwise it records the error and returns null.
    /// </summary>
    internal static BufferObject? FindRange(Context gl, GLenum target, nint offset, nint size)
    {
        if (gl.Buffers.FindBound(target) is not { } buffer)
            return null;
        if (!buffer.Holds((nuint)offset, (nuint)size))
            gl.Fail(GL_INVALID_VALUE, $"{size} bytes at offset {offset} do not lie in the {buffer.Size} bytes of buffer {buffer.Name}");
        else if (buffer.IsMapped)
            gl.Fail(GL_INVALID_OPERATION, $"buffer {buffer.Name} is mapped");
        else
            return buffer;
        return null;
    }

    /// <summary>Another context may bind the same new name at the same time, so the name is looked up again under the lock.</summary>
    private static BufferObject CreateAndHold(Context gl, uint name)
    {
        lock (gl.Shared.Lock)
        {
            if (gl.Buffers.Names.Find(name) == null)
                gl.Buffers.Names.Add(new BufferObject(name));
            return gl.Buffers.Names.Hold(name)!;
        }
    }

    private static bool IsUsage(GLenum usage) => usage is (>= GL_STREAM_DRAW and <= GL_STREAM_COPY)
        or (>= GL_STATIC_DRAW and <= GL_STATIC_COPY) or (>= GL_DYNAMIC_DRAW and <= GL_DYNAMIC_COPY);
}
