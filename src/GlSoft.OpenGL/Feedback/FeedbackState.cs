namespace GlSoft.OpenGL.Feedback;

public sealed class FeedbackState
{
    public GLenum Mode { get; private set; } = GL_RENDER;

    /// <summary>Whether primitives go to selection or feedback, and nothing is drawn or cleared.</summary>
    public bool IsActive => Mode != GL_RENDER;

    /// <summary>Reports a bitmap or an image at a valid raster position, and says whether that takes the place of drawing it.</summary>
    public bool Captures(GLenum token) => IsActive && token != GL_NONE;
}
