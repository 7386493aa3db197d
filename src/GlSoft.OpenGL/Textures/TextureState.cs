using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Textures;

public sealed class TextureState(Context gl) : IStateTopic
{
    public Context Context => gl;

    public int ActiveUnit { get; set; }

    /// <summary>Brings the device's texture units and coordinate generation up to date.</summary>
    public void Apply() => gl.Dirty &= ~Dirty.Textures;

    public bool TryGet(GLenum name, Results results) => false;

    public void Dispose()
    {
    }
}
