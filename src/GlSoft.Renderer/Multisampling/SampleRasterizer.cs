using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// Finds the samples that a primitive covers in a tile. It first classifies blocks as outside the primitive, inside it, or
/// crossed by an edge. Only the last are tested sample by sample, with the same exact edges and fill rule as pixel centres.
/// </summary>
internal static unsafe class SampleRasterizer
{
    /// <summary>Block numbers are stored eight at a time, so each list needs this much more room than it has blocks.</summary>
    public const int ListSlack = 8;

    /// <summary>For each mask of lanes, the indices of its set bits, in order. It turns a mask into a list without a branch.</summary>
    private static readonly Vector128<ushort>* PackedLanes = MakePackedLanes();

    /// <summary>Lists the blocks that have any sample covered. The list needs room for every block of a tile, and its slack.</summary>
    public static void Scan(PrimitiveSetup* setup, SampleProgram* program, CoveredBlocks* covered)
    {
        ushort* crossed = stackalloc ushort[TileBlocks.MostCount + ListSlack];
        nint crossedCount = ClassifyBlocks(setup, covered, crossed);
        for (nint i = 0, count = covered->Count; i < count; i++)
            covered->Coverages[i] = program->AllowedCoverage;
        AddCrossedBlocks(setup, program, crossed, crossedCount, covered);
    }

    /// <summary>Lists the blocks that are wholly inside as covered, and returns how many others may be partly inside.</summary>
    private static nint ClassifyBlocks(PrimitiveSetup* setup, CoveredBlocks* inside, ushort* crossed)
    {
        PixelBox box = setup->Box, blocks = TileBlocks.Around(box);
        Vector128<ushort>* packedLanes = PackedLanes;
        ushort* insideEnd = inside->Numbers, crossedEnd = crossed;

        // Each lane looks at one block, so a vector looks at part of a row of blocks.
        for (int x = blocks.Left; x < blocks.Right; x += Lane.Count * PixelBlock.Width)
        {
            Vector<int> lefts = Lane.All(x) + (Vector<int>.Indices * PixelBlock.Width);
            Vector<int> leftMargins = lefts - Lane.All(box.Left);
            Vector<int> rightMargins = Lane.All(box.Right - PixelBlock.Width) - lefts;

            // These masks have a bit for each block of the row. Sign bits stand in for comparisons.
            int touchingBox = Lane.Signs(lefts - Lane.All(box.Right));
            int withinBox = ~Lane.Signs(leftMargins | rightMargins);

            // The edges' origin is at OriginX on the box's lowest row.
            Vector<int> fromOrigin = lefts - Lane.All(setup->OriginX);
            int bottomFromOrigin = blocks.Bottom - box.Bottom;
            var edgeAB = new EdgeOverBlocks(setup->EdgeAB, fromOrigin, bottomFromOrigin);
            var edgeBC = new EdgeOverBlocks(setup->EdgeBC, fromOrigin, bottomFromOrigin);
            var edgeCA = new EdgeOverBlocks(setup->EdgeCA, fromOrigin, bottomFromOrigin);
            var leftmostBlock = Vector128.Create((ushort)TileBlocks.NumberAt(x, blocks.Bottom));
            for (int y = blocks.Bottom; y < blocks.Top; y += PixelBlock.Height)
            {
                // The bitwise OR of several values is negative if any of them is.
                int touched = touchingBox & ~Lane.Signs(edgeAB.Greatest | edgeBC.Greatest | edgeCA.Greatest);
                int fullyCovered = touched & withinBox & ~Lane.Signs(edgeAB.Least | edgeBC.Least | edgeCA.Least);
                bool isRowCutByBox = ((y - box.Bottom) | (box.Top - PixelBlock.Height - y)) < 0;
                fullyCovered = isRowCutByBox ? 0 : fullyCovered;
                int crossedByEdge = touched & ~fullyCovered;

                // All eight numbers are stored, but the end of each list moves past only those that count.
                (leftmostBlock + packedLanes[fullyCovered]).Store(insideEnd);
                insideEnd += BitOperations.PopCount((uint)fullyCovered);
                (leftmostBlock + packedLanes[crossedByEdge]).Store(crossedEnd);
                crossedEnd += BitOperations.PopCount((uint)crossedByEdge);

                edgeAB.StepUp();
                edgeBC.StepUp();
                edgeCA.StepUp();
                leftmostBlock += Vector128.Create((ushort)TileBlocks.PerRow);
            }
        }
        inside->Count = (nint)(insideEnd - inside->Numbers);
        return (nint)(crossedEnd - crossed);
    }

