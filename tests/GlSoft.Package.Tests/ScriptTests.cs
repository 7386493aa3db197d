using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GlSoft.Package.Tests;

/// <summary>The build scripts and the CI script, among stand-ins for their tools that only say how they were called.</summary>
public sealed partial class ScriptTests : Sandbox
{
    private static readonly string[] Verbs =
        [.. File.ReadLines($"{Repository.Root}/packaging/verbs.txt").Select(line => line.Split(' ')[0]).Distinct()];

    public ScriptTests() => Shell("""
        (cd "$repository"; cp --parents build.sh build.ps1 packaging/verbs.txt tests/wine/namespaces.txt .ci/* .config/* "$0")
        for tool in bin/{dotnet,shellcheck} wsl/wsl packaging/need.sh tests/wine/{run,test}.sh; do
            mkdir -p "${tool%/*}"
            printf '#!/bin/sh\necho %s "$@"\nexit ${STATUS:-0}\n' "${tool##*/}" >"$tool"
            chmod +x "$tool"
        done
        """).Succeeded();

    [GeneratedRegex(@"-target:(?:(\w+),?)+")]
    private static partial Regex Steps { get; }

    [Fact]
    public void Both_scripts_carry_out_every_verb_by_steps_that_exist()
    {
        string[] withBash = ByVerb(Shell($"PATH=$PWD/bin:$PATH; for v in {string.Join(' ', Verbs)}; do ./build.sh $v; echo = $?; done"));
        string[] withPowerShell = ByVerb(PowerShell(
            $"foreach ($v in -split '{string.Join(' ', Verbs)}') {{ ./build.ps1 $v; \"= $LASTEXITCODE\" }}"));
        Assert.All([.. withBash, .. withPowerShell], calls => Assert.Contains("dotnet ", calls));

        var declared = XElement.Load($"{Repository.Root}/packaging/steps.proj").Elements("Target")
            .Select(target => (string)target.Attribute("Name")!).ToHashSet();
        var used = Steps.Matches(string.Concat([.. withBash, .. withPowerShell]))
            .SelectMany(call => call.Groups[1].Captures.Select(step => step.Value)).ToHashSet();
        Assert.Superset(new HashSet<string> { "Linux", "Windows", "AllPackages", "WindowsPackages" }, used);
        Assert.Subset(declared, used);
    }

    [Fact]
    public void Both_scripts_refuse_an_unknown_verb_and_pass_a_failure_on()
    {
        Assert.Equal((2, 2), (Shell("./build.sh bild").ExitCode, PowerShell("./build.ps1 bild; exit $LASTEXITCODE").ExitCode));
        Child failed = PowerShell("$env:STATUS = 7; ./build.ps1 demo; exit $LASTEXITCODE");
        Assert.Equal(7, failed.ExitCode);
        Assert.DoesNotContain("run.sh", failed.Output);

        Child parts = Shell("PATH=$PWD/bin:$PATH STATUS=7 ./build.sh test style linux");
        Assert.Equal(1, parts.ExitCode);
        Assert.Matches("test style took .* with 7\ntest linux took .* with 7\n$", parts.Output);
    }

    [Fact]
    public void On_Windows_what_needs_Linux_goes_to_WSL_or_gets_one_line()
    {
        const string Fuzz = "$env:OS = 'Windows_NT'; ./build.ps1 fuzz --seed 1; exit $LASTEXITCODE";
        Assert.EndsWith("./build.sh fuzz --seed 1\n", PowerShell($"$env:PATH = \"$PWD/wsl:$env:PATH\"; {Fuzz}").Succeeded().Output);
        Child refused = PowerShell($"$env:PATH = ''; {Fuzz}");
        Assert.Equal(1, refused.ExitCode);
        Assert.Contains("needs Linux", Assert.Single(refused.Errors.TrimEnd().Split('\n')));
    }

    [Theory]
    [InlineData("echo 5 passed, 0 failed", 0, "5 passed, 0 failed")]
    [InlineData("echo 5 passed, 0 failed; false", 1, "5 passed, 1 failed")]
    [InlineData("cat artifacts/left-over", 1, "0 passed, 1 failed")]
    public void CI_runs_the_READMEs_commands_in_a_clone(string secondCommand, int exitCode, string totals)
    {
        File.WriteAllText($"{Folder}/README.md", $"Text\n```sh\necho drawn >demo.png   # first\n{secondCommand}\n```\n```\nfalse\n```\n");
        Child run = Shell("echo '#!/bin/sh' >build.sh; echo /artifacts >.gitignore; mkdir artifacts; touch artifacts/left-over; .ci/run");
        Assert.Equal((exitCode, totals), (run.ExitCode, run.Output.TrimEnd().Split('\n')[^1]));
        Assert.False(File.Exists($"{Folder}/demo.png"));
    }

    /// <summary>What each verb called. Each must have ended well.</summary>
    private static string[] ByVerb(Child run)
    {
        string[] calls = run.Succeeded().Output.Split("= 0\n");
        Assert.Equal(Verbs.Length + 1, calls.Length);
        return calls[..^1];
    }

    private Child PowerShell(string script)
    {
        File.WriteAllText($"{Folder}/script.ps1", $"$env:PATH = \"$PWD/bin:$env:PATH\"\n{script}");
        return Shell("dotnet tool restore >/dev/null; POWERSHELL_TELEMETRY_OPTOUT=1 dotnet pwsh -NoProfile -File script.ps1");
    }
}
