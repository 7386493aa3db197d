using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Transform;

public sealed class MatrixState
{
    public MatrixStack Color { get; } = new(10, Dirty.None);
}
