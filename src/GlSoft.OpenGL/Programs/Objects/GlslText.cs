using System.Runtime.InteropServices;
using System.Text;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>Moves names, logs and sources between the application's C strings and the driver.</summary>
internal static unsafe class GlslText
{
    /// <summary>A null pointer reads as an empty string.</summary>
    public static ReadOnlySpan<byte> Read(byte* name) => MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name);

    /// <summary>What a length query answers: the size of a text with its null character, or zero if the text is empty.</summary>
    public static int BufferSizeFor(int length) => length == 0 ? 0 : length + 1;

    public static bool CheckBufferSize(Context gl, int bufSize) =>
        bufSize >= 0 || gl.Refuse(GL_INVALID_VALUE, $"the size of the buffer, {bufSize}, is negative");

    public static void Write(string text, int bufSize, int* length, byte* buffer) =>
        Write(Encoding.Latin1.GetBytes(text), bufSize, length, buffer);

    /// <summary>Writes as much as fits, then a null character, and reports the length (OpenGL 2.1, section 6.1.14).</summary>
    public static void Write(ReadOnlySpan<byte> text, int bufSize, int* length, byte* buffer)
    {
        int written = 0;
        if (buffer != null && bufSize > 0)
        {
            written = Math.Min(text.Length, bufSize - 1);
            text[..written].CopyTo(new Span<byte>(buffer, bufSize));
            buffer[written] = 0;
        }
        if (length != null)
            *length = written;
    }
}
