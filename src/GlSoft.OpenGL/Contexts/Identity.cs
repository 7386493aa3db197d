using GlSoft.Renderer;

namespace GlSoft.OpenGL.Contexts;

/// <summary>What the driver says that it is.</summary>
public static class Identity
{
    public const string Vendor = "GlSoft";
    public const string Release = "0.1.0";

    public static (int Major, int Minor) Version => Settings.Version ?? (1, 1);

    public static string Renderer =>
        $"GlSoft ({(uint)Device.VectorBits}-bit vectors, {(uint)Settings.Threads} {(Settings.Threads == 1 ? "thread" : "threads")})";
}
