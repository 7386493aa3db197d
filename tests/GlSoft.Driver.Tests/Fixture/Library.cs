using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace GlSoft.Driver.Tests.Fixture;

/// <summary>The built library that the tests load: the file that GLSOFT_TEST_LIBRARY names, or else the one a program would get.</summary>
public static unsafe class Library
{
    public const string Variable = "GLSOFT_TEST_LIBRARY";

    private static readonly ConcurrentDictionary<string, nint> Found = new();
    private static readonly Lazy<nint> Loaded = new(() => NativeLibrary.Load(Path));

    /// <summary>This platform's folder of dist.</summary>
    public static string Folder { get; } = System.IO.Path.Combine(
        Repository.Root, "dist", !OperatingSystem.IsWindows() ? "linux-x64" : Environment.Is64BitProcess ? "win-x64" : "win-x86");

    public static string LinuxBaseline => $"{Folder}/libGL.so.1";

    public static string LinuxAvx2 => $"{Folder}/glibc-hwcaps/x86-64-v3/libGL.so.1";

    public static string Path => Environment.GetEnvironmentVariable(Variable)
        ?? (OperatingSystem.IsWindows() ? $"{Folder}\\opengl32.dll" : Vector256.IsHardwareAccelerated ? LinuxAvx2 : LinuxBaseline);

    public static nint Handle => Loaded.Value;

    /// <summary>Silk.NET's bindings. They hold no context of their own: each call goes to the thread's current one.</summary>
    public static GL Bindings { get; } = GL.GetApi(
        name => Find(name) is not 0 and var found ? found : throw new EntryPointNotFoundException(name));

    /// <summary>A function's address, or 0.</summary>
    public static nint Find(string name) => Found.GetOrAdd(name, _ => FindExport(name) is not 0 and var export ? export : Ask(name));

    /// <summary>Only what the library exports as a symbol.</summary>
    public static nint FindExport(string name) => NativeLibrary.TryGetExport(Handle, name, out nint address) ? address : 0;

    /// <summary>Only what the library's own lookup gives.</summary>
    public static nint Ask(string name)
    {
        nint lookup = FindExport(OperatingSystem.IsWindows() ? "wglGetProcAddress" : "OSMesaGetProcAddress");
        fixed (byte* text = Encoding.ASCII.GetBytes(name + "\0"))
            return ((delegate* unmanaged<byte*, nint>)lookup)(text);
    }
}
