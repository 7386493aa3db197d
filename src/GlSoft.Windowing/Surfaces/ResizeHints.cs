namespace GlSoft.Windowing.Surfaces;

/// <summary>
/// Decides when a window's exact size is worth a round trip. A program can hear of a resize just before we do, and may draw
/// only once for it; the sign of that is a viewport that it has not used at the present size.
/// </summary>
internal sealed class ResizeHints
{
    private const int MostRoundTripsInAFrame = 4;

    private readonly (int Right, int Top)[] seen = new (int, int)[16];
    private int next;
    private int roundTrips;
    private bool hasAsked;

    public bool SuggestResize((int X, int Y, int Width, int Height) viewport, int width, int height)
    {
        (int Right, int Top) corner = (viewport.X + viewport.Width, viewport.Y + viewport.Height);
        bool isInset = (viewport.X, viewport.Y) != (0, 0) && corner.Right <= width && corner.Top <= height;
        if (corner == (width, height) || isInset || roundTrips == MostRoundTripsInAFrame)
            return false;
        foreach ((int, int) earlier in seen)
        {
            if (earlier == corner)
                return false;
        }
        seen[next = (next + 1) % seen.Length] = corner;
        roundTrips++;
        return true;
    }

    /// <summary>True once in a frame: even news that has already arrived costs a system call to read.</summary>
    public bool IsFirstInFrame() => !hasAsked && (hasAsked = true);

    public void NextFrame() => (roundTrips, hasAsked) = (0, false);

    public void Forget()
    {
        seen.AsSpan().Clear();
        roundTrips = 0;
    }
}
