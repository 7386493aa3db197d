using System.Runtime.CompilerServices;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Primitives;

/// <summary>Says what the state does with a polygon of one winding (OpenGL 2.1, sections 3.5.1, 3.5.4 and 3.5.5).</summary>
internal readonly unsafe struct PolygonSide
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PolygonSide(DrawState* state, bool isClockwise)
    {
        PolygonState* polygons = &state->Raster->Polygons;
        bool isBack = isClockwise != polygons->FrontIsClockwise;
        IsCulled = isBack ? polygons->CullsBack : polygons->CullsFront;
        Mode = isBack ? polygons->BackMode : polygons->FrontMode;
        HasDepthOffset = Mode switch
        {
            PolygonMode.Fill => polygons->OffsetsFill,
            PolygonMode.Line => polygons->OffsetsLines,
            _ => polygons->OffsetsPoints,
        };
        if (isBack)
            Traits = state->HasBackColors ? PrimitiveTraits.BackFacing | PrimitiveTraits.BackColors : PrimitiveTraits.BackFacing;
    }

    public bool IsCulled { get; }

    public bool HasDepthOffset { get; }

    public PolygonMode Mode { get; }

    public PrimitiveTraits Traits { get; }
}

/// <summary>What a polygon passes on to the triangles, lines or points that it is drawn as. Other primitives have the default.</summary>
internal readonly record struct PrimitiveStyle(PrimitiveTraits Traits, float DepthOffset);
