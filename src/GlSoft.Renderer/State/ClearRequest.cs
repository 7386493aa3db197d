using System.Numerics;
using GlSoft.Pixels.Images;

namespace GlSoft.Renderer.State;

/// <summary>What a clear writes. A buffer whose mask is empty is left alone.</summary>
public struct ClearRequest
{
    public PixelBox Scissor;
    public ColorMasks ColorMasks;

    /// <summary>Takes the place of the colour masks in a target of colour indices.</summary>
    public byte IndexMask;

    /// <summary>A normalized image gets the nearest colour that it can hold.</summary>
    public Vector4 Color;

    /// <summary>Whether the colour is encoded for the images that hold sRGB colours.</summary>
    public bool ConvertsSrgb;
    public bool ClearsDepth;
    public double Depth;
    public byte StencilMask, Stencil;

    internal readonly bool ClearsColors => ColorMasks != default || IndexMask != 0;
}
