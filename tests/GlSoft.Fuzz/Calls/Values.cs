namespace GlSoft.Fuzz.Calls;

/// <summary>Random numbers that are mostly sensible, and now and then at an edge.</summary>
internal static class Values
{
    private static readonly long[] EdgeIntegers =
    [
        -1, -2, -4, -1000, 255, 256, 2048, 2049, 16384, 16386, 16387, 32767, 32768, 65535, 65536, 1 << 24, 1 << 30,
        int.MaxValue - 1, int.MaxValue, int.MinValue, int.MinValue + 1,
    ];

    private static readonly double[] EdgeReals =
    [
        double.NaN, double.PositiveInfinity, double.NegativeInfinity, float.MaxValue, float.MinValue, 1e-42, -1e-42, 1e-20, -0.0,
        1e5, -1e5, 1e10, -1e10, 1e20, 1e300, int.MaxValue, int.MinValue,
    ];

    public static T Pick<T>(this Random random, IReadOnlyList<T> options) => options[random.Next(options.Count)];

    public static long Integer(this Random random) => random.Next(16) switch
    {
        0 => random.Pick(EdgeIntegers),
        < 4 => 1 << random.Next(7),
        < 7 => random.Next(40),
        _ => random.Next(5),
    };

    /// <param name="random">The source.</param>
    /// <param name="edgesOneIn">How rare an edge is.</param>
    public static double Real(this Random random, int edgesOneIn = 16) =>
        random.Next(edgesOneIn) == 0 ? random.Pick(EdgeReals) : random.Next(8) switch
        {
            0 => random.Next(-2, 5),
            1 => random.Next(40),
            _ => Math.Round((random.NextDouble() * 2.6) - 1.2, 2),
        };
}
