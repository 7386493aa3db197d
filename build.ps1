<#
.SYNOPSIS
Builds and tests GlSoft on Windows. It needs the .NET 10 SDK, and Visual Studio's C++ tools for x64 and x86.
.DESCRIPTION
build     dist\win-x64, dist\win-x86 and dist\glsoft.exe (the default; "windows" is the same)
quick     only the AVX2 dll for x64, without the analyzers
test      build, then run the format check and the driver's tests on both architectures
The verbs demo, generate, conformance, bench and package need Debian's packages: run build.sh in WSL for those.
#>
param([string] $Verb = 'build')

$ErrorActionPreference = 'Stop'
$env:DOTNET_CLI_TELEMETRY_OPTOUT = $env:DOTNET_NOLOGO = '1'

function Invoke-Checked {
    $program, $rest = $args
    & $program @rest
    if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
}

# What this script shares with build.sh.
function Invoke-Step([string] $Name) {
    Invoke-Checked dotnet msbuild "$PSScriptRoot/packaging/steps.proj" '-verbosity:minimal' '-terminalLogger:off' "-target:$Name"
}

switch ($Verb) {
    { $_ -in 'build', 'windows' } { Invoke-Step Windows; Invoke-Step WindowsLauncher }
    quick { Invoke-Step QuickWindows }
    test {
        'Windows', 'Format', 'WindowsTests' | ForEach-Object { Invoke-Step $_ }
        $namespaces = Get-Content "$PSScriptRoot/tests/wine/namespaces.txt"
        foreach ($platform in 'win-x64', 'win-x86') {
            Invoke-Checked "$PSScriptRoot/artifacts/bin/GlSoft.Driver.Tests/debug_$platform/GlSoft.Driver.Tests.exe" run @namespaces
        }
    }
    default {
        Get-Help $PSCommandPath
        exit ($(if ($Verb -eq 'help') { 0 } else { 2 }))
    }
}
