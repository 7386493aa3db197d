using System.Buffers.Text;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>Finds the registry's name for a value. The table is text in the library's image, so nothing is built at start.</summary>
internal static class ConstantNames
{
    /// <summary>The name without GL_, or nothing where the value has none.</summary>
    public static ReadOnlySpan<byte> Find(GLenum constant)
    {
        // A binary search over lines: each step looks at the line around the middle byte.
        ReadOnlySpan<byte> lines = ConstantTable.Lines;
        while (!lines.IsEmpty)
        {
            int start = lines[..(lines.Length / 2)].LastIndexOf((byte)'\n') + 1;
            int end = start + lines[start..].IndexOf((byte)'\n');
            ReadOnlySpan<byte> line = lines[start..end];
            _ = Utf8Parser.TryParse(line, out uint value, out int digits, 'X');
            if (value == (uint)constant)
                return line[(digits + 1)..];
            lines = value > (uint)constant ? lines[..start] : lines[(end + 1)..];
        }
        return default;
    }
}
