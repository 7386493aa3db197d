using System.Text;
using GlSoft.OpenGL.Diagnostics;
using GlSoft.Shaders;

namespace GlSoft.OpenGL.Programs;

/// <summary>What the user's settings ask of the shader back end.</summary>
internal static class KernelSettings
{
    private static int dumped;

    public static KernelOptions Options => new(Settings.Jit, Settings.DumpsShaders ? Dump : null);

    private static void Dump(string listing)
    {
        int number = Interlocked.Increment(ref dumped);
        StandardError.Write(Encoding.UTF8.GetBytes($"GlSoft: kernel {number}\n{listing}\n"));
    }
}
