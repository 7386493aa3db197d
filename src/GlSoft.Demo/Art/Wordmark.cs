using static GlSoft.Demo.Art.Paint;

namespace GlSoft.Demo.Art;

/// <summary>The name, written with a round pen. A unit is the height of a capital.</summary>
internal static class Wordmark
{
    public const float Aspect = 2.8f;

    private const float Height = 1.6f, Margin = 0.3f, PenRadius = 0.072f;

    private static readonly Vector2[][] Strokes =
    [
        [.. Arc(0.5f, 0.5f, 0.5f, 0.5f, 48, 360), new(0.58f, 0.5f)],
        [new(1.30f, 1.02f), new(1.30f, 0)],
        [.. Arc(1.90f, 0.75f, 0.28f, 0.25f, 25, 270), .. Arc(1.90f, 0.25f, 0.30f, 0.25f, 90, -160)],
        Arc(2.76f, 0.33f, 0.33f, 0.33f, 0, 360),
        [.. Arc(3.59f, 0.82f, 0.2f, 0.2f, 80, 180), new(3.39f, 0)],
        [new(3.25f, 0.64f), new(3.97f, 0.64f)],
        [new(3.78f, 0.80f), .. Arc(3.96f, 0.18f, 0.18f, 0.18f, 180, 275)],
    ];

    /// <summary>White ink over a soft shadow, with the colour multiplied by the alpha.</summary>
    public static Vector4 At(Vector2 at)
    {
        Vector2 point = (at * new Vector2(Aspect * Height, Height)) - new Vector2(Margin * 0.85f, Margin);
        float ink = Step(PenRadius + 0.012f, PenRadius - 0.012f, ToStrokes(point));
        float shadow = 0.45f * Step(0.21f, 0, ToStrokes(point + new Vector2(-0.01f, 0.03f)));
        return new Vector4(ink, ink, ink, Max(ink, shadow));
    }

    private static Vector2[] Arc(float x, float y, float across, float up, int from, int to) =>
        [.. Enumerable.Range(0, 33).Select(step => float.DegreesToRadians(float.Lerp(from, to, step / 32f)))
            .Select(angle => new Vector2(x + (across * Cos(angle)), y + (up * Sin(angle))))];

    private static float ToStrokes(Vector2 point) =>
        Strokes.Min(stroke => stroke.Zip(stroke.Skip(1), (from, to) => ToSegment(point - from, to - from)).Min());

    private static float ToSegment(Vector2 point, Vector2 segment) =>
        Vector2.Distance(point, segment * Math.Clamp(Vector2.Dot(point, segment) / (segment.LengthSquared() + 1e-9f), 0, 1));
}
