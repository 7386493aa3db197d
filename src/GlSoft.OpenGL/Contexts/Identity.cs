using GlSoft.Renderer;

namespace GlSoft.OpenGL.Contexts;

/// <summary>What the driver says that it is.</summary>
public static class Identity
{
    public const string Vendor = "GlSoft";
    public const string Release = "0.1.0";

    public static (int Major, int Minor) Version => Settings.Version ?? Offered.Version;

    public static string VersionText => Digits(Version.Major) + "." + Digits(Version.Minor) + " GlSoft " + Release;

    public static string Renderer =>
        "GlSoft (" + Digits(Device.VectorBits) + "-bit vectors, " + Digits(Settings.Threads)
        + (Settings.Threads == 1 ? " thread)" : " threads)");

    /// <summary>The library's own formatting would bring cultures with it.</summary>
    private static string Digits(int number) => (number >= 10 ? Digits(number / 10) : "") + (char)('0' + (number % 10));
}
