using System.Buffers.Text;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>
/// Finds a value's name in a generated table. That is text in the library's image, so nothing is built at start. It has a line for
/// each value, in rising order: the value in hexadecimal, a space, and the name without its prefix.
/// </summary>
internal static class ConstantNames
{
    /// <summary>The name is empty where the value has none.</summary>
    public static ReadOnlySpan<byte> Find(ReadOnlySpan<byte> lines, ulong wanted)
    {
        // A binary search over lines: each step looks at the line around the middle byte.
        while (!lines.IsEmpty)
        {
            int start = lines[..(lines.Length / 2)].LastIndexOf((byte)'\n') + 1;
            int end = start + lines[start..].IndexOf((byte)'\n');
            ReadOnlySpan<byte> line = lines[start..end];
            _ = Utf8Parser.TryParse(line, out uint value, out int digits, 'X');
            if (value == wanted)
                return line[(digits + 1)..];
            lines = value > wanted ? lines[..start] : lines[(end + 1)..];
        }
        return default;
    }
}
