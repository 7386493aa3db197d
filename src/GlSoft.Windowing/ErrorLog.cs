using GlSoft.OpenGL.Diagnostics;

namespace GlSoft.Windowing;

internal static class ErrorLog
{
    /// <summary>Says why a window system's command failed, where GLSOFT_DEBUG asks for that.</summary>
    public static void Write(string prefix, string command, string reason)
    {
        if (Log.IsOn)
            Log.Write(prefix + command + " failed: " + reason);
    }
}
