using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Feedback;

/// <summary>The render mode, and the two sinks that it chooses between.</summary>
public sealed class FeedbackState(Context gl) : IStateTopic
{
    public GLenum Mode { get; private set; } = GL_RENDER;

    /// <summary>Whether primitives go to selection or feedback, and nothing is drawn or cleared.</summary>
    public bool IsActive => Mode != GL_RENDER;

    public Selection Selection { get; } = new();

    public FeedbackWriter Writer { get; } = new(gl.IsColorIndexed);

    /// <summary>Reports a bitmap or an image at a valid raster position, and says whether that takes the place of drawing it.</summary>
    public bool Captures(GLenum token)
    {
        if (Mode == GL_FEEDBACK)
            Writer.Write(token, gl.Raster.Vertex);
        return IsActive;
    }

    /// <summary>Enters a mode, and returns the count of the one that it leaves.</summary>
    public int Switch(GLenum mode)
    {
        int result = Mode == GL_SELECT ? Selection.Finish() : Mode == GL_FEEDBACK ? Writer.Finish() : 0;
        Mode = mode;
        gl.Device.Sink = mode == GL_SELECT ? Selection : mode == GL_FEEDBACK ? Writer : null;
        gl.Dirty |= Dirty.Raster;
        return result;
    }

    public bool TryGet(GLenum name, Results results)
    {
        switch (name)
        {
            case GL_RENDER_MODE: results.Put(Mode); break;
            case GL_NAME_STACK_DEPTH: results.Put(Selection.Names.Count); break;
            case GL_MAX_NAME_STACK_DEPTH: results.Put(Selection.MaxNameDepth); break;
            case GL_SELECTION_BUFFER_SIZE: results.Put(Selection.Buffer.Size); break;
            case GL_FEEDBACK_BUFFER_SIZE: results.Put(Writer.Buffer.Size); break;
            case GL_FEEDBACK_BUFFER_TYPE: results.Put(Writer.Type); break;
            default: return false;
        }
        return true;
    }
}
