using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Framebuffers;
using GlSoft.OpenGL.Synchronization;
using GlSoft.Windowing.Surfaces;

namespace GlSoft.Windowing.Contexts;

/// <summary>
/// An OpenGL context as every window system sees it: current to at most one thread, with a surface to draw to and one to read.
/// A thread has one current context, whichever API made it. It lives until it has been destroyed and is current nowhere.
/// </summary>
internal class RenderContext
{
    private static readonly Lock Ownership = new();

    [ThreadStatic]
    private static RenderContext? current;

    private readonly SurfaceBinding draw, read;
    private Thread? owner;

    public RenderContext(DrawableFormat format, RenderContext? shareWith, in ContextRequest request)
    {
        Gl = new Context(format, shareWith?.Gl, request.Debug, request.Nearest);
        draw = new SurfaceBinding(this);
        read = new SurfaceBinding(this);
    }

    public static RenderContext? Current => current;

    public Context Gl { get; }

    public Surface? DrawSurface => draw.Surface;

    public Surface? ReadSurface => read.Surface ?? draw.Surface;

    /// <summary>Whether it is current to any thread. One that ended without letting go does not count.</summary>
    public bool IsInUse => owner is { IsAlive: true };

    public bool IsDestroyed { get; private set; }

    /// <summary>Flushes the calling thread's context, and leaves the thread with none.</summary>
    public static void ReleaseCurrent()
    {
        if (current is not { } context)
            return;
        try
        {
            context.Flush();
        }
        finally
        {
            context.LetGo();
        }
    }

    /// <summary>Makes it the calling thread's, with two surfaces or none. Fails, changing nothing, where another thread has it.</summary>
    /// <exception cref="OutOfMemoryException">The buffers could not follow a resize. The thread is left with no context.</exception>
    public bool TryMakeCurrent(Surface? drawTo, Surface? readFrom)
    {
        if (current == this && drawTo == DrawSurface && readFrom == ReadSurface)
        {
            Flush();
            FollowSizes(exact: false);
            return true;
        }
        current?.Flush();
        if (current != this)
        {
            if (!TryClaim())
                return false;
            current?.LetGo();
        }

        (current, Context.Current) = (this, Gl);
        bool isBound = false;
        try
        {
            Unbind();
            isBound = Bind(drawTo, readFrom);
            return isBound;
        }
        finally
        {
            if (!isBound)
                LetGo();
        }
    }

    /// <summary>
    /// Makes it the calling thread's again, after the runtime has forgotten that thread, which it knew as <paramref name="formerSelf"/>.
    /// Does nothing if another thread has taken or destroyed the context since.
    /// </summary>
    public void Resume(Thread formerSelf)
    {
        lock (Ownership)
        {
            if (owner != formerSelf || IsDestroyed)
                return;
            owner = Thread.CurrentThread;
        }
        (current, Context.Current) = (this, Gl);
    }

    public SurfaceBinding? BindingOf(Surface surface) => draw.Surface == surface ? draw : read.Surface == surface ? read : null;

    /// <summary>Shows front-buffer drawing, as glFlush does.</summary>
    public void Flush()
    {
        Gl.FlushVertices();
        Gl.Framebuffers.ShowFront(wait: false);
    }

    /// <summary>Returns when all drawing is done and on the screen, as glFinish does.</summary>
    public void Finish()
    {
        Gl.FlushVertices();
        FlushCommands.Finish(Gl);
    }

    /// <summary>Lets later commands see what the window system has drawn to the front buffers.</summary>
    public void InvalidateFronts()
    {
        Flush();
        FollowSizes(exact: true);
        DrawSurface?.InvalidateFront();
        ReadSurface?.InvalidateFront();
        Gl.DrawableChanged();
    }

    /// <summary>Takes on the attribute groups in the mask. This context must be current to no thread.</summary>
    public void CopyAttributes(RenderContext source, uint mask)
    {
        if (source == current)
            source.Flush();
        Gl.CopyAttributes(source.Gl, mask);
    }

    /// <summary>Returns when the window system has carried out what the program asked of it, so that we do not overtake that.</summary>
    public virtual void AwaitProgram()
    {
    }

    /// <summary>Takes effect at once, or else when the context stops being current.</summary>
    public void Destroy()
    {
        lock (Ownership)
        {
            if (IsDestroyed)
                return;
            IsDestroyed = true;
            if (IsInUse)
                return;
        }
        Unbind();
        Gl.Dispose();
        OnDisposed();
    }

    /// <summary>Leaves the calling thread, whose context this is, with none. What was drawn to the front buffer is not shown.</summary>
    protected void LetGo()
    {
        (current, Context.Current) = (null, null);
        Unbind();
        lock (Ownership)
        {
            owner = null;
            if (!IsDestroyed)
                return;
        }
        Gl.Dispose();
        OnDisposed();
    }

    protected virtual void OnDisposed()
    {
    }

    private bool TryClaim()
    {
        lock (Ownership)
        {
            if (IsInUse || IsDestroyed)
                return false;
            owner = Thread.CurrentThread;
            return true;
        }
    }

    private bool Bind(Surface? drawTo, Surface? readFrom)
    {
        if (drawTo == null || readFrom == null)
            return true;
        if (!draw.Attach(drawTo) || (readFrom != drawTo && !read.Attach(readFrom)))
            return false;
        FollowSizes(exact: false);
        Gl.Bind(draw, readFrom == drawTo ? draw : read);
        return true;
    }

    private void FollowSizes(bool exact)
    {
        if (draw.Surface != null)
            draw.Follow(exact);
        if (read.Surface != null)
            read.Follow(exact);
    }

    /// <summary>Finishes first: devices keep no order among themselves, and the next context may use the same images.</summary>
    private void Unbind()
    {
        Gl.Bind(null, null);
        Gl.Device.Finish();
        Gl.Programs.ReportStoppedLoops();
        draw.Detach();
        read.Detach();
    }
}
