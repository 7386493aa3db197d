using System.Runtime.InteropServices;

namespace GlSoft.Shaders.Jit;

/// <summary>Pages of machine code. They are written first and made executable afterwards, and are never both.</summary>
internal readonly unsafe partial struct ExecutableMemory
{
    private const int ProtRead = 1, ProtWrite = 2, ProtExec = 4, MapPrivate = 2, MapAnonymous = 0x20;
    private const uint MemCommit = 0x1000, MemReserve = 0x2000, MemRelease = 0x8000, PageReadWrite = 4, PageExecuteRead = 0x20;
    private const nint MapFailed = -1, CurrentProcess = -1;

    private ExecutableMemory(void* start, nuint length)
    {
        Start = (byte*)start;
        Length = length;
    }

    public byte* Start { get; }

    public nuint Length { get; }

    public bool Exists => Start != null;

    /// <summary>Copies the code into new pages. The result does not exist where the system refuses them.</summary>
    public static ExecutableMemory From(ReadOnlySpan<byte> code)
    {
        var length = (nuint)code.Length;
        void* start = OperatingSystem.IsWindows()
            ? VirtualAlloc(null, length, MemCommit | MemReserve, PageReadWrite)
            : Map(null, length, ProtRead | ProtWrite, MapPrivate | MapAnonymous, -1, 0);
        if ((nint)start is 0 or MapFailed)
            return default;

        var memory = new ExecutableMemory(start, length);
        code.CopyTo(new Span<byte>(start, code.Length));
        uint previous;
        bool isExecutable = OperatingSystem.IsWindows()
            ? VirtualProtect(start, length, PageExecuteRead, &previous) != 0 && FlushInstructionCache(CurrentProcess, start, length) != 0
            : Protect(start, length, ProtRead | ProtExec) == 0;
        if (isExecutable)
            return memory;
        memory.Free();
        return default;
    }

    public void Free()
    {
        if (Exists)
            _ = OperatingSystem.IsWindows() ? VirtualFree(Start, 0, MemRelease) : Unmap(Start, Length);
    }

    [LibraryImport("libc.so.6", EntryPoint = "mmap")]
    private static partial void* Map(void* address, nuint length, int protection, int flags, int file, nint offset);

    [LibraryImport("libc.so.6", EntryPoint = "mprotect")]
    private static partial int Protect(void* address, nuint length, int protection);

    [LibraryImport("libc.so.6", EntryPoint = "munmap")]
    private static partial int Unmap(void* address, nuint length);

    [LibraryImport("kernel32.dll")]
    private static partial void* VirtualAlloc(void* address, nuint length, uint type, uint protection);

    [LibraryImport("kernel32.dll")]
    private static partial int VirtualProtect(void* address, nuint length, uint protection, uint* previous);

    [LibraryImport("kernel32.dll")]
    private static partial int VirtualFree(void* address, nuint length, uint type);

    [LibraryImport("kernel32.dll")]
    private static partial int FlushInstructionCache(nint process, void* address, nuint length);
}
