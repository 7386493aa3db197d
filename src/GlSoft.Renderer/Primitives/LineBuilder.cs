using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

/// <summary>
/// Makes primitives of lines (OpenGL 1.5, section 3.4). A plain line is a band between two edges, whose box ends it along its
/// major axis where the diamond-exit rule does.
/// </summary>
internal sealed unsafe class LineBuilder(PrimitiveList list)
{
    /// <summary>Where the next line starts in the stipple pattern. Smooth lines count it in fractions of a pixel.</summary>
    private float counter;

    /// <summary>In whole pixels, as a plain line is drawn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RoundedWidth(in LineState lines) => Math.Max(1, float.ConvertToIntegerNative<int>(Width(lines) + 0.5f));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Width(in LineState lines) => lines.Width < RendererLimits.LineWidth ? lines.Width : RendererLimits.LineWidth;

    public void ResetStipple() => counter = 0;

    public void Add(DrawState* state, Vertex* from, Vertex* to, PrimitiveStyle style)
    {
        ref LineState lines = ref state->Raster->Lines;
        int dx = to->X - from->X, dy = to->Y - from->Y;
        if ((dx | dy) == 0)
            return;

        int width = RoundedWidth(lines), margin = ((width * Subpixels.One) >> 1) + Subpixels.One + Subpixels.Half;
        var box = new PixelBox(
            (Math.Min(from->X, to->X) - margin + Subpixels.Half) >> Subpixels.Bits,
            (Math.Min(from->Y, to->Y) - margin + Subpixels.Half) >> Subpixels.Bits,
            (Math.Max(from->X, to->X) + margin + Subpixels.Half) >> Subpixels.Bits,
            (Math.Max(from->Y, to->Y) + margin + Subpixels.Half) >> Subpixels.Bits);
        float length;
        if (lines.Smooth)
        {
            length = MathF.Sqrt(((float)dx * dx) + ((float)dy * dy)) / Subpixels.One;
        }
        else
        {
            bool isWide = Math.Abs(dx) >= Math.Abs(dy), ascends = (isWide ? dx : dy) > 0;
            int start = Boundary(from, isWide, ascends, width), end = Boundary(to, isWide, ascends, width);
            var (low, high) = ascends ? (start, end) : (end, start);
            box = isWide ? box with { Left = low, Right = high } : box with { Bottom = low, Top = high };
            length = Math.Max(high - low, 0);
        }

        Primitive* line = list.Add(PrimitiveKind.Line, state->Program(FragmentSource.Lines), box.Intersect(state->Bounds), style);
        if (line != null)
        {
            line->A = from;
            line->B = to;
            line->C = from;
            line->Detail = (ushort)float.ConvertToIntegerNative<int>(counter);
        }
        if (lines.Stippled)
            counter = (counter + length) % (16 * Math.Max(1, (int)lines.StippleFactor));
    }

    /// <summary>
    /// The pixel boundary, along the major axis, behind which lie the pixels whose diamonds a line has left on reaching the vertex.
    /// The vertex is nudged to the left, and less so down, as the rule says. The one exception is a line that runs
    /// along a row from or to a diamond's side corner: programs expect (0, 0.5) to (3, 0.5) to be pixels 0 to 2, not -1 to 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Boundary(Vertex* vertex, bool isWide, bool ascends, int width)
    {
        int shift = (width - 1) * Subpixels.Half, x = vertex->X - (isWide ? 0 : shift), y = vertex->Y - (isWide ? shift : 0);
        int column = (x - 1) >> Subpixels.Bits, row = (y - 1) >> Subpixels.Bits;
        int offsetX = x - Subpixels.CenterOf(column), offsetY = y - Subpixels.CenterOf(row);
        bool inDiamond = Math.Abs(offsetX) + Math.Abs(offsetY) - (offsetX > 0 && !(isWide && offsetY == 0) ? 1 : 0) < Subpixels.Half;
        return (isWide ? column : row) + ((inDiamond ? !ascends : (isWide ? offsetX : offsetY) > 0) ? 1 : 0);
    }
}
