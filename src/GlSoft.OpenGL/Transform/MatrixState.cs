using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Transform;

public sealed class MatrixState
{
    public MatrixStack ModelView { get; } = new(32, Dirty.Transform);

    public MatrixStack Color { get; } = new(10, Dirty.None);
}
