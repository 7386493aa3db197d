using System.Text;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Diagnostics;

namespace GlSoft.Windowing;

internal static class ErrorLog
{
    /// <summary>Says why a window system's command failed, where GLSOFT_DEBUG asks for that.</summary>
    public static void Write(string prefix, string command, string reason)
    {
        if (Settings.Debug)
            StandardError.Write(Encoding.UTF8.GetBytes("GlSoft: " + prefix + command + " failed: " + reason + "\n"));
    }
}
