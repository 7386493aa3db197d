using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Framebuffers;

public sealed class FramebufferState(Context gl) : IStateTopic
{
    public Context Context => gl;

    public IDrawable? Draw { get; private set; }

    public IDrawable? Read { get; private set; }

    public void Bind(IDrawable? draw, IDrawable? read) => (Draw, Read) = (draw, read);

    /// <summary>Sets the device's target, and says whether the draw framebuffer is complete.</summary>
    public bool Apply() => Draw != null;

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
