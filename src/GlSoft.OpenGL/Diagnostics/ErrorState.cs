namespace GlSoft.OpenGL.Diagnostics;

public sealed class ErrorState
{
    private GLenum first;

    public void Record(GLenum error)
    {
        if (first == GL_NO_ERROR)
            first = error;
    }
}
