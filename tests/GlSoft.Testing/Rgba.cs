namespace GlSoft.Testing;

/// <summary>A pixel, laid out as RGBA and UNSIGNED_BYTE store it.</summary>
public readonly record struct Rgba(byte R, byte G, byte B, byte A = 255)
{
    public static Rgba Red => new(255, 0, 0);

    public static Rgba Green => new(0, 255, 0);

    public static Rgba Blue => new(0, 0, 255);

    public static Rgba White => new(255, 255, 255);

    public static Rgba Black => new(0, 0, 0);

    /// <summary>The initial clear colour.</summary>
    public static Rgba Transparent => default;

    /// <summary>The largest difference in any channel.</summary>
    public int Distance(Rgba other) =>
        Math.Max(Math.Max(Math.Abs(R - other.R), Math.Abs(G - other.G)), Math.Max(Math.Abs(B - other.B), Math.Abs(A - other.A)));

    public override string ToString() => $"({R}, {G}, {B}, {A})";
}
