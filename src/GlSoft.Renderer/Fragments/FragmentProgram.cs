using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Fragments;

/// <summary>Fragment state, compiled: what the rasteriser does about depth, and the stages that follow it.</summary>
internal unsafe struct FragmentProgram
{
    /// <summary>The largest depth. Window z is scaled by it from the vertex stage on.</summary>
    public const float DepthOne = (1 << 24) - 1;

    /// <summary>Ends with a stage that has no function.</summary>
    public Stage* Stages;
    public RasterState* Raster;

    /// <summary>Null for fixed function.</summary>
    public BoundShader* Shader;

    /// <summary>Each is null unless the program is no more than that.</summary>
    public Blit* Blit;
    public SolidFill* SolidFill;
    public Surface Depth;

    /// <summary>Only for prefetching. The last stage has its own description of what it writes.</summary>
    public Surface Color;
    public RangeTest DepthTest;
    public float NearestDepth, FarthestDepth;
    public EarlyDepth EarlyDepth;
    public VertexLayout Layout;
    public CoverageNeeds Coverage;

    /// <summary>False where no stage reads the vertices' attributes.</summary>
    public bool ReadsAttributes;

    /// <summary>Whether each fragment that the scanner passes replaces its pixel's whole colour, and does nothing else.</summary>
    public bool IsOpaque;

    /// <summary>Whether stages use depth or stencil, or count samples, and so must see every fragment and in its turn.</summary>
    public bool TestsInStages;
    public bool HasStages, HasByteColors, IsFlatShaded;
}

/// <summary>One step of a program, run over a whole batch. What the operands and the data mean is up to the function.</summary>
internal unsafe struct Stage
{
    public delegate*<Batch*, Stage*, void> Run;
    public void* Data;
    public ColorSlot Target, A, B, C, D;

    /// <summary>The vertex attribute that the stage reads, or a small number of its own.</summary>
    public byte Argument;
}

internal enum EarlyDepth : byte
{
    None,

    /// <summary>Drops the fragments that fail, or that are sure to fail a later stage's test.</summary>
    Test,

    /// <summary>Does the whole depth test.</summary>
    TestAndWrite,
}

/// <summary>What decides, beyond its edges, which pixels a primitive covers.</summary>
[Flags]
internal enum CoverageNeeds : byte
{
    None = 0,
    Smooth = 1,
    Stipple = 2,
}
