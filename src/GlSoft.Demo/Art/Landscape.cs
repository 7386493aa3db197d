using static GlSoft.Demo.Art.Paint;

namespace GlSoft.Demo.Art;

/// <summary>A sunset behind mountains, over a marble floor.</summary>
internal static class Landscape
{
    /// <summary>The side of a pair of floor tiles.</summary>
    public const float TilePeriod = 3.2f;

    public static Vector3 Sun { get; } = Vector3.Normalize(new Vector3(-0.37f, 0.10f, -0.92f));

    /// <summary>What is seen in a direction from a little above the floor.</summary>
    public static Vector3 Around(Vector3 direction)
    {
        direction = Vector3.Normalize(direction);
        Vector3 sky = Sky(direction with { Y = Abs(direction.Y) });
        if (direction.Y >= 0)
            return sky;
        Vector2 spot = new Vector2(direction.X, direction.Z) * (2 / (-direction.Y * TilePeriod));
        return Vector3.Lerp(sky, Marble(spot), Opacity(-direction.Y));
    }

    /// <summary>How much of the floor is its own colour and not a reflection, by the sine of the angle that it is seen at.</summary>
    public static float Opacity(float sine) => 0.86f * Step(0, 1, 1 - Pow(1 - sine, 5));

    /// <summary>Two tiles by two in a unit square, which repeats.</summary>
    public static Vector3 Marble(Vector2 at)
    {
        at -= new Vector2(Floor(at.X), Floor(at.Y));
        bool isLight = at.X < 0.5f == at.Y < 0.5f;
        float vein = Pow(1 - Abs(Sin((at.X * 9) + (at.Y * 14) + (Noise(at * 7, 5) * 11))), 5);
        Vector3 stone = isLight
            ? Vector3.Lerp(new Vector3(0.80f, 0.66f, 0.62f), new Vector3(0.56f, 0.44f, 0.47f), vein)
            : Vector3.Lerp(new Vector3(0.05f, 0.05f, 0.11f), new Vector3(0.20f, 0.18f, 0.28f), vein);
        float toJoint = 0.25f - Max(Abs((at.X % 0.5f) - 0.25f), Abs((at.Y % 0.5f) - 0.25f));
        return Vector3.Lerp(new Vector3(0.62f, 0.42f, 0.18f), stone, Step(0.002f, 0.005f, toJoint));
    }

    private static Vector3 Sky(Vector3 direction)
    {
        float height = direction.Y, toSun = Vector3.Distance(direction, Sun);
        Vector3 haze = Vector3.Lerp(new Vector3(1.00f, 0.62f, 0.30f), new Vector3(0.86f, 0.48f, 0.50f), Step(0, 1.3f, toSun));
        Vector3 color = Vector3.Lerp(haze, new Vector3(0.42f, 0.33f, 0.60f), Step(-0.02f, 0.26f, height));
        color = Vector3.Lerp(color, new Vector3(0.10f, 0.22f, 0.54f), Step(0.12f, 0.50f, height));
        color = Vector3.Lerp(color, new Vector3(0.62f, 0.80f, 1), Step(0.50f, 1.05f, height));
        color += new Vector3(1.0f, 0.40f, 0.22f) * ((0.5f * Exp(-toSun * 5)) + (0.7f * Exp(-toSun * 20)));

        float cloud = Noise(new Vector2(direction.X * 1.1f, direction.Z * 1.7f) / (height + 0.10f), 6);
        Vector3 lit = Vector3.Lerp(new Vector3(1.05f, 0.80f, 0.52f), new Vector3(0.98f, 0.60f, 0.58f), Step(0.1f, 0.9f, toSun));
        Vector3 cloudColor = Vector3.Lerp(lit, new Vector3(0.33f, 0.24f, 0.44f), Step(0.55f, 0.78f, cloud));
        color = Vector3.Lerp(color, cloudColor, 0.9f * Step(0.49f, 0.62f, cloud) * Step(0.05f, 0.20f, height));
        color = Vector3.Lerp(color, new Vector3(1, 0.95f, 0.80f), Step(0.027f, 0.021f, toSun));
        return height > 0.16f ? color : Mountains(direction, color, haze);
    }

    /// <summary>Three ridges, each nearer and darker than the last.</summary>
    private static Vector3 Mountains(Vector3 direction, Vector3 color, Vector3 haze)
    {
        var bearing = Vector2.Normalize(new Vector2(direction.X, direction.Z));
        for (int ridge = 0; ridge < 3; ridge++)
        {
            float rough = Noise((bearing * (4.5f + ridge)) + new Vector2(31 * ridge, 8), 6);
            float top = (0.19f - (0.05f * ridge)) * rough * rough * 1.25f;
            Vector3 rock = Vector3.Lerp(haze, new Vector3(0.13f, 0.10f, 0.27f), 0.38f + (0.24f * ridge));
            rock = Vector3.Lerp(rock, haze, 0.30f * Step(top, -0.01f, direction.Y));
            color = Vector3.Lerp(color, rock, Step(top + 0.001f, top - 0.001f, direction.Y));
        }
        return color;
    }
}
