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
internal sealed record Scene(string Name, double Goal, Func<SceneOptions, DrawFrame> Prepare);

internal static class Catalogue
{
    public static IEnumerable<Scene> All =>
        [.. VideoScenes.All, .. ModelScenes.All, .. InterfaceScenes.All, .. CliffScenes.All];
}
