using System.Runtime.InteropServices;
using GlSoft.Shaders.Jit;

namespace GlSoft.Shaders.Tests.BackEnd;

public sealed unsafe partial class ExecutableMemoryTests
{
    [Fact]
    public void Code_is_executable_and_not_writable()
    {
        var memory = ExecutableMemory.From([0xC3]);
        ulong address = (ulong)memory.Start;
        string[] mapping = File.ReadLines("/proc/self/maps")
            .Select(line => line.Split('-', 2) is [var start, var rest] ? (string[])[start, .. rest.Split(' ')] : [])
            .First(fields => Convert.ToUInt64(fields[0], 16) <= address && address < Convert.ToUInt64(fields[1], 16));
        Assert.Equal("r-xp", mapping[2]);
        Assert.Equal(0xC3, *memory.Start);
        memory.Free();
    }

    [Fact]
    public void Where_the_system_refuses_executable_memory_the_interpreter_serves()
    {
        Host? made = null;
        var thread = new Thread(() => made = RefuseCodeOnThisThread() ? Host.Of(Engine.Jit, b => [b.Negate(Host.Input(b, 0))]) : null);
        thread.Start();
        thread.Join();
        using Host host = Assert.IsType<Host>(made);
        Assert.False(host.Kernel.IsMachineCode);
        Assert.Equal(-6, host.Run((_, lane) => lane + 1)[0][5]);
    }

    /// <summary>
    /// Has the kernel fail mprotect with EACCES, as SELinux does. The runtime's own calls must still work, and are told apart by
    /// their lengths, which are whole pages.
    /// </summary>
    private static bool RefuseCodeOnThisThread()
    {
        const ushort Load = 0x20, IfEqual = 0x15, IfAnyBit = 0x45, Return = 0x06;
        const uint CallNumber = 0, SecondArgument = 24, Mprotect = 10, WithinPage = 0xFFF, Allow = 0x7FFF0000, AccessDenied = 0x5000D;
        const int SetNoNewPrivileges = 38, SetSeccomp = 22, ModeFilter = 2;
        Span<FilterStep> filter =
        [
            new(Load, 0, 0, CallNumber),
            new(IfEqual, 0, 3, Mprotect),
            new(Load, 0, 0, SecondArgument),
            new(IfAnyBit, 0, 1, WithinPage),
            new(Return, 0, 0, AccessDenied),
            new(Return, 0, 0, Allow),
        ];
        fixed (FilterStep* steps = filter)
        {
            nint* program = stackalloc nint[] { filter.Length, (nint)steps };
            return Prctl(SetNoNewPrivileges, 1, 0, 0, 0) == 0 && Prctl(SetSeccomp, ModeFilter, (nint)program, 0, 0) == 0;
        }
    }

    [LibraryImport("libc.so.6", EntryPoint = "prctl")]
    private static partial int Prctl(int option, nint first, nint second, nint third, nint fourth);

    private readonly record struct FilterStep(ushort Code, byte SkipIfTrue, byte SkipIfFalse, uint Operand);
}
