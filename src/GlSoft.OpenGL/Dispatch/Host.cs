using System.Runtime.InteropServices;

namespace GlSoft.OpenGL.Dispatch;

/// <summary>What is known of the process that the driver is a guest in.</summary>
public static class Host
{
#pragma warning disable CA2211 // The exports read it with one instruction, and native-exports/Linux/fork.c writes to it.
    public static HostState State;
#pragma warning restore CA2211

    /// <summary>
    /// Whether this is the child of a process that had made a context or an X connection. The driver's threads are gone, with
    /// whatever they held, and the connection is the parent's, so every command must fail at once.
    /// </summary>
    public static bool IsForkedChild => State.HasForked != 0;
}

[StructLayout(LayoutKind.Sequential)]
public struct HostState
{
    public uint HasForked;

    /// <summary>Set once the driver holds something that a forked child cannot take over.</summary>
    public uint IsInUse;
}
