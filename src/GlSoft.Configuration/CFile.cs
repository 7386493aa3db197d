using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GlSoft.Configuration;

/// <summary>
/// A file that is read and written through C's stdio, because .NET's file classes would add to the library's size. If the file could
/// not be opened, reading gives no bytes and writing fails.
/// </summary>
public readonly unsafe partial struct CFile(nint stream) : IDisposable
{
    private const string Linux = "libc.so.6", Windows = "ucrtbase.dll";

    public bool Exists => stream != 0;

    /// <summary>Opens a file with one of fopen's modes. The added "N" or "e" keeps child processes from inheriting it.</summary>
    public static CFile Open(string path, string mode) =>
        new(OperatingSystem.IsWindows() ? OpenWide(path, mode + "N") : OpenNarrow(path, mode + "e"));

    /// <summary>Whether there is a file or folder of that name, even one that cannot be opened.</summary>
    public static bool IsThere(string path) => (OperatingSystem.IsWindows() ? AccessWide(path, 0) : AccessNarrow(path, 0)) == 0;

    public int Read(Span<byte> room)
    {
        fixed (byte* bytes = room)
        {
            return !Exists ? 0
                : OperatingSystem.IsWindows() ? (int)ReadWindows(bytes, 1, room.Length, stream)
                : (int)ReadLinux(bytes, 1, room.Length, stream);
        }
    }

    /// <summary>Writes and flushes the data, and returns whether all of it has reached the system.</summary>
    public bool Write(ReadOnlySpan<byte> data)
    {
        fixed (byte* bytes = data)
        {
            return Exists && (OperatingSystem.IsWindows()
                ? WriteWindows(bytes, 1, data.Length, stream) == data.Length && FlushWindows(stream) == 0
                : WriteLinux(bytes, 1, data.Length, stream) == data.Length && FlushLinux(stream) == 0);
        }
    }

    public void Dispose()
    {
        if (Exists)
            _ = OperatingSystem.IsWindows() ? CloseWindows(stream) : CloseLinux(stream);
    }

    [LibraryImport(Linux, EntryPoint = "fopen", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint OpenNarrow(string path, string mode);

    [LibraryImport(Linux, EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int AccessNarrow(string path, int permissions);

    [LibraryImport(Linux, EntryPoint = "fread")]
    private static partial nint ReadLinux(byte* bytes, nint size, nint count, nint stream);

    [LibraryImport(Linux, EntryPoint = "fwrite")]
    private static partial nint WriteLinux(byte* bytes, nint size, nint count, nint stream);

    [LibraryImport(Linux, EntryPoint = "fflush")]
    private static partial int FlushLinux(nint stream);

    [LibraryImport(Linux, EntryPoint = "fclose")]
    private static partial int CloseLinux(nint stream);

    [LibraryImport(Windows, EntryPoint = "_wfopen", StringMarshalling = StringMarshalling.Utf16)]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial nint OpenWide(string path, string mode);

    [LibraryImport(Windows, EntryPoint = "_waccess", StringMarshalling = StringMarshalling.Utf16)]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial int AccessWide(string path, int permissions);

    [LibraryImport(Windows, EntryPoint = "fread")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial nint ReadWindows(byte* bytes, nint size, nint count, nint stream);

    [LibraryImport(Windows, EntryPoint = "fwrite")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial nint WriteWindows(byte* bytes, nint size, nint count, nint stream);

    [LibraryImport(Windows, EntryPoint = "fflush")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial int FlushWindows(nint stream);

    [LibraryImport(Windows, EntryPoint = "fclose")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial int CloseWindows(nint stream);
}
