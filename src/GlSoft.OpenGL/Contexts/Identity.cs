using GlSoft.Renderer;
using static GlSoft.Configuration.AsciiText;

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
}
