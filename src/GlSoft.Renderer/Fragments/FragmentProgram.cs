using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Fragments;

/// <summary>The fragment state of a draw, compiled: how its primitives are rasterised, and the stages that follow.</summary>
internal unsafe struct FragmentProgram
{
    /// <summary>The list ends with a stage that has no function.</summary>
    public Stage* Stages;
    public RasterState* Raster;

    /// <summary>Null for fixed function.</summary>
    public BoundShader* Shader;

    /// <summary>Null unless the target is multisampled.</summary>
    public SampleProgram* Samples;

    /// <summary>Null unless the <see cref="Blitter"/> can do the stages' work.</summary>
    public BlitterSetup* Blitter;

    /// <summary>Null unless the <see cref="SolidFiller"/> can do the stages' work.</summary>
    public SolidFillerSetup* SolidFiller;

    /// <summary>See <see cref="IDepthFormat.ResolvableDifference"/>.</summary>
    public delegate*<float, float> ResolvableDepth;

    /// <summary>The first colour image, only for prefetching. The stage that writes it has its own <see cref="ColorOutput"/>.</summary>
    public ImageSlice Color;

    /// <summary>The version of <see cref="Rasterizer.Scan"/> for the depth format and <see cref="EarlyDepth"/>.</summary>
    public delegate*<FragmentProgram*, PrimitiveSetup*, StripRanges*, Strip*, ushort*, int> Rasterize;
    public ImageSlice Depth;
    public RangeTest DepthComparison;

    /// <summary>The range that window z is clamped to.</summary>
    public float NearestDepth, FarthestDepth;
    public VertexLayout Layout;
    public EarlyDepth EarlyDepth;
    public CoverageNeeds Coverage;

    /// <summary>False where no stage reads the vertices' attributes.</summary>
    public bool ReadsAttributes;

    /// <summary>Whether each fragment that the rasteriser passes replaces its pixel's whole colour, and does nothing else.</summary>
    public bool IsOpaque;

    /// <summary>Whether stages use depth or stencil, or count samples. Then they must see every fragment, and in its turn.</summary>
    public bool TestsInStages;

    /// <summary>Whether the stages clamp colours to [0, 1]. Colour indices are never clamped.</summary>
    public bool ClampsColors;

    /// <summary>Whether the vertices' colours are interpolated as <see cref="ByteGradient"/>s.</summary>
    public bool HasByteColors;
    public bool HasStages, IsFlatShaded;
}

/// <summary>One step of a program, which is run over a whole batch. The function decides what the other fields mean.</summary>
internal unsafe struct Stage
{
    public delegate*<Batch*, Stage*, void> Run;
    public void* Data;

    /// <summary>The arrays of colours that the stage writes and reads.</summary>
    public ColorSlot Target, A, B, C, D;

    /// <summary>The vertex attribute that the stage reads, or another small number.</summary>
    public byte Argument;
}

/// <summary>What decides, beyond its edges, which pixels a primitive covers.</summary>
[Flags]
internal enum CoverageNeeds : byte
{
    None = 0,
    Smooth = 1,
    Stipple = 2,
}
