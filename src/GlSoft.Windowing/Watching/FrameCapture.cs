using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Diagnostics;
using GlSoft.Pixels.Images;

namespace GlSoft.Windowing.Watching;

/// <summary>Saves the frames that the capture setting names. The swaps of all windows are counted together.</summary>
internal static class FrameCapture
{
    private static long frames;

    /// <summary>Counts a swap, and returns its number if it is to be saved.</summary>
    public static long? Count() =>
        Settings.Capture is { } wanted && Interlocked.Increment(ref frames) is var frame && wanted.Contains(frame) ? frame : null;

    public static void Save(long frame, Image image)
    {
        string path = Settings.CaptureFolder + "/glsoft-frame-" + AsciiText.Digits(frame) + ".png";
        using var file = CFile.Open(path, "wb");
        if (!file.Exists || !file.Write(Png.Encode(image)))
            Log.Complain(path + " cannot be written");
    }
}
