using System.Runtime.InteropServices;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>Writes to the host's error stream. The Console class would also take over its terminal and some of its signals.</summary>
public static unsafe partial class StandardError
{
    private const int Descriptor = 2, WindowsHandle = -12;

    /// <summary>Returns false where the text is lost: a Windows program without a console has no such stream.</summary>
    public static bool Write(ReadOnlySpan<byte> text)
    {
        fixed (byte* bytes = text)
        {
            return OperatingSystem.IsWindows()
                ? WriteFile(GetStdHandle(WindowsHandle), bytes, text.Length, out _, 0) != 0
                : WriteDescriptor(Descriptor, bytes, text.Length) > 0;
        }
    }

    [LibraryImport("libc", EntryPoint = "write")]
    private static partial nint WriteDescriptor(int descriptor, byte* bytes, nint count);

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32")]
    private static partial int WriteFile(nint file, byte* bytes, int count, out int written, nint overlapped);
}
