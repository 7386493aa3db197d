using System.Text;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.Windowing.X11;

internal static unsafe class ErrorLog
{
    private const int StandardError = 2;

    /// <summary>Says why a GLX or EGL command failed, where GLSOFT_DEBUG asks for that.</summary>
    public static void Write(string prefix, string command, string reason)
    {
        if (!Settings.Debug)
            return;
        byte[] line = Encoding.UTF8.GetBytes("GlSoft: " + prefix + command + ": " + reason + "\n");
        fixed (byte* bytes = line)
            _ = Libc.write(StandardError, bytes, (nuint)line.Length);
    }
}
