using System.Numerics;
using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Fragments;
using GlSoft.OpenGL.Framebuffers.Objects;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Framebuffers;

/// <summary>The framebuffers that a context draws to and reads from.</summary>
public sealed class FramebufferState : IStateTopic, IDisposable
{
    public const int ColorAttachments = 8;
    public const int DrawBuffers = RendererLimits.DrawBuffers;

    internal Renderbuffer? BoundRenderbuffer;
    internal Vector4 AccumulationClear;

    private readonly Context gl;
    private readonly FramebufferReader reader = new();
    private Framebuffer draw, read;
    private DrawTarget target;
    private int requestedSamples;
    private bool frontAwaitsShowing;

    public FramebufferState(Context gl)
    {
        this.gl = gl;
        (draw = DrawWindow = new WindowFramebuffer(gl)).Retain();
        (read = ReadWindow = new WindowFramebuffer(gl)).Retain();
    }

    internal Framebuffer Draw => draw;

    internal Framebuffer Read => read;

    internal WindowFramebuffer DrawWindow { get; }

    internal WindowFramebuffer ReadWindow { get; }

    /// <summary>The draw framebuffer's buffers, as of the last <see cref="Apply"/>. The device keeps their images alive.</summary>
    internal ref readonly DrawTarget Target => ref target;

    /// <summary><see cref="Framebuffer.DrawsFixedPoint"/> of the draw framebuffer, as of the last <see cref="Apply"/>.</summary>
    internal bool TargetIsFixedPoint { get; private set; } = true;

    /// <summary>CLAMP_VERTEX_COLOR, with FIXED_ONLY resolved for the framebuffer that is bound now.</summary>
    internal bool ClampsVertexColors => ResolveForDrawing(gl.Fragments.Clamps.Vertex);

    /// <summary>The same for CLAMP_FRAGMENT_COLOR.</summary>
    internal bool ClampsFragmentColors => ResolveForDrawing(gl.Fragments.Clamps.Fragment);

    /// <summary>CLAMP_READ_COLOR, with FIXED_ONLY resolved for the read buffer.</summary>
    internal bool ClampsReadColors => ColorClamps.Applies(gl.Fragments.Clamps.Read, !read.FormatOf(read.ReadBuffer).IsFloat);

    /// <summary>The pixels of <see cref="Target"/> that pass the scissor test.</summary>
    internal PixelBox WritableBox => Target.Bounds.Intersect(gl.Scissor.Box);

    /// <summary>
    /// How many samples each take their own pixel of a bitmap or an image, or zero where those cover whole pixels. A program that never
    /// asked for samples has not placed its text with them in mind, and it would come out blurred.
    /// </summary>
    internal int PixelRectangleSamples => gl.Multisample.Enabled ? requestedSamples : 0;

    internal bool HasAccumulation => draw == DrawWindow && DrawWindow.Drawable is { Format.HasAccumulation: true };

    /// <summary>Whether the front buffer may hold drawing that has not been shown.</summary>
    public bool FrontAwaitsShowing => frontAwaitsShowing;

    internal NameTable<FramebufferObject> Names => gl.Shared.Names<FramebufferObject>(ObjectKind.Framebuffer);

    internal NameTable<Renderbuffer> RenderbufferNames => gl.Shared.Names<Renderbuffer>(ObjectKind.Renderbuffer);

    public void Bind(IDrawable? draw, IDrawable? read)
    {
        (DrawWindow.Drawable, ReadWindow.Drawable) = (draw, read);
        frontAwaitsShowing = false;

        // The old drawable's memory may go at once.
        target = default;
        gl.Device.SetTarget(default);
    }

    /// <summary>Sets the device's target, and says whether the draw framebuffer is complete. It may make more state dirty.</summary>
    public bool Apply()
    {
        bool isComplete = draw.Status == GL_FRAMEBUFFER_COMPLETE;
        DrawTarget next = isComplete ? new DrawTarget(draw) : default;
        gl.Device.SetTarget(next.ForDevice);
        target = next;
        requestedSamples = isComplete ? draw.RequestedSamples : 0;
        if (TargetIsFixedPoint != draw.DrawsFixedPoint)
        {
            TargetIsFixedPoint = !TargetIsFixedPoint;
            gl.Dirty |= ColorClamps.Dependents;
        }
        frontAwaitsShowing |= draw == DrawWindow && target.Includes(BufferPoint.Front);
        return isComplete;
    }

