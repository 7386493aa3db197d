using System.Runtime.CompilerServices;

namespace GlSoft.Renderer.State;

public static class RendererLimits
{
    public const int TextureUnits = 8;
    public const int ShaderTextures = 16;
    public const int GenericAttributes = 16;
    public const int Lights = 8;
    public const int ClipPlanes = 8;
    public const int DrawBuffers = 8;
    public const int Samples = 8;
    public const int TextureLevels = 15;

    /// <summary>The greatest width and height of a target or a viewport.</summary>
    public const int TargetSize = 16384;
    public const int SubpixelBits = 8;
    public const int Anisotropy = 16;
    public const float PointSize = 255;
    public const float LineWidth = 255;
}

/// <summary>One value for each texture unit, light, clip plane or draw buffer.</summary>
[InlineArray(8)]
public struct Eight<T>
{
    private T first;
}

[InlineArray(4)]
public struct Four<T>
{
    private T first;
}
