using System.Runtime.InteropServices;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>Writes to the host's error stream. The Console class would also take over its terminal and some of its signals.</summary>
public static unsafe partial class StandardError
{
    private const int Descriptor = 2, WindowsHandle = -12;

    /// <summary>A stream that is closed or full loses the text.</summary>
    public static void Write(ReadOnlySpan<byte> text)
    {
        fixed (byte* bytes = text)
        {
            if (OperatingSystem.IsWindows())
                _ = WriteFile(GetStdHandle(WindowsHandle), bytes, text.Length, out _, 0);
            else
                _ = WriteDescriptor(Descriptor, bytes, text.Length);
        }
    }

    [LibraryImport("libc", EntryPoint = "write")]
    private static partial nint WriteDescriptor(int descriptor, byte* bytes, nint count);

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32")]
    private static partial int WriteFile(nint file, byte* bytes, int count, out int written, nint overlapped);
}
