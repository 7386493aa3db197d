using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Fragments;

/// <summary>COLOR_BUFFER_BIT, but for the draw buffers and the colour clamps. Its colours are kept unclamped.</summary>
public struct ColorBufferAttributes()
{
    public bool TestsAlpha, AppliesColorLogicOp, AppliesIndexLogicOp, ConvertsSrgb;

    /// <summary>Bit n is set where draw buffer n blends.</summary>
    public byte BlendingBuffers;
    public bool Dithers = true;
    public Comparison AlphaTest = Comparison.Always;
    public float AlphaReference;
    public BlendFunction BlendColor = BlendFunction.Replace;
    public BlendFunction BlendAlpha = BlendFunction.Replace;
    public Vector4 BlendConstant;

    /// <summary>EXT_blend_logic_op: the blend equation is LOGIC_OP.</summary>
    public bool BlendsByLogicOp;
    public LogicOp LogicOp = LogicOp.Copy;
    public ColorMasks ColorMasks = new(ColorChannels.All);
    public uint IndexMask = uint.MaxValue;
    public Vector4 ClearColor;
    public float ClearIndex;
}

/// <summary>DEPTH_BUFFER_BIT.</summary>
public struct DepthAttributes()
{
    public bool Tests;
    public bool Writes = true;
    public Comparison Test = Comparison.Less;
    public double Clear = 1;
}

/// <summary>STENCIL_BUFFER_BIT. Clears and stencil images use the front write mask.</summary>
public struct StencilAttributes()
{
    public bool Tests, TwoSided, BackIsActive;
    public StencilSide Front = new(), Back = new();

    /// <summary>EXT_stencil_two_side has a back side of its own, which takes the other's place while it is enabled.</summary>
    public StencilSide TwoSidedBack = new();
    public int Clear;

    /// <summary>The side that queries see (EXT_stencil_two_side).</summary>
    [UnscopedRef]
    public ref StencilSide Active => ref BackIsActive ? ref TwoSidedBack : ref Front;
}

/// <summary>The values as they were given; only their low bits matter to a stencil buffer.</summary>
public struct StencilSide()
{
    public Comparison Test = Comparison.Always;
    public int Reference;
    public uint ValueMask = uint.MaxValue, WriteMask = uint.MaxValue;
    public StencilOp Fail, DepthFail, Pass;
}

/// <summary>SCISSOR_BIT.</summary>
public struct ScissorAttributes
{
    public bool Tests;
    public (int X, int Y, int Width, int Height) Rectangle;

    /// <summary>The pixels that may be written: all of them while the test is off.</summary>
    public readonly PixelBox Box =>
        Tests ? PixelBox.FromSize(Rectangle.X, Rectangle.Y, Rectangle.Width, Rectangle.Height) : PixelBox.Everything;
}

/// <summary>FOG_BIT.</summary>
public struct FogAttributes()
{
    public bool Enabled, SumsColors, UsesCoordinate;
    public FogMode Mode = FogMode.Exponential;
    public FogDistance EyeDistance = FogDistance.EyePlaneAbsolute;
    public float Density = 1, Start, End = 1, Index;
    public Vector4 Color;

    public readonly FogDistance Distance => UsesCoordinate ? FogDistance.FogCoordinate : EyeDistance;
}

/// <summary>MULTISAMPLE_BIT. It has no effect unless the draw framebuffer has samples.</summary>
public struct MultisampleAttributes()
{
    public bool Enabled = true;
    public bool AlphaToCoverage, AlphaToOne, AppliesCoverage, InvertsCoverage;
    public float Coverage = 1;
}
