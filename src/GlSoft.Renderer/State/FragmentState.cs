using System.Numerics;
using GlSoft.Pixels.Images;

namespace GlSoft.Renderer.State;

/// <summary>What happens to a fragment after texturing. The tests of a buffer that the target lacks are skipped.</summary>
public struct FragmentState
{
    /// <summary>Whether colours are clamped to [0, 1] at each vertex, after lighting or the vertex shader.</summary>
    public bool ClampsVertexColors;

    /// <summary>Whether colours are clamped to [0, 1] at each step of texturing, the colour sum and fog, or after a shader.</summary>
    public bool ClampsFragmentColors;

    /// <summary>Adds the secondary colour after texturing. Lighting with separate specular needs this too.</summary>
    public bool SumsColors;
    public FogState Fog;

    /// <summary><see cref="PixelBox.Everything"/> where there is no scissor test.</summary>
    public PixelBox Scissor;
    public MultisampleState Multisample;

    /// <summary><see cref="Comparison.Always"/> where there is no alpha test.</summary>
    public Comparison AlphaTest;
    public float AlphaReference;
    public bool TestsStencil;
    public StencilFace FrontStencil, BackStencil;

    /// <summary>Depth is written only while it is tested.</summary>
    public bool TestsDepth, WritesDepth;
    public Comparison DepthTest;
    public BlendState Blend;

    /// <summary>Whether the images that hold sRGB colours are decoded for blending, and get encoded colours.</summary>
    public bool ConvertsSrgb;

    /// <summary>Bit n is set where draw buffer n has the logic operation, which takes the place of blending.</summary>
    public byte LogicOpBuffers;
    public LogicOp LogicOp;
    public ColorMasks ColorMasks;

    /// <summary>The bits that are written to a target of colour indices.</summary>
    public byte IndexMask;

    /// <summary>Counts the fragments that pass the depth test, where it exists.</summary>
    public SampleCounter Counter;
}

/// <summary>The multisample fragment operations. They apply only where <see cref="RasterState.IsMultisampled"/>.</summary>
public struct MultisampleState
{
    public bool AlphaToCoverage, AlphaToOne;
    public bool AppliesCoverage, InvertsCoverage;

    /// <summary>The fraction of each pixel's samples that may be drawn, in [0, 1].</summary>
    public float Coverage;
}

/// <summary>In OpenGL's order, which gives a bit each to less (1), equal (2) and greater (4).</summary>
public enum Comparison : byte
{
    Never,
    Less,
    Equal,
    LessOrEqual,
    Greater,
    NotEqual,
    GreaterOrEqual,
    Always,
}

public struct FogState
{
    public FogMode Mode;
    public FogDistance Distance;
    public float Density, Start, End;

    /// <summary>For a target of colour indices, X is the fog's index divided by 255.</summary>
    public Vector4 Color;
}

public enum FogMode : byte
{
    None,
    Linear,
    Exponential,
    ExponentialSquared,
}

public enum FogDistance : byte
{
    EyePlaneAbsolute,
    EyePlane,
    EyeRadial,
    FogCoordinate,
}

public struct StencilFace
{
    public Comparison Test;
    public byte Reference, ValueMask, WriteMask;
    public StencilOp Fail, DepthFail, Pass;
}

public enum StencilOp : byte
{
    Keep,
    Zero,
    Replace,
    Increment,
    Decrement,
    Invert,
    IncrementWrap,
    DecrementWrap,
}
