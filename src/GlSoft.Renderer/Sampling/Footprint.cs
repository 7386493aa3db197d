using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// The texels round one block's coordinates, for <see cref="FloatFilter"/>. Each axis holds offsets in bytes, so a texel's address
/// is the sum of one from each. A tap is one of the four texels within a slice, numbered from the lower left to the upper right.
/// </summary>
internal unsafe struct Footprint
{
    public TexelAxis X, Y, Z;

    /// <summary>Finds the footprints of consecutive blocks. The third axis is filled in only for a volume.</summary>
    public static void Locate(FilterPass* pass, nint firstBlock, Footprint* footprints, nint count)
    {
        // A line's second axis is located too, and stays in its one row.
        for (int axis = 0; axis < Math.Max(2, (int)pass->Texture->Axes); axis++)
            LocateAxis(pass, axis, firstBlock, footprints, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<int> OffsetOf(int tap) => (tap % 2 == 0 ? X.First : X.Second) + (tap < 2 ? Y.First : Y.Second);

    /// <summary>Returns the lanes in which the border colour stands in for a tap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<int> IsOutside(int tap) =>
        (tap % 2 == 0 ? X.FirstIsOutside : X.SecondIsOutside) | (tap < 2 ? Y.FirstIsOutside : Y.SecondIsOutside);

    private static void LocateAxis(FilterPass* pass, int axis, nint firstBlock, Footprint* footprints, nint count)
    {
        BoundTexture* texture = pass->Texture;
        var coordinates = axis == 0 ? pass->S : axis == 1 ? pass->T : pass->R;
        var rule = new AxisRule(texture->WrapOf(axis), pass->Filter, texture->Border);
        bool needsRepeating = texture->RepeatsPowersOfTwo && axis < 2;
        bool countsTexels = texture->Shape == TextureShape.Rectangle;
        bool hasOneLevel = pass->HasOneLevel, isLinear = pass->Filter == Filter.Linear;
        Vector<float> size = default;
        Vector<int> stride = default;
        for (nint i = 0; i < count; i++)
        {
            nint block = firstBlock + i;
            if (i == 0 || !hasOneLevel)
            {
                MipLevel* first = pass->FirstQuadLevel(block), last = pass->LastQuadLevel(block);
                size = PixelBlock.JoinQuads(first->SizeAlong(axis), last->SizeAlong(axis));
                stride = axis < texture->Axes ? MipLevel.JoinQuads(first->BytesAlong(axis), last->BytesAlong(axis)) : default;
            }
            Vector<float> coordinate = needsRepeating ? coordinates[block] - Lane.Floor(coordinates[block]) : coordinates[block];
            TexelAxis located = rule.Locate(countsTexels ? coordinate : coordinate * size, size);
            CheckBounds(pass, axis, block, located);
            TexelAxis* result = &footprints[i].X + axis;
            result->First = located.First * stride;
            result->FirstIsOutside = located.FirstIsOutside;
            if (isLinear)
            {
                result->Second = located.Second * stride;
                result->SecondIsOutside = located.SecondIsOutside;
                result->SecondWeight = located.SecondWeight;
            }
        }
    }

    [Conditional("DEBUG")]
    private static void CheckBounds(FilterPass* pass, int axis, nint block, in TexelAxis located)
    {
        for (int lane = 0; lane < Lane.Count && axis < pass->Texture->Axes; lane++)
        {
            MipLevel* level = pass->LevelOfLane(block, lane);
            float size = level->SizeAlong(axis) + (2 * pass->Texture->Border);
            Debug.Assert(level - pass->Texture->Levels < pass->Texture->LevelCount);
            Debug.Assert((uint)located.First[lane] < size && (uint)located.Second[lane] < size);
        }
    }
}
