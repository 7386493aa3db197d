using System.Runtime.InteropServices;

namespace GlSoft.Testing;

/// <summary>
/// Zeroed memory that ends where a page without access begins, or else starts where one ends, so that touching one byte too many
/// ends the process.
/// </summary>
public sealed unsafe partial class GuardedMemory : IDisposable
{
    private const int ProtectNone = 0, ProtectReadWrite = 3, MapPrivateAnonymous = 0x22;
    private const uint Commit = 0x1000, Reserve = 0x2000, Release = 0x8000, PageNoAccess = 1, PageReadWrite = 4;

    private readonly nint start;
    private readonly nuint mapped;

    public GuardedMemory(int bytes, bool guardsStart = false)
    {
        int page = Environment.SystemPageSize, usable = (bytes + page) / page * page;
        mapped = (nuint)(page + usable + page);
        bool isWindows = OperatingSystem.IsWindows();
        start = isWindows ? VirtualAlloc(0, mapped, Reserve, PageNoAccess) : mmap(0, mapped, ProtectNone, MapPrivateAnonymous, -1, 0);
        nint first = start + page;
        bool isUsable = isWindows
            ? VirtualAlloc(first, (nuint)usable, Commit, PageReadWrite) != 0
            : mprotect(first, (nuint)usable, ProtectReadWrite) == 0;
        if (!isUsable)
            throw new InsufficientMemoryException();
        Data = (byte*)first + (guardsStart ? 0 : usable - bytes);
        Length = bytes;
    }

    public byte* Data { get; }

    public int Length { get; }

    public Span<byte> Span => new(Data, Length);

    /// <summary>A copy of the values.</summary>
    public static GuardedMemory Of<T>(params ReadOnlySpan<T> values)
        where T : unmanaged
    {
        var memory = new GuardedMemory(values.Length * sizeof(T));
        MemoryMarshal.AsBytes(values).CopyTo(memory.Span);
        return memory;
    }

    public void Dispose() => _ = OperatingSystem.IsWindows() ? VirtualFree(start, 0, Release) : munmap(start, mapped);

    [LibraryImport("libc")]
    private static partial nint mmap(nint address, nuint length, int protection, int flags, int file, nint offset);

    [LibraryImport("libc")]
    private static partial int mprotect(nint address, nuint length, int protection);

    [LibraryImport("libc")]
    private static partial int munmap(nint address, nuint length);

    [LibraryImport("kernel32")]
    private static partial nint VirtualAlloc(nint address, nuint length, uint kind, uint protection);

    [LibraryImport("kernel32")]
    private static partial int VirtualFree(nint address, nuint length, uint kind);
}
