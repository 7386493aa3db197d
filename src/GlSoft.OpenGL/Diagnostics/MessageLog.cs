namespace GlSoft.OpenGL.Diagnostics;

/// <summary>
/// The messages that wait for GetDebugMessageLog, as a ring. Each place starts with room for an error's message, so that
/// OUT_OF_MEMORY can be logged when there is no memory.
/// </summary>
public sealed class MessageLog
{
    public const int Capacity = 64;

    private readonly (DebugMessage Message, byte[] Room, int Length)[] places = new (DebugMessage, byte[], int)[Capacity];
    private int oldest;

    public MessageLog()
    {
        for (int i = 0; i < Capacity; i++)
            places[i].Room = new byte[MessageWriter.ErrorLength + 1];
    }

    public int Count { get; private set; }

    public DebugMessage Oldest => places[oldest].Message;

    /// <summary>It ends in a null character, and is empty if the log is.</summary>
    public ReadOnlySpan<byte> OldestText => Count == 0 ? [] : places[oldest].Room.AsSpan(0, places[oldest].Length);

    /// <summary>A full log drops the new message (KHR_debug, section 5.5.3).</summary>
    public void Add(in DebugMessage message, ReadOnlySpan<byte> text)
    {
        if (Count == Capacity)
            return;
        ref var place = ref places[(oldest + Count) % Capacity];
        if (text.Length > place.Room.Length)
            place.Room = new byte[text.Length];
        text.CopyTo(place.Room);
        place.Message = message;
        place.Length = text.Length;
        Count++;
    }

    public void RemoveOldest()
    {
        oldest = (oldest + 1) % Capacity;
        Count--;
    }
}
