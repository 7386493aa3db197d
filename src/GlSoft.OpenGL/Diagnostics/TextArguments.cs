using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Diagnostics;

internal static unsafe class TextArguments
{
    /// <summary>
    /// Copies a string of the given length or, where that is negative, up to its null character, and ends the copy with one.
    /// It is null after an error: the limit counts that last character.
    /// </summary>
    public static byte[]? Read(Context gl, int length, byte* text, int limit)
    {
        if (text == null)
            return [0];
        if (length < 0)
        {
            length = 0;
            while (length < limit && text[length] != 0)
                length++;
        }
        if (length < limit)
            return [.. new ReadOnlySpan<byte>(text, length), 0];
        gl.Fail(GL_INVALID_VALUE, $"the text's length of {length} is not below the limit of {limit}");
        return null;
    }
}
