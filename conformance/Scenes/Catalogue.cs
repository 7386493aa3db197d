namespace GlSoft.Conformance.Scenes;

/// <param name="Width">Of the window.</param>
/// <param name="Height">Of the window.</param>
/// <param name="Detail">Multiplies the count of primitives.</param>
/// <param name="Seconds">How long frames are timed.</param>
internal sealed record SceneOptions(int Width, int Height, int Detail, double Seconds)
{
    public string[] Arguments => ["--width", $"{Width}", "--height", $"{Height}", "--detail", $"{Detail}", "--seconds", $"{Seconds}"];
}

/// <summary>Draws the frame of that number, all but the swap.</summary>
internal delegate void DrawFrame(int frame);

/// <param name="Name">Starts with its kind.</param>
/// <param name="Goal">How many times llvmpipe's rate it should reach.</param>
/// <param name="Prepare">Sets up a new context's state.</param>
/// <param name="Samples">For each pixel of its window; 0 for a window that is not multisampled.</param>
internal sealed record Scene(string Name, double Goal, Func<SceneOptions, DrawFrame> Prepare, int Samples = 0);

internal static class Catalogue
{
    /// <summary>These are drawn again with four samples, the one count that llvmpipe has. Each has more edges than the last.</summary>
    private static readonly string[] AlsoMultisampled = ["cliff-trilinear", "fill-layers", "cad-list", "lines-wireframe"];

    public static IEnumerable<Scene> All => [.. SingleSampled, .. Multisampled];

    public static IEnumerable<Scene> Multisampled =>
        from name in AlsoMultisampled
        select SingleSampled.Single(scene => scene.Name == name) with { Name = "msaa-" + name, Goal = 2, Samples = 4 };

    private static IEnumerable<Scene> SingleSampled => [.. VideoScenes.All, .. ModelScenes.All, .. InterfaceScenes.All, .. CliffScenes.All];
}
