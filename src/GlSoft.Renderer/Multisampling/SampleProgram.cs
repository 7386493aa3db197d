using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Multisampling;

/// <summary>What a <see cref="FragmentProgram"/> needs besides, where its target is multisampled.</summary>
internal unsafe struct SampleProgram
{
    /// <summary>Where coverage and depth are computed. While MULTISAMPLE is disabled, that is each pixel's centre.</summary>
    public SamplePattern* Pattern;

    /// <summary>The coverage that SAMPLE_COVERAGE lets through.</summary>
    public ulong AllowedCoverage;
    public SampleStore Depth;
    public Comparison DepthComparison;

    /// <summary>Null where the rasteriser does no depth test.</summary>
    public delegate*<PrimitiveSetup*, CoveredBlocks*, void> TestDepth;

    /// <summary>Null where a primitive's edges and its box say all about its coverage.</summary>
    public delegate*<PrimitiveSetup*, CoveredBlocks*, void> Trim;
}

/// <summary>The blocks of a tile in which a primitive covers any sample, in no particular order.</summary>
internal unsafe struct CoveredBlocks
{
    /// <summary>Their <see cref="TileBlocks"/> numbers.</summary>
    public ushort* Numbers;

    /// <summary>Their coverage, as <see cref="SamplePattern"/> describes it.</summary>
    public ulong* Coverages;
    public nint Count;
}
