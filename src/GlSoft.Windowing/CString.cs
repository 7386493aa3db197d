using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GlSoft.Windowing;

internal static unsafe class CString
{
    /// <summary>A UTF-8 literal's address. Literals lie in the library's image, with a zero after them.</summary>
    public static byte* Of(ReadOnlySpan<byte> literal) => (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(literal));

    /// <summary>A copy that is never freed, for a static field.</summary>
    public static byte* Keep(string text) => (byte*)Marshal.StringToCoTaskMemUTF8(text);
}
