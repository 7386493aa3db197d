using System.Runtime.InteropServices;
using System.Text;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>The names, logs and sources that pass between a program and its shader objects.</summary>
internal static unsafe class GlslText
{
    /// <summary>Empty for a null pointer.</summary>
    public static ReadOnlySpan<byte> Read(byte* name) => MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name);

    /// <summary>What the length queries answer: the room for a text and its null character, or zero for no text.</summary>
    public static int RoomFor(int length) => length == 0 ? 0 : length + 1;

    public static bool CheckRoom(Context gl, int room) =>
        room >= 0 || gl.Refuse(GL_INVALID_VALUE, $"the size of the buffer, {room}, is negative");

    public static void Write(string text, int room, int* length, byte* buffer) =>
        Write(Encoding.Latin1.GetBytes(text), room, length, buffer);

    /// <summary>Writes as much as fits before a null character, and says how much that was (section 6.1.14).</summary>
    public static void Write(ReadOnlySpan<byte> text, int room, int* length, byte* buffer)
    {
        int written = 0;
        if (buffer != null && room > 0)
        {
            written = Math.Min(text.Length, room - 1);
            text[..written].CopyTo(new Span<byte>(buffer, room));
            buffer[written] = 0;
        }
        if (length != null)
            *length = written;
    }
}
