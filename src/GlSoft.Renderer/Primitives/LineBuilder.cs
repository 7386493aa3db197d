using GlSoft.Pixels.Images;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

/// <summary>
/// Makes primitives of lines (OpenGL 2.1, section 3.4). A line is rasterised as the band between two parallel edges. For a line that
/// is neither antialiased nor multisampled, the box cuts the band off along the major axis, where the <see cref="DiamondExitRule"/> says.
/// </summary>
internal sealed unsafe class LineBuilder(PrimitiveList list)
{
    private const int StipplePatternBits = 16;

    /// <summary>Where the next line starts in the stipple pattern. Antialiased lines advance it by fractions of a pixel.</summary>
    private float stippleCounter;

    public void ResetStipple() => stippleCounter = 0;

    public void Add(DrawState* state, Vertex* from, Vertex* to, PrimitiveStyle style)
    {
        ref LineState lines = ref state->Raster->Lines;
        int dx = to->X - from->X, dy = to->Y - from->Y;
        if (dx == 0 && dy == 0)
            return;

        int width = lines.RoundedWidth;
        PixelBox box = GenerousBox(from, to, width);
        float length;
        if (lines.Smooth || state->Raster->IsMultisampled)
        {
            length = MathF.Sqrt(((float)dx * dx) + ((float)dy * dy)) / Subpixels.One;
        }
        else
        {
            var rule = new DiamondExitRule(dx, dy, width);
            int start = rule.BoundaryAt(from), end = rule.BoundaryAt(to);
            int low = rule.Ascends ? start : end;
            int high = rule.Ascends ? end : start;
            box = rule.IsXMajor ? box with { Left = low, Right = high } : box with { Bottom = low, Top = high };
            length = Math.Max(high - low, 0);
        }

        Primitive* line = list.Add(PrimitiveKind.Line, state->Program(FragmentSource.Lines), box.Intersect(state->Bounds), style);
        if (line != null)
        {
            line->A = from;
            line->B = to;
            line->C = from;
            line->StippleCounter = float.ConvertToIntegerNative<int>(stippleCounter);
        }
        if (lines.Stippled)
            stippleCounter = (stippleCounter + length) % (StipplePatternBits * Math.Max(1, (int)lines.StippleFactor));
    }

    /// <summary>Returns a box that reaches past the ends by half the width, and by a pixel and a half for antialiasing.</summary>
    private static PixelBox GenerousBox(Vertex* from, Vertex* to, int width)
    {
        int margin = (width * Subpixels.Half) + Subpixels.One + Subpixels.Half;
        return new PixelBox(
            Subpixels.NearestPixelBoundary(Math.Min(from->X, to->X) - margin),
            Subpixels.NearestPixelBoundary(Math.Min(from->Y, to->Y) - margin),
            Subpixels.NearestPixelBoundary(Math.Max(from->X, to->X) + margin),
            Subpixels.NearestPixelBoundary(Math.Max(from->Y, to->Y) + margin));
    }
}
