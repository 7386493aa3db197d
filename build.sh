#!/usr/bin/env bash
# Builds, tests and measures GlSoft on Linux. Run ./build.sh help for the verbs.
set -euo pipefail
cd "$(dirname "$0")"
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1

need() { packaging/need.sh "$@"; }

# What this script shares with build.ps1.
step() { dotnet msbuild packaging/steps.proj -verbosity:minimal -terminalLogger:off "-target:$1"; }

run() { dotnet run --configuration Release --project "$1" -- "${@:2}"; }

conformance() {
    need linker display mesa
    case " $* " in
        *" --windows "*) need cross-linker wine; step WindowsBenchmark ;;
        *" --programs "* | " pictures "*) need programs ;;
        " bench "*) ;;
        " piglit "* | " toolkits "*) need "$1" ;;
        *) need piglit programs toolkits ;;
    esac
    step Linux
    run conformance "$@"
}

test_part() {
    case $1 in
        style)
            need shellcheck
            shellcheck build.sh .ci/run packaging/*.sh tests/*/*.sh native-exports/Windows/CrossLink/*.sh
            ./build.sh generate --check
            step Format
            ;;
        linux)
            need linker display registry headers mesa
            step Linux
            dotnet test GlSoft.sln --filter 'FullyQualifiedName!~.Wgl.&FullyQualifiedName!~.Package.'

            # Again with 128-bit lanes: in the tests' own process, and in the library that they load.
            for project in tests/GlSoft.{Pixels,Shaders,Renderer,Driver}.Tests; do
                DOTNET_EnableAVX2=0 dotnet test --no-build "$project"
            done

            # The unit tests once more with no intrinsics at all, which runs the portable form of every operation on lanes.
            for project in tests/GlSoft.{Pixels,Shaders,Renderer}.Tests; do
                dotnet test --no-build --environment DOTNET_EnableHWIntrinsic=0 "$project"
            done
            ;;
        windows) need linker cross-linker headers display wine; step Linux,WindowsTests; tests/wine/test.sh ;;
        packages) need linker cross-linker display wine mesa unzip; step AllPackages; dotnet test tests/GlSoft.Package.Tests ;;
        *) cat packaging/verbs.txt >&2; return 2 ;;
    esac
}

# Each part has a process of its own, so that it stops at its first failure and the others still run.
test_parts() {
    local part status start outcomes=() worst=0
    for part; do
        status=0 start=$SECONDS
        ./build.sh test "$part" || { status=$?; worst=1; }
        outcomes+=("test $part took $((SECONDS - start)) s and ended with $status")
    done
    printf '%s\n' "${outcomes[@]}"
    return $worst
}

if ! command -v dotnet >/dev/null; then
    echo "GlSoft builds with the .NET 10 SDK, which Debian does not package: https://dotnet.microsoft.com/download" >&2
    exit 1
fi

verb=${1:-build}
shift || true
case $verb in
    build) need linker; step Linux; echo "Run a program on it with: LD_LIBRARY_PATH=$PWD/dist/linux-x64 PROGRAM" ;;
    quick) need linker; step QuickLinux ;;
    windows) need cross-linker; step Windows ;;
    package) need linker cross-linker; step AllPackages ;;
    demo)
        need linker
        [[ -z ${DISPLAY:-} || ${1:-} == --out ]] || need window
        step Linux,Demo
        LD_LIBRARY_PATH=$PWD/dist/linux-x64 dotnet artifacts/bin/GlSoft.Demo/release/GlSoft.Demo.dll "$@"
        ;;
    test)
        (($# > 0)) || set -- style linux windows packages
        if (($# == 1)); then test_part "$1"; else test_parts "$@"; fi
        ;;
    conformance) conformance "$@" ;;
    bench) conformance bench "$@" ;;
    fuzz)
        [[ ${1:-} != shaders ]] || exec tests/GlSoft.Fuzz.Shaders/fuzz.sh "${@:2}"
        need linker registry
        step CheckedLinux
        run tests/GlSoft.Fuzz "$@"
        ;;
    generate) need registry headers; run src/GlSoft.Generator "$@" ;;
    help | -h | --help) cat packaging/verbs.txt ;;
    *) cat packaging/verbs.txt >&2; exit 2 ;;
esac
