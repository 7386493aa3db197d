using System.Numerics;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Transform;

/// <summary>TRANSFORM_BIT.</summary>
public struct TransformAttributes()
{
    public GLenum MatrixMode = GL_MODELVIEW;
    public bool Normalizes, RescalesNormals, ClampsDepth;

    /// <summary>IBM_rasterpos_clip: the four sides of the view do not clip the raster position.</summary>
    public bool KeepsRasterPosition;

    /// <summary>A bit for each of <see cref="ClipPlanes"/>, which are in eye space.</summary>
    public byte EnabledClipPlanes;
    public Eight<Vector4> ClipPlanes;
}

/// <summary>VIEWPORT_BIT.</summary>
public struct ViewportAttributes()
{
    public (int X, int Y, int Width, int Height) Rectangle;
    public double Near, Far = 1;
}
