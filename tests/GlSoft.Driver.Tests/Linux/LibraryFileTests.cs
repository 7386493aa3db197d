using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text.RegularExpressions;

namespace GlSoft.Driver.Tests.Linux;

/// <summary>The files of dist/linux-x64, and how they behave as guests in a process.</summary>
public sealed partial class LibraryFileTests
{
    private static readonly string[] Names = ["libGL.so.1", "libGL.so", "libOpenGL.so.0", "libGLX.so.0", "libEGL.so.1", "libOSMesa.so.8"];

    public static TheoryData<string> Builds => [Library.LinuxBaseline, Library.LinuxAvx2];

    [GeneratedRegex(@"\(NEEDED\).*\[(.*)\]")]
    private static partial Regex Needed { get; }

    [Theory]
    [MemberData(nameof(Builds))]
    public void It_needs_only_the_C_library_and_is_never_unloaded(string build)
    {
        string dynamic = Child.Run("readelf", ["--dynamic", build], ("LC_ALL", "C")).Succeeded().Output;
        Assert.Equal(
            ["ld-linux-x86-64.so.2", "libc.so.6", "libm.so.6"], Needed.Matches(dynamic).Select(match => match.Groups[1].Value).Order());
        Assert.Contains("soname: [libGL.so.1]", dynamic);
        Assert.Contains("NODELETE", dynamic);
    }

    [Theory]
    [MemberData(nameof(Builds))]
    public void It_exports_only_the_functions_of_its_interfaces_without_versions(string build)
    {
        string[] symbols = Child.Run("nm", ["--dynamic", "--defined-only", "--format=just-symbols", build]).Succeeded().Output.Trim()
            .Split('\n');
        Assert.Contains("glBegin", symbols);
        Assert.All(symbols, symbol => Assert.Matches("^(gl|egl|OSMesa)[A-Z][A-Za-z0-9_]*$", symbol));
    }

    /// <summary>Each of these keeps state for the whole process, which the host may be relying on.</summary>
    [Theory]
    [MemberData(nameof(Builds))]
    public void It_imports_no_function_that_changes_the_hosts_state(string build)
    {
        string[] imports = Child.Run("nm", ["--dynamic", "--undefined-only", "--format=just-symbols", "--without-symbol-versions", build])
            .Succeeded().Output.Split('\n');
        Assert.Contains("malloc", imports);
        Assert.All(imports, import => Assert.DoesNotMatch(
            "^(s?rand(om)?|[sdlm]rand48|seed48|strtok|setlocale|(set|put|unset)env|tzset|localtime|gmtime|chdir|umask|setrlimit(64)?|"
            + "mallopt|alarm|setitimer|sigaltstack|getopt|setvbuf|nice|setpriority|sched_setaffinity|fesetenv|lgammaf?)$", import));
    }

    [Fact]
    public void Each_build_draws_the_scene_through_its_exports()
    {
        Assert.Contains("128-bit", OwnProcess.Run(DrawTriangle, (Library.Variable, Library.LinuxBaseline)).Output);
        if (Vector256.IsHardwareAccelerated)
            Assert.Contains("256-bit", OwnProcess.Run(DrawTriangle, (Library.Variable, Library.LinuxAvx2)).Output);
    }

    [Fact]
    public void By_name_the_loader_gives_one_driver_and_the_best_that_the_CPU_can_run()
    {
        Child child = OwnProcess.Run(LoadEveryName, ("LD_LIBRARY_PATH", Library.Folder), (Library.Variable, "libGL.so.1"));

        // The loader asks the processor, whatever the tests' own runtime has been told to use.
        bool hasAvx2 = File.ReadAllText("/proc/cpuinfo").Contains(" avx2 ", StringComparison.Ordinal);
        Assert.Contains(hasAvx2 ? "256-bit" : "128-bit", child.Output);
    }

    [Fact]
    public void Starting_leaves_SIGPIPE_alone_and_its_threads_block_the_hosts_signals() =>
        OwnProcess.Run(WatchSignals, ("GLSOFT_THREADS", "3"));

    private static void DrawTriangle()
    {
        GL gl = Library.Bindings;
        using var context = new DriverContext(256, 256);
        gl.ClearColor(0, 0, 1, 1);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Color3f(1, 0, 0);
        gl.Begin(GL_TRIANGLES);
        gl.Vertex2f(-1, -1);
        gl.Vertex2f(1, -1);
        gl.Vertex2f(-1, 0);
        gl.End();
        Picture picture = context.Read();
        Assert.Equal((Rgba.Red, Rgba.Blue), (picture[8, 8], picture[248, 248]));
        Assert.Equal(256 * 256 / 4, picture.Count(Rgba.Red));
        Console.Write(gl.GetStringS(GL_RENDERER));
    }

    private static void LoadEveryName()
    {
        Assert.Single(Names.Select(NativeLibrary.Load).Distinct());
        DrawTriangle();
    }

    private static unsafe void WatchSignals()
    {
        const int SigInt = 2, SigPipe = 13, SigAlarm = 14;
        var signal = (delegate* unmanaged<int, nint, nint>)NativeLibrary.GetExport(NativeLibrary.Load("libc.so.6"), "signal");
        signal(SigPipe, 0);
        string[] before = Directory.GetDirectories("/proc/self/task");
        using var context = new DriverContext(1, 1);
        Library.Bindings.Clear(GL_COLOR_BUFFER_BIT);
        Library.Bindings.Finish();
        Assert.Equal(0, signal(SigPipe, 0));

        // The test's own runtime may start threads too, so this asks only that the library's first is among them.
        const ulong Wanted = (1ul << (SigInt - 1)) | (1ul << (SigAlarm - 1));
        Assert.Contains(Directory.GetDirectories("/proc/self/task").Except(before), task =>
            (Convert.ToUInt64(File.ReadLines($"{task}/status").Single(line => line.StartsWith("SigBlk", StringComparison.Ordinal))[8..],
                16) & Wanted) == Wanted);
    }
}
