namespace GlSoft.OpenGL.Evaluators;

/// <summary>
/// The weights of a Bézier curve's control points at one place (section 5.1). They are exactly 0 and 1 at both ends, so patches that
/// share an edge meet. A mesh keeps one coordinate for many points, so the last place's weights are kept.
/// </summary>
internal sealed class Bernstein
{
    private float place;
    private int order;

    public float[] OfPoints { get; } = new float[Map.MaxOrder];

    /// <summary>The weights of the differences between neighbouring points, whose sum is the slope.</summary>
    public float[] OfDifferences { get; } = new float[Map.MaxOrder - 1];

    /// <summary>Moves to a place between 0 and 1, and returns the weights of that many points.</summary>
    public ReadOnlySpan<float> At(float t, int points)
    {
        if (t != place || points != order)
            Compute(t, points);
        return OfPoints.AsSpan(0, points);
    }

    private void Compute(float t, int points)
    {
        (place, order) = (t, points);
        float[] weights = OfPoints;
        weights[0] = 1;
        for (int degree = 1; degree < points; degree++)
        {
            float carried = 0;
            for (int i = 0; i < degree; i++)
            {
                float lower = weights[i];
                OfDifferences[i] = lower * degree;
                (weights[i], carried) = (carried + (lower * (1 - t)), lower * t);
            }
            weights[degree] = carried;
        }
    }
}
