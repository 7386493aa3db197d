using System.Runtime.CompilerServices;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

/// <summary>
/// Decides where a line that is not antialiased begins and ends (OpenGL 2.1, section 3.4.1). Each pixel has a diamond that joins
/// the middles of its sides, and a line draws the pixels whose diamonds it leaves.
/// </summary>
/// <param name="dx">The line's extent in x, in subpixels.</param>
/// <param name="dy">Its extent in y.</param>
/// <param name="width">Its width in whole pixels.</param>
internal readonly unsafe struct DiamondExitRule(int dx, int dy, int width)
{
    public bool IsXMajor { get; } = Math.Abs(dx) >= Math.Abs(dy);

    /// <summary>Tells whether the line runs towards greater coordinates along its major axis.</summary>
    public bool Ascends { get; } = (Math.Abs(dx) >= Math.Abs(dy) ? dx : dy) > 0;

    /// <summary>
    /// Returns where an end point cuts the major axis, as a boundary between pixels: boundary n lies between pixels n - 1 and n.
    /// At that point the line has left the diamonds on one side of the boundary, and none on the other. So the line's pixels are those
    /// between the boundaries of its two ends.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BoundaryAt(Vertex* end)
    {
        // A wide line is a thin one that is moved along the minor axis and then repeated (OpenGL 2.1, section 3.4.2).
        int shift = (width - 1) * Subpixels.Half;
        int x = IsXMajor ? end->X : end->X - shift;
        int y = IsXMajor ? end->Y - shift : end->Y;

        // The specification breaks ties by moving the point left by a tiny e and down by e squared. A point on the side of a pixel
        // therefore belongs to the pixel to its left or below it.
        int column = Subpixels.PixelOf(x - 1), row = Subpixels.PixelOf(y - 1);
        int offsetX = x - Subpixels.CenterOf(column), offsetY = y - Subpixels.CenterOf(row);

        // Moving left takes a point on the right half of a diamond's outline inside it. There is one exception that programs rely on:
        // a line along a row from (0, 0.5) to (3, 0.5) must be pixels 0 to 2, and not -1 to 1.
        bool isNudgedInwards = offsetX > 0 && !(IsXMajor && offsetY == 0);

        // A diamond is the points whose Manhattan distance from the pixel's centre is less than half a pixel.
        int distance = Math.Abs(offsetX) + Math.Abs(offsetY) - (isNudgedInwards ? 1 : 0);
        bool isInDiamond = distance < Subpixels.Half;

        // A diamond that holds the point has not been left, so its pixel lies ahead of the boundary in the direction of travel.
        // For a point outside the diamond, the boundary is the side of the pixel that is nearer to the point.
        int offsetAlongMajorAxis = IsXMajor ? offsetX : offsetY;
        bool isBoundaryOnHighSide = isInDiamond ? !Ascends : offsetAlongMajorAxis > 0;
        return (IsXMajor ? column : row) + (isBoundaryOnHighSide ? 1 : 0);
    }
}