    private static void AddCrossedBlocks(PrimitiveSetup* setup, SampleProgram* program, ushort* crossed, nint count, CoveredBlocks* covered)
    {
        const int MostSamples = RendererLimits.Samples;
        SamplePattern* pattern = program->Pattern;
        int* stepsAB = stackalloc int[3 * MostSamples];
        int* stepsBC = stepsAB + MostSamples, stepsCA = stepsBC + MostSamples;
        FindStepsToSamples(setup->EdgeAB, pattern, stepsAB);
        FindStepsToSamples(setup->EdgeBC, pattern, stepsBC);
        FindStepsToSamples(setup->EdgeCA, pattern, stepsCA);

        // From here on, positions count from the tile's lower left corner.
        int tileLeft = Tile.LeftOf(setup->Box.Left), tileBottom = Tile.BottomOf(setup->Box.Bottom);
        PixelBox box = PixelBox.FromSize(setup->Box.Left - tileLeft, setup->Box.Bottom - tileBottom, setup->Box.Width, setup->Box.Height);
        int originX = setup->OriginX - tileLeft;
        Vector<int> atCornerAB = AtTileCorner(setup->EdgeAB, originX, box.Bottom);
        Vector<int> atCornerBC = AtTileCorner(setup->EdgeBC, originX, box.Bottom);
        Vector<int> atCornerCA = AtTileCorner(setup->EdgeCA, originX, box.Bottom);

        ushort* numbers = covered->Numbers;
        ulong* coverages = covered->Coverages;
        nint kept = covered->Count;
        for (nint i = 0; i < count; i++)
        {
            int x = TileBlocks.XOf(crossed[i]), y = TileBlocks.YOf(crossed[i]);
            Vector<int> edgeAB = atCornerAB + Lane.All((setup->EdgeAB.PerX * x) + (setup->EdgeAB.PerY * y));
            Vector<int> edgeBC = atCornerBC + Lane.All((setup->EdgeBC.PerX * x) + (setup->EdgeBC.PerY * y));
            Vector<int> edgeCA = atCornerCA + Lane.All((setup->EdgeCA.PerX * x) + (setup->EdgeCA.PerY * y));
            Vector<int> outsideBox = TileBlocks.NegativeOutside(box, x, y);

            // The last sample comes first, so that the shifts leave sample 0 in the lowest byte.
            ulong missed = 0;
            for (int sample = pattern->Count - 1; sample >= 0; sample--)
            {
                Vector<int> outside = outsideBox
                    | (edgeAB + Lane.All(stepsAB[sample]))
                    | (edgeBC + Lane.All(stepsBC[sample]))
                    | (edgeCA + Lane.All(stepsCA[sample]));
                missed = (missed << SamplePattern.BitsPerSample) | (uint)Lane.Signs(outside);
            }

            // A block without coverage is overwritten by the next one.
            ulong coverage = program->AllowedCoverage & ~missed;
            numbers[kept] = crossed[i];
            coverages[kept] = coverage;
            kept += coverage != 0 ? 1 : 0;
        }
        covered->Count = kept;
    }

    /// <summary>Finds what must be added to an edge's value at a pixel's centre to give its value at each sample.</summary>
    /// <remarks>The offsets are in subpixels. The edge's fraction is added before rounding down, so each sample's sign is exact.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FindStepsToSamples(in Edge edge, SamplePattern* pattern, int* steps)
    {
        for (int sample = 0; sample < pattern->Count; sample += Lane.Count)
        {
            Vector<int> acrossX = Vector.Load(pattern->OffsetX + sample) * edge.PerX;
            Vector<int> acrossY = Vector.Load(pattern->OffsetY + sample) * edge.PerY;
            Vector<int> exactStep = Lane.All(edge.Fraction) + acrossX + acrossY;
            (exactStep >> Subpixels.Bits).Store(steps + sample);
        }
    }

    /// <summary>Returns an edge's values in the tile's first block. They may overflow, but sums inside the box come out true.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> AtTileCorner(in Edge edge, int originX, int originY) =>
        Lane.All(edge.AtOrigin - (edge.PerX * originX) - (edge.PerY * originY)) + PixelBlock.Ramp(edge.PerX, edge.PerY);

    private static Vector128<ushort>* MakePackedLanes()
    {
        int masks = 1 << Lane.Count;
        var table = (Vector128<ushort>*)NativeHeap.Allocate((nuint)(masks * sizeof(Vector128<ushort>)), zeroed: true);
        for (int mask = 0; mask < masks; mask++)
        {
            var lanes = (ushort*)(table + mask);
            foreach (int lane in SetBits.In((uint)mask))
                *lanes++ = (ushort)lane;
        }
        return table;
    }

    /// <summary>Bounds on an edge function over all samples of a block, for a row of blocks that moves upwards.</summary>
    private struct EdgeOverBlocks
    {
        /// <summary>The upper bound, which is negative where the whole block is outside the edge.</summary>
        public Vector<int> Greatest;

        private readonly Vector<int> spread, step;

        /// <summary>Starts at the blocks whose lower left pixels are at (right, up) from the edge's origin.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public EdgeOverBlocks(in Edge edge, Vector<int> right, int up)
        {
            // A sample is less than half a pixel from its pixel's centre each way.
            int toSample = (int.Abs(edge.PerX) + int.Abs(edge.PerY) + 1) >> 1;
            int acrossBlock = (int.Abs(edge.PerX) * (PixelBlock.Width - 1)) + (int.Abs(edge.PerY) * (PixelBlock.Height - 1));
            int toGreatestPixel = edge.MaxWithin(PixelBlock.Width - 1, PixelBlock.Height - 1) - edge.AtOrigin;
            Greatest = edge.At(right, up) + Lane.All(toGreatestPixel + toSample);
            spread = Lane.All(acrossBlock + (2 * toSample));
            step = Lane.All(edge.PerY * PixelBlock.Height);
        }

        /// <summary>The lower bound, which is negative where any of the block may be outside the edge.</summary>
        public readonly Vector<int> Least
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Greatest - spread;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void StepUp() => Greatest += step;
    }
}
