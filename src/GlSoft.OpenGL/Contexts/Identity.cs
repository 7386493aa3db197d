using GlSoft.Renderer;
using static GlSoft.Configuration.AsciiText;

namespace GlSoft.OpenGL.Contexts;

/// <summary>What the driver says that it is, in every context.</summary>
public static class Identity
{
    public const string Vendor = "GlSoft";
    public const string Release = "0.1.0";

    public static string Renderer =>
        "GlSoft (" + Digits(Device.VectorBits) + "-bit vectors, " + Digits(Settings.Threads)
        + (Settings.Threads == 1 ? " thread)" : " threads)");
}
