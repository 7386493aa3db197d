using System.Runtime.InteropServices;
using System.Text;

namespace GlSoft.Demo;

/// <summary>The library: on Linux whichever libGL.so.1 the loader finds, and on Windows the opengl32.dll beside the demo.</summary>
internal static unsafe class Driver
{
    private const string LinuxName = "libGL.so.1";

    private static readonly nint Library = NativeLibrary.Load(
        OperatingSystem.IsWindows() ? Path.Combine(AppContext.BaseDirectory, "opengl32.dll") : LinuxName);

    public static string Renderer => Marshal.PtrToStringUTF8((nint)glGetString(GL_RENDERER)) ?? "";

    /// <summary>The bindings name the Linux library, so this comes before their first use.</summary>
    public static void Load()
    {
        nint library = Library;
        NativeLibrary.SetDllImportResolver(typeof(Driver).Assembly, (name, _, _) => name == LinuxName ? library : 0);
    }

    /// <summary>For the functions that opengl32.dll does not export.</summary>
    public static nint Find(string name)
    {
        nint lookup = NativeLibrary.GetExport(Library, OperatingSystem.IsWindows() ? "wglGetProcAddress" : "OSMesaGetProcAddress");
        fixed (byte* text = Encoding.ASCII.GetBytes(name + "\0"))
            return ((delegate* unmanaged<byte*, nint>)lookup)(text);
    }
}
