using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Tiles;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Multisampling;

/// <summary>Trims the coverage of the primitives that three edges and a box cannot describe under multisample rasterisation.</summary>
internal static unsafe class SampleShapes
{
    private interface IShape
    {
        /// <summary>The positions are in pixels from the primitive's vertex A.</summary>
        Vector<int> Contains(Vector<float> x, Vector<float> y);
    }

    /// <summary>A point is a circle (OpenGL 2.1, section 3.3.3).</summary>
    public static void TrimPoint(PrimitiveSetup* setup, CoveredBlocks* covered) =>
        Trim(setup, covered, new Circle(DrawnRadius(setup->Primitive)));

    /// <summary>A sprite is a square. Its vertex A is its lower left corner where it has coordinates, and otherwise its centre.</summary>
    public static void TrimSprite(PrimitiveSetup* setup, CoveredBlocks* covered)
    {
        float radius = DrawnRadius(setup->Primitive);
        float start = setup->Primitive->Kind == PrimitiveKind.Sprite ? 0 : -radius;
        Trim(setup, covered, new Square(start, start + (2 * radius)));
    }

    /// <summary>A line is a rectangle (OpenGL 2.1, section 3.4.4). Its two edges give the sides, and this gives the ends.</summary>
    public static void TrimLine(PrimitiveSetup* setup, CoveredBlocks* covered) => Trim(setup, covered, new LineLength(setup->Primitive));

    /// <summary>A bitmap or an image is drawn once for each group of samples that sees it at the same place.</summary>
    public static void TrimPixelRectangle(PrimitiveSetup* setup, CoveredBlocks* covered)
    {
        ulong ownSamples = setup->Primitive->Program->Samples->Pattern->CoverageOfSamples(setup->Primitive->SampleMask);
        for (nint i = 0; i < covered->Count; i++)
            covered->Coverages[i] &= ownSamples;
    }

    private static float DrawnRadius(Primitive* point) =>
        point->Program->Raster->Points.FadedRadius(point->PointRadiusInSubpixels) / (float)Subpixels.One;

    private static void Trim<TShape>(PrimitiveSetup* setup, CoveredBlocks* covered, TShape shape)
        where TShape : struct, IShape
    {
        SamplePattern* pattern = setup->Primitive->Program->Samples->Pattern;
        Vertex* origin = setup->Primitive->A;
        int tileLeft = Tile.LeftOf(setup->Box.Left), tileBottom = Tile.BottomOf(setup->Box.Bottom);
        Vector2 toFirstPixel = new Vector2(Subpixels.CenterOf(tileLeft) - origin->X, Subpixels.CenterOf(tileBottom) - origin->Y);
        Vector2 toFirstBlock = (toFirstPixel / Subpixels.One) + TileBlocks.CenterOffset;

        nint kept = 0;
        for (nint i = 0; i < covered->Count; i++)
        {
            ushort block = covered->Numbers[i];
            Vector<float> centerX = Lane.All(toFirstBlock.X + TileBlocks.XOf(block));
            Vector<float> centerY = Lane.All(toFirstBlock.Y + TileBlocks.YOf(block));
            ulong inShape = 0;
            for (int sample = 0; sample < pattern->Count; sample++)
            {
                Vector<int> isInside = shape.Contains(centerX + pattern->XInBlock(sample), centerY + pattern->YInBlock(sample));
                inShape |= SamplePattern.CoverageOfSample(Lane.Signs(isInside), sample);
            }

            // A block without coverage is overwritten by the next one.
            ulong coverage = covered->Coverages[i] & inShape;
            covered->Numbers[kept] = block;
            covered->Coverages[kept] = coverage;
            kept += coverage != 0 ? 1 : 0;
        }
        covered->Count = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> IsWithin(Vector<float> value, float start, float end) =>
        Vector.GreaterThanOrEqual(value, Lane.All(start)) & Vector.LessThan(value, Lane.All(end));

    private readonly struct Circle(float radius) : IShape
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<int> Contains(Vector<float> x, Vector<float> y) => Vector.LessThan((x * x) + (y * y), Lane.All(radius * radius));
    }

    private readonly struct Square(float start, float end) : IShape
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<int> Contains(Vector<float> x, Vector<float> y) => IsWithin(x, start, end) & IsWithin(y, start, end);
    }

    /// <summary>What lies between a line's ends, less the pieces of unit length that its stipple leaves out.</summary>
    private readonly struct LineLength : IShape
    {
        private readonly Vector2 direction;
        private readonly float length, stippleCounter;
        private readonly LineState state;

        public LineLength(Primitive* line)
        {
            Vector2 extent = new Vector2(line->B->X - line->A->X, line->B->Y - line->A->Y) / Subpixels.One;
            length = extent.Length();
            direction = extent / length;
            stippleCounter = line->StippleCounter;
            state = line->Program->Raster->Lines;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<int> Contains(Vector<float> x, Vector<float> y)
        {
            Vector<float> distance = (x * direction.X) + (y * direction.Y);
            Vector<int> isBetweenEnds = IsWithin(distance, 0, length);
            return state.Stippled ? isBetweenEnds & Coverage.IsInLineStipple(state, distance, stippleCounter) : isBetweenEnds;
        }
    }
}
