using System.Diagnostics;
using GlSoft.Demo.Scene;
using GlSoft.Demo.Windows;

namespace GlSoft.Demo;

/// <summary>The scene in motion, until its window is closed or Escape is pressed.</summary>
internal static class Animation
{
    private const int Width = 1280, Height = 720;

    /// <summary>False where no window can be opened.</summary>
    public static bool TryRun()
    {
        using IWindow? window = OperatingSystem.IsWindows() ? GdiWindow.TryOpen(Width, Height) : SdlWindow.TryOpen(Width, Height);
        if (window == null)
            return false;
        Console.WriteLine($"Drawing with {Driver.Renderer}. Escape ends it.");
        var world = new World();
        var clock = Stopwatch.StartNew();
        (int frames, double since) = (0, 0);
        while (window.StaysOpen())
        {
            (int width, int height) = window.Size;
            double now = clock.Elapsed.TotalSeconds;
            world.Draw(width, height, (float)now, Vector2.Zero);
            window.Swap();
            frames++;
            if (now - since < 1)
                continue;
            window.SetTitle($"{Driver.Renderer}: {frames / (now - since):F0} frames a second");
            (frames, since) = (0, now);
        }
        return true;
    }
}
