namespace GlSoft.OpenGL.Transform;

/// <summary>VIEWPORT_BIT.</summary>
public struct ViewportAttributes()
{
    public (int X, int Y, int Width, int Height) Rectangle;
    public double Near, Far = 1;
}
