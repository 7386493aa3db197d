using System.Runtime.Intrinsics;
using System.Text.Json;

namespace GlSoft.Package.Tests;

public sealed class LinuxArchiveTests : Sandbox
{
    /// <summary>With nothing on the path, so no .NET.</summary>
    private const string Glsoft = "env PATH=/nonexistent DOTNET_ROOT=/nonexistent ./glsoft-*/glsoft";

    public LinuxArchiveTests() => Shell("tar -xf \"$packages\"/*linux-x64.tar.gz").Succeeded();

    [Fact]
    public void The_checksums_hold_and_the_archive_is_one_folder_without_symbols()
    {
        Assert.Equal(5, Shell("cd \"$packages\"; sha256sum --check SHA256SUMS").Succeeded().Output.Trim().Split('\n').Length);
        Assert.Single(Directory.GetFileSystemEntries(Folder));
        Assert.Empty(Shell("find . -name '*.dbg' -o -name '*.pdb'").Output);
    }

    [Theory]
    [InlineData("", "-bit")]
    [InlineData("/usr/bin/qemu-x86_64 -cpu qemu64", "128-bit")]
    public void It_runs_glxgears_and_captures_the_chosen_frames(string emulator, string vectors)
    {
        RunGears($"--log log --capture 2,4 {emulator} /usr/bin/glxgears", until: "[[ -e glsoft-frame-4.png ]]");
        Picture frame = ReadPng("glsoft-frame-2.png");
        Assert.Equal((300, 300), (frame.Width, frame.Height));
        Assert.InRange(frame.Pixels.Count(pixel => pixel.R > 2 * pixel.G && pixel.R > 2 * pixel.B), 5000, 30000);
        Assert.InRange(frame.Pixels.Count(pixel => pixel.G > 2 * pixel.R && pixel.G > 2 * pixel.B), 2000, 15000);
        Assert.False(File.Exists($"{Folder}/glsoft-frame-3.png"));
        Assert.Matches($"^GlSoft: .* started in .* as GlSoft .*{vectors}", File.ReadAllText($"{Folder}/log"));
    }

    [Fact]
    public void A_file_beside_the_program_turns_on_the_overlay_which_captures_do_not_show()
    {
        Shell(@"cp /usr/bin/glxgears .; printf 'Overlay = yes\r\ncapture=2\r\nthreads=many\r\n' >glsoft.ini").Succeeded();
        Child run = RunGears(
            "./glxgears", until: "[[ -e glsoft-frame-2.png ]] && LC_ALL=C grep -qaP '(\\x00\\xFF\\xFF.){6}' Xvfb_screen0");
        Assert.Contains("glsoft.ini: threads is 'many'", run.Output + run.Errors);
        Assert.Equal(0, ReadPng("glsoft-frame-2.png").Count(new Rgba(255, 255, 0)));
    }

    [Fact]
    public void A_mistake_goes_to_a_file_beside_the_program_where_the_error_stream_takes_nothing()
    {
        string problems = Shell("cd glsoft-*; echo thread=2 >GlSoft.ini; ./glsoft info >/dev/null 2>/dev/full; cat *problems.txt").Output;
        Assert.Equal("GlSoft: glsoft.ini: 'thread' is not a setting; did you mean threads?\n", problems);
    }

    [Fact]
    public void Arguments_the_exit_code_and_signals_pass_untouched()
    {
        const string Script = """printf "%s|" $GLSOFT_THREADS $GLSOFT_DEBUG "$@"; exit 42""";
        Child echo = Shell($"{Glsoft} run --threads 3 --debug /bin/sh -c '{Script}' - --help '' 'a b' @x --");
        Assert.Equal((42, "3|1|--help||a b|@x|--|"), (echo.ExitCode, echo.Output));
        Assert.Equal("ff", Shell($@"{Glsoft} run /bin/echo -n $'\xff' | od -An -tx1").Output.Trim());
        Assert.Equal(128 + 15, Shell($"{Glsoft} run /bin/sh -c 'kill -TERM $$'; exit").ExitCode);
        const string Dispositions = "/bin/grep -E 'Sig(Ign|Blk)' /proc/self/status";
        Assert.Equal(
            Shell($"env --default-signal {Dispositions}").Succeeded().Output,
            Shell($"env --default-signal {Glsoft} run {Dispositions}").Output);
    }

    [Fact]
    public void Info_describes_the_driver_and_draws_with_it()
    {
        JsonElement info = JsonDocument.Parse(Shell($"GLSOFT_THREADS=3 {Glsoft} info --json --picture test.png").Succeeded().Output)
            .RootElement;
        Assert.Equal((3, "right"), (info.GetProperty("threads").GetInt32(), info.GetProperty("test_picture").GetString()));
        Assert.Equal(Vector256.IsHardwareAccelerated ? "AVX2" : "SSE2", info.GetProperty("cpu").GetString());
        Assert.Contains("GL_ARB_multitexture", info.GetProperty("extensions").EnumerateArray().Select(name => name.GetString()));
        Assert.InRange(ReadPng("test.png")[0, 0].Distance(Rgba.Red), 0, 6);
        Assert.Matches("cpu: +SSE2", Shell("qemu-x86_64 -cpu qemu64 ./glsoft-*/glsoft info").Succeeded().Output);
    }

    [Theory]
    [InlineData("run ./missing", 127, "missing")]
    [InlineData("run /etc/passwd", 126, "/etc/passwd")]
    [InlineData("run", 1, "name a program")]
    [InlineData("run --threads 0 /bin/true", 1, "from 1 to 64")]
    [InlineData("install missing.exe", 1, "no such file")]
    [InlineData("install /bin/true", 1, "not a Windows program")]
    [InlineData("install --icd", 1, "only on Windows")]
    [InlineData("info --picture no/such/folder.png", 1, "no/such")]
    [InlineData("info --picture ''", 1, "needs a file's name")]
    public void A_mistake_gets_one_line(string arguments, int exitCode, string words)
    {
        Child child = Shell($"{Glsoft} {arguments}");
        Assert.Equal((exitCode, ""), (child.ExitCode, child.Output));
        Assert.Contains(words, Assert.Single(child.Errors.TrimEnd().Split('\n')));
    }

    private Child RunGears(string arguments, string until) => OnDisplay($$"""
        {{Glsoft}} run {{arguments}} &
        trap "kill $!" EXIT
        until {{until}}; do kill -0 $!; ((SECONDS < 120)); sleep 0.2; done
        """);
}
