using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Lists;

public sealed class ListState(Context gl) : IStateTopic
{
    public Context Context => gl;

    public bool TryGet(GLenum name, Results results) => false;

    public void Dispose()
    {
    }
}
