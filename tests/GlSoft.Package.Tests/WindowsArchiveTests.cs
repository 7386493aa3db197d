namespace GlSoft.Package.Tests;

public sealed class WindowsArchiveTests : Sandbox
{
    private const string Wine = "\"$repository\"/tests/wine/run.sh", Glsoft = $"{Wine} x64 glsoft-*/glsoft.exe";
    private const string Sources = "\"$repository\"/tests/GlSoft.Package.Tests";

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
        Assert.EndsWith("game/OPENGL32.DLL\n", Shell("linux/*/glsoft uninstall game/game.exe; ls game/*.DLL").Succeeded().Output);
    }

    /// <summary>Wine does not pass the folder of dlls on to a child, as Windows does, so the program needs its copy here.</summary>
    [Fact]
    public void Info_draws_and_run_passes_on_settings_arguments_as_typed_and_the_exit_code()
    {
        const string Arguments = """/map:"a b"  "" c\"d --help""";
        Compile("x86_64");
        Assert.Matches("test picture: +right", Shell($"{Glsoft} info; {Glsoft} install game/game.exe").Succeeded().Output);
        File.WriteAllText($"{Folder}/go.bat", $"@set PATH=game\r\n@glsoft\\glsoft run --threads \"3\" game {Arguments}\r\n");
        Child run = Shell($"mv glsoft-* glsoft; {Wine} x64 cmd /c go.bat");
        Assert.Contains("3 threads", run.Output);
        Assert.EndsWith($"game.exe\" {Arguments}", run.Output);
        Assert.Equal(4, run.ExitCode);
    }

    [Fact]
    public void A_dll_may_clean_up_its_context_as_the_process_ends() => Assert.Equal("GlSoft has ended", Shell($"""
        x86_64-w64-mingw32-gcc -shared -o game/plug-in.dll {Sources}/plug-in.c -lopengl32 -lgdi32
        echo 'void start(void); int main(void) {"{ start(); }"}' | x86_64-w64-mingw32-gcc -o game/game.exe game/plug-in.dll -xc -
        cp glsoft-*/win-x64/*.dll game
        GLSOFT_THREADS=3 {Wine} x64 game/game.exe
        """).Succeeded().Output);

    [Fact]
    public void The_ICD_is_registered_and_unregistered()
    {
        const string Query = $@"{Wine} x64 reg query 'HKLM\SOFTWARE\Microsoft\Windows NT\CurrentVersion\OpenGLDrivers\MSOGL' /v DLL";
        const string Copy = @"C:\Program Files\GlSoft ICD\win-x64\glsoft-icd.dll", Read = $"{Wine} x64 cmd /c dir '{Copy}'";
        Assert.Contains(Copy, Shell($"{Glsoft} install --icd; {Read} >/dev/null; {Query}").Succeeded().Output);
        Shell($"{Glsoft} uninstall --icd").Succeeded();
        Assert.NotEqual(0, Shell(Query).ExitCode);
        Assert.NotEqual(0, Shell(Read).ExitCode);
    }

    private void Compile(string cpu) => Shell(
        $"{cpu}-w64-mingw32-gcc -O1 -o game/game.exe {Sources}/which-driver.c -lopengl32 -lgdi32").Succeeded();
}
