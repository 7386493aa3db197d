using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>All of a message but its text, which is passed beside it and ends in a null character.</summary>
public readonly record struct DebugMessage(GLenum Source, GLenum Type, uint Id, GLenum Severity);

/// <summary>Where debug messages go (KHR_debug): through the active group's filter, then to the callback or else the log.</summary>
public sealed unsafe class DebugOutput
{
    public const int MaxMessageLength = 4096, MaxGroupDepth = 64;

    private readonly List<Group> groups = [new Group(default, [], new DebugFilter())];

    /// <summary>A GLDEBUGPROC, or null.</summary>
    public void* Callback { get; set; }

    public void* CallbackArgument { get; set; }

    public MessageLog Log { get; } = new();

    public int GroupDepth => groups.Count;

    /// <summary>The active group's filter, which it shares with its parent until this is called.</summary>
    public DebugFilter ChangeFilter()
    {
        Group active = groups[^1];
        if (groups.Count > 1 && active.Filter == groups[^2].Filter)
            active.Filter = new DebugFilter(active.Filter);
        return active.Filter;
    }

    public void PushGroup(in DebugMessage message, byte[] text) => groups.Add(new Group(message, text, groups[^1].Filter));

    /// <summary>Returns the message that the group was pushed with.</summary>
    public (DebugMessage Message, byte[] Text) PopGroup()
    {
        Group popped = groups[^1];
        groups.RemoveAt(groups.Count - 1);
        return (popped.Message, popped.Text);
    }

    /// <summary>It allocates nothing for the message of an error, which may be OUT_OF_MEMORY.</summary>
    public void Deliver(in DebugMessage message, ReadOnlySpan<byte> text)
    {
        if (!groups[^1].Filter.Allows(message))
            return;
        if (Callback != null)
        {
            const int TextIndex = 5;
            ReadOnlySpan<nuint> arguments =
            [
                (uint)message.Source, (uint)message.Type, message.Id, (uint)message.Severity, (nuint)(text.Length - 1), 0,
                (nuint)CallbackArgument,
            ];
            HostCalls.Queue(Callback, arguments, TextIndex, text);
        }
        else
        {
            Log.Add(message, text);
        }
    }

    private sealed class Group(DebugMessage message, byte[] text, DebugFilter filter)
    {
        public DebugMessage Message => message;

        public byte[] Text => text;

        public DebugFilter Filter { get; set; } = filter;
    }
}
