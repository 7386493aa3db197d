using System.Runtime.CompilerServices;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Multisampling;

/// <summary>A primitive's window z over the blocks of one tile.</summary>
internal readonly unsafe struct PrimitiveDepth
{
    public readonly FragmentProgram* Program;
    public readonly SampleProgram* Samples;

    private readonly Planes* planes;

    /// <summary>From the primitive's reference pixel to the tile's lower left pixel.</summary>
    private readonly int toTileX, toTileY;

    /// <summary>No sample of a block needs clamping if the z at the block's centre lies between these.</summary>
    private readonly float nearestCenter, farthestCenter;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PrimitiveDepth(PrimitiveSetup* setup)
    {
        Program = setup->Primitive->Program;
        Samples = Program->Samples;
        planes = &setup->Planes;
        toTileX = Tile.LeftOf(setup->Box.Left) - setup->ReferenceX;
        toTileY = Tile.BottomOf(setup->Box.Bottom) - setup->ReferenceY;

        // A sloped plane's margin also covers the rounding of evaluating it.
        float reach = DepthPlane.MaxDeviation(planes->PerX.X, planes->PerY.X);
        float margin = reach == 0 ? 0 : reach + Depth24.ResolvableDifference(1);
        nearestCenter = Program->NearestDepth + margin;
        farthestCenter = Program->FarthestDepth - margin;

        // While MULTISAMPLE is disabled, a sloped primitive's depths are steps, one for each pixel, and never a plane.
        if (Samples->Pattern->IsAtCenters && reach != 0)
            nearestCenter = float.PositiveInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DepthPlane PlaneOver(int block) =>
        DepthPlane.Of(*planes, toTileX + TileBlocks.XOf(block), toTileY + TileBlocks.YOf(block));

    /// <summary>Tells whether the primitive's depths in a block are just what the plane gives, so that it can stand for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanStoreAsPlane(in DepthPlane plane) => plane.AtCenter >= nearestCenter && plane.AtCenter <= farthestCenter;
}