    /// <summary>
    /// All of the read framebuffer's colours (or colour indices), depths or stencil indices, once the draws to them are done.
    /// The view lasts while the caller holds the share group's lock. Depth and stencil together need a depth buffer and a stencil
    /// buffer; where those are two images, the view is of a copy that lasts until the next call. Only the wanted
    /// pixels are sure to be up to date.
    /// </summary>
    public bool TryRead(PixelKind kind, PixelBox wanted, out PixelView view) => reader.TryRead(gl, read, kind, wanted, out view);

    /// <summary>Detaches a texture or a renderbuffer that is being deleted from the bound framebuffers.</summary>
    public void Detach(NamedObject deleted)
    {
        lock (gl.Shared.Lock)
        {
            if ((draw as FramebufferObject)?.Detach(deleted) == true | (read as FramebufferObject)?.Detach(deleted) == true)
                gl.Shared.NoteChange();
        }
    }

    /// <summary>Lets the drawables take on their windows' sizes.</summary>
    public void FollowSize()
    {
        if (draw == DrawWindow && DrawWindow.Drawable?.FollowSize(gl.Device) == true)
            gl.DrawableChanged();
        if (read == ReadWindow && ReadWindow.Drawable != DrawWindow.Drawable)
            ReadWindow.Drawable?.FollowSize(gl.Device);
    }

    /// <summary>Shows what has been drawn to the front buffer since the last call.</summary>
    public void ShowFront(bool wait)
    {
        if (!frontAwaitsShowing)
            return;

        // The next draw applies the framebuffer again, and so notes whether it goes to the front.
        frontAwaitsShowing = false;
        gl.Dirty |= Dirty.Framebuffer;
        DrawWindow.Drawable?.ShowFront(gl.Device, wait);
    }

    /// <summary>Returns when the frames that have been swapped are in their window.</summary>
    public void WaitUntilShown() => DrawWindow.Drawable?.WaitUntilShown(gl.Device);

    /// <summary>For a window system whose drawables, not its contexts, decide which buffer is drawn to and read at first.</summary>
    public void SelectWindowBuffers(GLenum buffer)
    {
        (DrawWindow.DrawBuffers, ReadWindow.ReadBuffer) = (Framebuffer.Only(buffer), buffer);
        gl.Dirty |= Dirty.Framebuffer;
    }

    public bool TryGet(GLenum name, Results results) => FramebufferValues.TryGet(gl, name, results);

    public SavedAttributes CreateSavedAttributes() => new SavedFramebufferAttributes();

    public void Dispose()
    {
        BindDraw(null);
        BindRead(null);
        NamedObject.Assign(ref BoundRenderbuffer, null);
        reader.Dispose();
    }

    /// <summary>Null means the window system's.</summary>
    internal void BindDraw(FramebufferObject? framebuffer)
    {
        Framebuffer next = (Framebuffer?)framebuffer ?? DrawWindow;
        if (next != draw)
            gl.Dirty |= Dirty.Framebuffer;
        NamedObject.Assign(ref draw, next);
    }

    internal void BindRead(FramebufferObject? framebuffer) => NamedObject.Assign(ref read, (Framebuffer?)framebuffer ?? ReadWindow);

    /// <summary>The arguments are ones that the bound framebuffers offer.</summary>
    internal void SelectBuffers(Eight<GLenum> drawBuffers, GLenum readBuffer)
    {
        bool changesDraw = !Bits.AreSame(drawBuffers, draw.DrawBuffers), changesRead = readBuffer != read.ReadBuffer;
        (draw.DrawBuffers, read.ReadBuffer) = (drawBuffers, readBuffer);

        // An object's completeness depends on both, and other contexts may have it bound.
        if ((changesDraw && draw != DrawWindow) || (changesRead && read != ReadWindow))
            gl.Shared.NoteChange();
        else if (changesDraw)
            gl.Dirty |= Dirty.Framebuffer;
    }

    /// <summary>
    /// A colour of the state, such as the fog's, as queries and shaders see it. It is stored as it was given, and clamped while
    /// fragment colours are (ARB_color_buffer_float, section 6.1.2).
    /// </summary>
    internal Vector4 ClampLikeFragments(Vector4 color)
    {
        Vector4 clamped = Clamp.ToUnit(color);
        return clamped == color || ClampsFragmentColors ? clamped : color;
    }

    private bool ResolveForDrawing(GLenum clamp) => clamp == GL_FIXED_ONLY ? draw.DrawsFixedPoint : clamp == GL_TRUE;
}
