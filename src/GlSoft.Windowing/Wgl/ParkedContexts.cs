using GlSoft.Windowing.Contexts;

namespace GlSoft.Windowing.Wgl;

/// <summary>
/// The contexts that are current to threads which have begun to end. Such a thread may still call from a destructor, but the runtime
/// forgets it between calls, along with its thread-static fields. So the thread keeps a ticket in native memory instead.
/// Meanwhile the context counts as free, because the thread may never call again.
/// </summary>
internal static class ParkedContexts
{
    private const int NoTicket = 0;

    private static readonly List<Parked> All = [];
    private static readonly Lock Guard = new();
    private static int lastTicket;

    /// <summary>Returns a ticket for the calling thread's context, or 0 if it has none.</summary>
    public static int ParkCurrent()
    {
        try
        {
            return RenderContext.Current is { } context ? Park(context) : NoTicket;
        }
        catch (OutOfMemoryException)
        {
            // The thread's later calls find no current context.
            return NoTicket;
        }
    }

    /// <summary>Makes the ticket's context current again, unless another thread has taken or destroyed it.</summary>
    public static void Resume(int ticket)
    {
        try
        {
            if (ticket != NoTicket && Take(ticket) is { } parked)
                parked.Context.Resume(parked.Thread);
        }
        catch (OutOfMemoryException)
        {
            // This call and later ones find no current context.
        }
    }

    private static int Park(RenderContext context)
    {
        lock (Guard)
        {
            // Most tickets are never used, so this keeps the list to one entry for each living context.
            All.RemoveAll(parked => parked.Context == context || parked.Context.IsDestroyed);
            lastTicket = lastTicket == int.MaxValue ? 1 : lastTicket + 1;
            All.Add(new Parked(lastTicket, context, Thread.CurrentThread));
            return lastTicket;
        }
    }

    private static Parked? Take(int ticket)
    {
        lock (Guard)
        {
            int index = All.FindIndex(parked => parked.Ticket == ticket);
            if (index < 0)
                return null;
            Parked taken = All[index];
            All.RemoveAt(index);
            return taken;
        }
    }

    private sealed record Parked(int Ticket, RenderContext Context, Thread Thread);
}
