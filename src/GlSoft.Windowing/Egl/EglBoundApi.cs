using GlSoft.Windowing.X11;

namespace GlSoft.Windowing.Egl;

/// <summary>
/// The calling thread's rendering API (EGL 1.5, section 3.7). A fork resets thread-static fields, so the thread that last bound OpenGL is
/// also noted in the <see cref="Inheritance"/>. If that thread forks, it still has OpenGL bound in the child.
/// </summary>
internal static class EglBoundApi
{
    [ThreadStatic]
    private static bool? isOpenGL;

    public static bool IsOpenGL
    {
        get => isOpenGL ?? IsParentsBoundThread;
        set
        {
            if (value || IsOpenGL)
                Inheritance.Kept.ThreadWithOpenGLBound = value ? Libc.pthread_self() : 0;
            isOpenGL = value;
        }
    }

    private static bool IsParentsBoundThread => Inheritance.FromParent.ThreadWithOpenGLBound == Libc.pthread_self();
}
