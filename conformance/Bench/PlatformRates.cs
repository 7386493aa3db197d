using System.Diagnostics;
using System.Runtime.InteropServices;
using static GlSoft.Conformance.Scenes.Gl;

namespace GlSoft.Conformance.Bench;

/// <summary>Fill and triangle rates of each platform's build. All draw the same through OSMesa, so no window system plays a part.</summary>
internal static unsafe class PlatformRates
{
    private const int Size = 1024, Layers = 16, Cells = 256;

    public static bool Compare(Driver linux)
    {
        bool holds = Report("linux-x64", linux.Run(["dotnet", typeof(PlatformRates).Assembly.Location, "rates"]));
        foreach (string arch in (string[])["x64", "x86"])
        {
            string program = $"{Repository.Root}/artifacts/bin/GlSoft.Conformance/release_win-{arch}/GlSoft.Conformance.exe";
            Driver wine = linux.With(("LD_LIBRARY_PATH", null));
            holds &= Report($"win-{arch}", wine.Run([$"{Repository.Root}/tests/wine/run.sh", arch, program, "rates"], seconds: 600));
        }
        return holds;
    }

    /// <summary>Measures in this process, with the build of its own platform.</summary>
    public static void Print()
    {
        bool isWindows = OperatingSystem.IsWindows();
        string platform = !isWindows ? "linux-x64" : Environment.Is64BitProcess ? "win-x64" : "win-x86";
        nint library = NativeLibrary.Load(isWindows ? Path.Combine(Repository.Root, "dist", platform, "opengl32.dll") : "libGL.so.1");
        NativeLibrary.SetDllImportResolver(typeof(PlatformRates).Assembly, (_, _, _) => library);
        var find = (delegate* unmanaged<nint, nint>)NativeLibrary.GetExport(
            library, isWindows ? "wglGetProcAddress" : "OSMesaGetProcAddress");
        nint context = ((delegate* unmanaged<int, nint, nint>)find(Marshal.StringToCoTaskMemUTF8("OSMesaCreateContext")))(GL_RGBA, 0);
        var makeCurrent = (delegate* unmanaged<nint, void*, int, int, int, byte>)find(Marshal.StringToCoTaskMemUTF8("OSMesaMakeCurrent"));
        byte* picture = (byte*)NativeMemory.AllocZeroed(4 * Size * Size);
        makeCurrent(context, picture, GL_UNSIGNED_BYTE, Size, Size);

        // Small smooth-shaded triangles first, then layers that are textured bilinearly and blended, so that none can be skipped.
        double triangles = 2.0 * Cells * Cells * FramesPerSecond(Grid(Cells), 1);
        byte[] shaded = new ReadOnlySpan<byte>(picture, 4 * Size * Size).ToArray();
        byte[] texels = new byte[4 * 256 * 256];
        new Random(1).NextBytes(texels);
        fixed (byte* image = texels)
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, image);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glEnable(GL_TEXTURE_2D);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        double pixels = (double)Size * Size * Layers * FramesPerSecond(Grid(1), Layers);
        var textured = new ReadOnlySpan<byte>(picture, shaded.Length);
        if (glGetError() != GL_NO_ERROR || !shaded.AsSpan().ContainsAnyExcept((byte)0) || shaded.SequenceEqual(textured))
            throw new HarnessException("the calls that were timed drew nothing, or made an error");
        Console.WriteLine($"{platform,-10} {pixels / 1e6,8:F1} Mpixel/s {triangles / 1e6,8:F2} Mtriangle/s");
    }

    private static bool Report(string platform, Outcome outcome)
    {
        string remark = outcome.Errors.Contains("QEMU", StringComparison.Ordinal) ? "  (under QEMU, which emulates the processor)" : "";
        Console.WriteLine(outcome.Succeeded ? outcome.Output.TrimEnd() + remark : $"{platform,-10} FAILED: {outcome.Said}");
        return outcome.Succeeded;
    }

    /// <summary>A list that covers the picture with so many squares a side.</summary>
    private static uint Grid(int cells)
    {
        uint list = glGenLists(1);
        glNewList(list, GL_COMPILE);
        for (int y = 0; y < cells; y++)
        {
            glBegin(GL_TRIANGLE_STRIP);
            for (int corner = 0; corner < 2 * (cells + 1); corner++)
            {
                (float s, float t) = ((float)(corner / 2) / cells, (float)(y + (corner % 2)) / cells);
                glColor4ub((byte)(255 * s), (byte)(255 * t), 255, 255);
                glTexCoord2f(3 * s, 3 * t);
                glVertex2f((2 * s) - 1, (2 * t) - 1);
            }
            glEnd();
        }
        glEndList();
        return list;
    }

    /// <summary>By the quickest frame in a second.</summary>
    private static double FramesPerSecond(uint list, int calls)
    {
        double best = 0;
        for (var total = Stopwatch.StartNew(); total.Elapsed.TotalSeconds < 1;)
        {
            var frame = Stopwatch.StartNew();
            for (int call = 0; call < calls; call++)
                glCallList(list);
            glFinish();
            best = Math.Max(best, 1 / frame.Elapsed.TotalSeconds);
        }
        return best;
    }
}
