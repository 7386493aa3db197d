using System.Runtime.InteropServices;

namespace GlSoft.Renderer.Workers;

/// <summary>
/// Starts a thread on Windows and does not wait until it runs, as <see cref="Thread.Start()"/> would. The host may call from a place
/// where no new thread can run yet: Wine holds up new threads for as long as a fiber-local destructor runs.
/// </summary>
internal static unsafe partial class WindowsThread
{
    private const uint StackSizeIsAReservation = 0x10000;

    /// <exception cref="OutOfMemoryException">The system refused.</exception>
    public static void Start(delegate* unmanaged<nint, uint> run, nint argument, int stackBytes)
    {
        nint thread = CreateThread(null, (nuint)stackBytes, run, argument, StackSizeIsAReservation, null);
        if (thread == 0)
            throw new InsufficientMemoryException();
        _ = CloseHandle(thread);
    }

    [LibraryImport("kernel32.dll")]
    private static partial nint CreateThread(
        void* security, nuint stackBytes, delegate* unmanaged<nint, uint> run, nint argument, uint flags, uint* id);

    [LibraryImport("kernel32.dll")]
    private static partial int CloseHandle(nint handle);
}
