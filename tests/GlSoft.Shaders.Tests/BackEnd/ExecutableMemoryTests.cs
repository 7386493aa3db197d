using GlSoft.Shaders.Jit;

namespace GlSoft.Shaders.Tests.BackEnd;

public sealed unsafe class ExecutableMemoryTests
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
}
