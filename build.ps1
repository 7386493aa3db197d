# Builds, tests and measures GlSoft on Windows. Run .\build.ps1 help for the verbs.
# It needs the .NET 10 SDK, and Visual Studio's C++ tools for x64 and x86. On Linux it runs too, with Wine in the place of Windows.
$ErrorActionPreference = 'Stop'
$env:DOTNET_CLI_TELEMETRY_OPTOUT = $env:DOTNET_NOLOGO = '1'
$onWindows = $env:OS -eq 'Windows_NT'
$verb = if ($args.Count -gt 0) { $args[0] } else { 'build' }
$options = @($args | Select-Object -Skip 1)

function Invoke-Checked([string] $Program, [string[]] $Arguments) {
    & $Program @Arguments
    if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
}

# What this script shares with build.sh.
function Invoke-Step([string] $Name) {
    Invoke-Checked dotnet 'msbuild', 'packaging/steps.proj', '-verbosity:minimal', '-terminalLogger:off', "-target:$Name"
}

function Invoke-Built([string] $Project, [string] $Configuration, [string] $Arch, [string[]] $Arguments) {
    $program = "./artifacts/bin/$Project/${Configuration}_win-$Arch/$Project.exe"
    if ($onWindows) { Invoke-Checked $program $Arguments } else { Invoke-Checked ./tests/wine/run.sh (@($Arch, $program) + $Arguments) }
}

# For what needs X11, Mesa or Debian's headers. WSL starts in this folder.
function Invoke-OnLinux([string[]] $Arguments) {
    if (-not $onWindows) { return Invoke-Checked ./build.sh $Arguments }
    if (Get-Command wsl -ErrorAction Ignore) { & wsl --exec true | Out-Null } else { $global:LASTEXITCODE = 1 }
    if ($LASTEXITCODE -ne 0) {
        [Console]::Error.WriteLine("'$Arguments' needs Linux. Run 'wsl --install Debian', put the .NET 10 SDK there, and try again.")
        exit 1
    }
    Invoke-Checked wsl (@('--exec', 'bash', '--login', './build.sh') + $Arguments)
}

function Test-Part([string] $Part) {
    if ($Part -eq 'style') { return Invoke-Step Format }
    if ($Part -ne 'windows') { return Invoke-OnLinux test, $Part }
    Invoke-Step WindowsTests
    foreach ($arch in 'x64', 'x86') { Invoke-Built GlSoft.Driver.Tests debug $arch (@('run') + (Get-Content tests/wine/namespaces.txt)) }
}

function Measure-Builds {
    Invoke-Step WindowsBenchmark
    foreach ($arch in 'x64', 'x86') { Invoke-Built GlSoft.Conformance release $arch rates }
}

Push-Location $PSScriptRoot
try {
    switch ($verb) {
        build { Invoke-Step 'Windows,WindowsLauncher' }
        quick { Invoke-Step QuickWindows }
        windows { Invoke-Step Windows }
        package { Invoke-Step WindowsPackages }
        demo { Invoke-Step WindowsDemo; Invoke-Built GlSoft.Demo release x64 $options }
        test { foreach ($part in $(if ($options) { $options } else { 'style', 'windows' })) { Test-Part $part } }
        bench { if ("$options" -in '', '--windows') { Measure-Builds } else { Invoke-OnLinux $args } }
        { $_ -in 'conformance', 'fuzz', 'generate' } { Invoke-OnLinux $args }
        default {
            Get-Content packaging/verbs.txt
            "`nThese run build.sh in WSL: conformance, fuzz, generate, test linux, test packages, and bench with other options."
            exit $(if ($verb -in 'help', '-h', '--help') { 0 } else { 2 })
        }
    }
} finally {
    Pop-Location
}
