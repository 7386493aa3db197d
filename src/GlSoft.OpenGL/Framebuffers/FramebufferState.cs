using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Pixels.Formats;

namespace GlSoft.OpenGL.Framebuffers;

public sealed class FramebufferState(Context gl) : IStateTopic
{
    public Context Context => gl;

    public IDrawable? Draw { get; private set; }

    public IDrawable? Read { get; private set; }

    public void Bind(IDrawable? draw, IDrawable? read) => (Draw, Read) = (draw, read);

    /// <summary>Sets the device's target, and says whether the draw framebuffer is complete.</summary>
    public bool Apply() => Draw != null;

    /// <summary>All of the read framebuffer's colours, depths or stencil indices, once the draws to them are done.</summary>
    public bool TryRead(PixelKind kind, out PixelView view)
    {
        view = Read == null ? default : PixelView.Of(Read.Front(gl.Device), BaseFormat.Rgba);
        return (view.Exists && kind == PixelKind.Color) || gl.Refuse(GL_INVALID_OPERATION, "there is no such buffer to read");
    }

    /// <summary>Detaches an object that is being deleted from the bound framebuffers.</summary>
    public void Detach(NamedObject deleted) => gl.Dirty |= deleted.Name != 0 ? Dirty.Framebuffer : Dirty.None;

    /// <summary>Lets the drawables take on their windows' sizes.</summary>
    public void FollowSize()
    {
        if (Draw != null && Draw.FollowSize(gl.Device))
            gl.DrawableChanged();
    }

    /// <summary>Shows what has been drawn to the front buffer since the last call.</summary>
    public void ShowFront(bool wait) => Draw?.ShowFront(gl.Device, wait);

    public bool TryGet(GLenum name, Results results) => false;

    public void Dispose()
    {
    }
}
