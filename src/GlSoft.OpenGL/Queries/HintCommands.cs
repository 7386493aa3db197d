using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Queries;

/// <summary>Section 5.6.</summary>
public static class HintCommands
{
    public static void Hint(Context gl, GLenum target, GLenum mode)
    {
        if (!gl.Hints.TrySet(target, mode))
            gl.Fail(GL_INVALID_ENUM, $"target {target} is not a hint, or mode {mode} is not FASTEST, NICEST or DONT_CARE");
    }
}
