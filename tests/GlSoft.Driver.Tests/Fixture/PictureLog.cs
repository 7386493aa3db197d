namespace GlSoft.Driver.Tests.Fixture;

/// <summary>
/// Where GLSOFT_TEST_PICTURES names a file, it gets a digest of each test's last picture, so that builds can be compared.
/// </summary>
internal static class PictureLog
{
    private static readonly string? Path = Environment.GetEnvironmentVariable("GLSOFT_TEST_PICTURES");
    private static readonly Lock Guard = new();

    public static void Add(Type test, DriverContext context)
    {
        if (Path == null)
            return;
        string line = $"{test.FullName} {context.Shown().Digest}\n";
        lock (Guard)
            File.AppendAllText(Path, line);
    }
}
