using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Buffers;

/// <summary>Mapping buffer objects (OpenGL 2.1, section 2.9, and ARB_map_buffer_range). A mapping is the storage itself.</summary>
public static unsafe class BufferMapCommands
{
    private const uint ReadWrite = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;
    private const uint NotForReading = GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;

    public static void* MapBuffer(Context gl, GLenum target, GLenum access)
    {
        uint bits = access switch
        {
            GL_READ_ONLY => GL_MAP_READ_BIT,
            GL_WRITE_ONLY => GL_MAP_WRITE_BIT,
            GL_READ_WRITE => ReadWrite,
            _ => 0,
        };
        if (bits == 0)
        {
            gl.Fail(GL_INVALID_ENUM, $"access {access} is not READ_ONLY, WRITE_ONLY or READ_WRITE");
        }
        else if (BufferCommands.FindRange(gl, target, 0, 0) is { } buffer)
        {
            if (buffer.Size > 0)
                return Map(buffer, 0, buffer.Size, bits);
            gl.Fail(GL_OUT_OF_MEMORY, $"buffer {buffer.Name} is empty, so there is nothing to map");
        }
        return null;
    }

    public static void* MapBufferRange(Context gl, GLenum target, nint offset, nint length, uint access)
    {
        if (BufferCommands.FindRange(gl, target, offset, length) is not { } buffer)
            return null;
        if ((access & ~(ReadWrite | NotForReading | GL_MAP_FLUSH_EXPLICIT_BIT)) != 0)
            gl.Fail(GL_INVALID_VALUE, $"access {access:X} has an unknown bit");
        else if (length == 0 || (access & ReadWrite) == 0)
            gl.Fail(GL_INVALID_OPERATION, $"length {length} is zero, or access {access:X} neither reads nor writes");
        else if ((access & GL_MAP_READ_BIT) != 0 && (access & NotForReading) != 0)
            gl.Fail(GL_INVALID_OPERATION, $"access {access:X} reads a range that it invalidates or leaves unsynchronized");
        else if ((access & (GL_MAP_FLUSH_EXPLICIT_BIT | GL_MAP_WRITE_BIT)) == GL_MAP_FLUSH_EXPLICIT_BIT)
            gl.Fail(GL_INVALID_OPERATION, $"access {access:X} flushes a range that it does not write");
        else
            return Map(buffer, offset, length, access);
        return null;
    }

    /// <summary>Writes to a mapping need no flushing, so only the errors remain.</summary>
    public static void FlushMappedBufferRange(Context gl, GLenum target, nint offset, nint length)
    {
        if (gl.Buffers.FindBound(target) is not { } buffer)
            return;
        if (offset < 0 || length < 0)
            gl.Fail(GL_INVALID_VALUE, $"offset {offset} or length {length} is negative");
        else if ((buffer.MapAccess & GL_MAP_FLUSH_EXPLICIT_BIT) == 0)
            gl.Fail(GL_INVALID_OPERATION, $"buffer {buffer.Name} is not mapped for explicit flushing");
        else if (length > buffer.MapLength - offset)
            gl.Fail(GL_INVALID_VALUE, $"{length} bytes at offset {offset} do not lie in the {buffer.MapLength} that are mapped");
    }

    public static bool UnmapBuffer(Context gl, GLenum target)
    {
        if (gl.Buffers.FindBound(target) is not { } buffer)
            return false;
        if (!buffer.IsMapped)
            return gl.Refuse(GL_INVALID_OPERATION, $"buffer {buffer.Name} is not mapped");
        buffer.Unmap();
        return true;
    }

    public static void GetBufferPointerv(Context gl, GLenum target, GLenum pname, void** result)
    {
        if (pname != GL_BUFFER_MAP_POINTER)
            gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not BUFFER_MAP_POINTER");
        else if (gl.Buffers.FindBound(target) is { } buffer && result != null)
            *result = buffer.IsMapped ? buffer.Data + buffer.MapOffset : null;
    }

    private static byte* Map(BufferObject buffer, nint offset, nint length, uint access)
    {
        bool discardsAll = (access & GL_MAP_INVALIDATE_BUFFER_BIT) != 0
            || ((access & GL_MAP_INVALIDATE_RANGE_BIT) != 0 && length == buffer.Size);

        // With an unsynchronized mapping, the program promises not to change what queued draws still read.
        bool isSynchronizedWrite = (access & GL_MAP_WRITE_BIT) != 0 && (access & GL_MAP_UNSYNCHRONIZED_BIT) == 0;
        if (discardsAll || isSynchronizedWrite)
            buffer.PrepareWrite(keepsContents: !discardsAll);
        (buffer.MapAccess, buffer.MapOffset, buffer.MapLength) = (access, offset, length);
        buffer.Access = (access & ReadWrite) switch
        {
            GL_MAP_READ_BIT => GL_READ_ONLY,
            GL_MAP_WRITE_BIT => GL_WRITE_ONLY,
            _ => GL_READ_WRITE,
        };
        return buffer.Data + offset;
    }
}
