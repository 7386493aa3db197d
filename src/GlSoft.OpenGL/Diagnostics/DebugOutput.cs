namespace GlSoft.OpenGL.Diagnostics;

/// <summary>The text ends in a null character.</summary>
public readonly record struct DebugMessage(GLenum Source, GLenum Type, uint Id, GLenum Severity, byte[] Text);

/// <summary>Where debug messages go (KHR_debug): through the active group's filter, then to the callback or else the log.</summary>
public sealed unsafe class DebugOutput
{
    public const int MaxMessageLength = 4096, MaxLoggedMessages = 64, MaxGroupDepth = 64;

    private readonly List<Group> groups = [new Group(default, new DebugFilter())];

    /// <summary>A GLDEBUGPROC, or null.</summary>
    public void* Callback { get; set; }

    public void* CallbackArgument { get; set; }

    /// <summary>Oldest first.</summary>
    public List<DebugMessage> Log { get; } = [];

    public int GroupDepth => groups.Count;

    /// <summary>The active group's filter, which it shares with its parent until this is called.</summary>
    public DebugFilter ChangeFilter()
    {
        Group active = groups[^1];
        if (groups.Count > 1 && active.Filter == groups[^2].Filter)
            active.Filter = new DebugFilter(active.Filter);
        return active.Filter;
    }

    public void PushGroup(in DebugMessage description) => groups.Add(new Group(description, groups[^1].Filter));

    /// <summary>Returns the message that the group was pushed with.</summary>
    public DebugMessage PopGroup()
    {
        DebugMessage description = groups[^1].Description;
        groups.RemoveAt(groups.Count - 1);
        return description;
    }

    public void Deliver(in DebugMessage message)
    {
        if (!groups[^1].Filter.Allows(message))
            return;
        if (Callback != null)
        {
            var callback = (delegate* unmanaged<GLenum, GLenum, uint, GLenum, int, byte*, void*, void>)Callback;
            fixed (byte* text = message.Text)
                callback(message.Source, message.Type, message.Id, message.Severity, message.Text.Length - 1, text, CallbackArgument);
        }
        else if (Log.Count < MaxLoggedMessages)
        {
            Log.Add(message);
        }
    }

    private sealed class Group(DebugMessage description, DebugFilter filter)
    {
        public DebugMessage Description => description;

        public DebugFilter Filter { get; set; } = filter;
    }
}
