using System.Runtime.CompilerServices;

namespace GlSoft.OpenGL.Dispatch;

/// <summary>
/// Calls to C functions that may run the host's code, and so may throw or longjmp instead of returning. They are queued, and
/// native-exports/host-calls.c makes them in order when the current command is over. A call that finds the queue full is dropped.
/// </summary>
public static unsafe class HostCalls
{
    /// <summary>
    /// The function that reserves a number of bytes in the calling thread's queue, and returns null where the queue is full. The native
    /// library sets it as it starts. While it is not set, calls are made at once.
    /// </summary>
    public static delegate*<nuint, void*> Reserve { get; set; }

    /// <summary>Every argument must be an integer or a pointer.</summary>
    public static void Queue(void* function, params ReadOnlySpan<nuint> arguments) => Queue(function, arguments, dataIndex: -1, data: []);

    /// <summary>Queues a call whose argument at <paramref name="dataIndex"/> is to point to a copy of the data.</summary>
    public static void Queue(void* function, ReadOnlySpan<nuint> arguments, int dataIndex, ReadOnlySpan<byte> data)
    {
        Arguments words = default;
        arguments.CopyTo(words);
        if (Reserve == null)
        {
            CallNow(function, words, dataIndex, data);
            return;
        }

        int dataWords = (data.Length + sizeof(nuint) - 1) / sizeof(nuint);
        var bytes = (nuint)(sizeof(Call) + (dataWords * sizeof(nuint)));
        var call = (Call*)Reserve(bytes);
        if (call == null)
            return;
        *call = new Call { Bytes = bytes, Function = function, Arguments = words, DataArgument = (nuint)(dataIndex + 1) };
        data.CopyTo(new Span<byte>(call + 1, data.Length));
    }

    private static void CallNow(void* function, Arguments words, int dataIndex, ReadOnlySpan<byte> data)
    {
        fixed (byte* bytes = data)
        {
            if (dataIndex >= 0)
                words[dataIndex] = (nuint)bytes;
            var call = (delegate* unmanaged<nuint, nuint, nuint, nuint, nuint, nuint, nuint, void>)function;
            call(words[0], words[1], words[2], words[3], words[4], words[5], words[6]);
        }
    }

    /// <summary>
    /// A debug callback takes seven arguments. A function that takes fewer ignores the rest, in every calling convention but 32-bit
    /// Windows', where debug callbacks are the only functions called.
    /// </summary>
    [InlineArray(7)]
    private struct Arguments
    {
        private nuint first;
    }

    /// <summary>The layout is that of struct host_call in native-exports/host-calls.c. The data follows it.</summary>
    private struct Call
    {
        public nuint Bytes;
        public void* Function;
        public Arguments Arguments;

        /// <summary>The argument that is to point to the data, counted from one; zero where there is no data.</summary>
        public nuint DataArgument;
    }
}
