namespace GlSoft.Package.Tests;

public sealed class WindowsArchiveTests : Sandbox
{
    private const string Wine = "\"$repository\"/tests/wine/run.sh", Glsoft = $"{Wine} x64 glsoft-*/glsoft.exe";

    public WindowsArchiveTests() => Shell("unzip -q \"$packages\"/*windows.zip; mkdir game").Succeeded();

    [Theory]
    [InlineData("x64", "x86_64")]
    [InlineData("x86", "i686")]
    public void Install_makes_a_program_use_the_driver_and_uninstall_puts_back_what_was_there(string arch, string cpu)
    {
        Compile(cpu);
        File.WriteAllText($"{Folder}/game/opengl32.dll", "another driver");
        Assert.Contains($"win-{arch}", Shell($"{Glsoft} install game/game.exe; {Glsoft} install game/game.exe").Succeeded().Output);
        Assert.StartsWith("GlSoft", Shell($"{Wine} {arch} game/game.exe").Succeeded().Output);

        Shell($"{Glsoft} uninstall game/game.exe").Succeeded();
        Assert.Equal("game.exe\nopengl32.dll\nanother driver", Shell("ls game; cat game/opengl32.dll").Output);
    }

    [Fact]
    public void From_Linux_it_installs_too_and_names_the_override()
    {
        Compile("i686");
        const string FromLinux = "linux/*/glsoft install game/game.exe";
        Shell("mkdir linux; tar -C linux -xf \"$packages\"/*linux-x64.tar.gz; echo other >game/OPENGL32.DLL; mkdir game/glsoft-avx2.dll")
            .Succeeded();
        Child refused = Shell(FromLinux);
        Assert.Equal(1, refused.ExitCode);
        Assert.Contains("cannot be written", Assert.Single(refused.Errors.TrimEnd().Split('\n')));

        Assert.Contains("WINEDLLOVERRIDES=opengl32=n", Shell($"rmdir game/glsoft-avx2.dll; {FromLinux}").Succeeded().Output);
        Assert.Equal("other\n", Shell("cmp game/opengl32.dll linux/*/win-x86/opengl32.dll; cat game/*before-glsoft").Succeeded().Output);
    }

    /// <summary>Wine does not pass the folder of dlls on to a child, as Windows does, so the program needs its copy here.</summary>
    [Fact]
    public void Info_draws_and_run_passes_settings_on()
    {
        Compile("x86_64");
        Assert.Matches("test picture: +right", Shell($"{Glsoft} info").Succeeded().Output);
        Assert.Contains("3 threads", Shell($"{Glsoft} install game/game.exe; {Glsoft} run --threads 3 game/game.exe").Succeeded().Output);
    }

    [Fact]
    public void The_ICD_is_registered_and_unregistered()
    {
        const string Query = $@"{Wine} x64 reg query 'HKLM\SOFTWARE\Microsoft\Windows NT\CurrentVersion\OpenGLDrivers\MSOGL' /v DLL";
        Assert.Contains(@"win-x64\glsoft-icd.dll", Shell($"{Glsoft} install --icd; {Query}").Succeeded().Output);
        Shell($"{Glsoft} uninstall --icd").Succeeded();
        Assert.NotEqual(0, Shell(Query).ExitCode);
    }

    private void Compile(string cpu) => Shell($"""
        clang-19 --target={cpu}-w64-mingw32 -O1 -c "$repository"/tests/GlSoft.Package.Tests/which-driver.c -o game.obj
        lld-link-19 /entry:start /subsystem:console /safeseh:no /out:game/game.exe game.obj \
            /libpath:/usr/{cpu}-w64-mingw32/lib libopengl32.a libgdi32.a libuser32.a libkernel32.a
        """).Succeeded();
}
