#!/usr/bin/env bash
# Builds, tests and measures GlSoft on Linux. Run ./build.sh help for the verbs.
set -euo pipefail
cd "$(dirname "$0")"
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1
sudo=()
((EUID == 0)) || sudo=(sudo)

usage() {
    cat <<'END'
./build.sh                    build dist/linux-x64: the SSE2 and the AVX2 library
./build.sh quick              build only the AVX2 library, without the analyzers
./build.sh windows            build dist/win-x64 and dist/win-x86
./build.sh package            build everything, and write the archives and packages to dist/packages
./build.sh demo [--out FILE]  build, then draw a scene in a window, or into a picture
./build.sh test               build, then run the format check, the analyzers and all tests
./build.sh test PART...       only some of: style, linux, windows, packages
./build.sh conformance [...]  run piglit and real programs against the expected results
./build.sh bench [...]        measure frame rates beside llvmpipe's
./build.sh fuzz [...]         play random calls against a bounds-checked library
./build.sh fuzz shaders [N]   run AFL++ on the shader compilers for N seconds
./build.sh generate           write the Generated/ folders again
END
}

# Installs those of the Debian packages that are missing. On another system it only names them.
need() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This step needs what Debian calls: $*" >&2
        return
    fi
    local package missing=()
    for package; do
        [[ $(dpkg-query -W -f ' ${db:Status-Status}' "$package" 2>/dev/null) == *" installed"* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing ${missing[*]}" >&2
    "${sudo[@]}" apt-get update -qq
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Builds a project, then runs it in the current folder.
run() {
    local project=$1
    shift
    dotnet run --configuration Release --project "$project" -- "$@"
}

# What this script shares with build.ps1.
step() {
    dotnet msbuild packaging/steps.proj -verbosity:minimal -terminalLogger:off "-target:$1"
}

build_linux() {
    need gcc libc6-dev binutils
    step Linux
    echo "Built dist/linux-x64. Run a program on it with: LD_LIBRARY_PATH=$PWD/dist/linux-x64 PROGRAM"
}

# The baseline's place gets the AVX2 library too, so that no older build is left to be loaded by its path.
build_quick() {
    need gcc libc6-dev binutils
    step QuickLinux
    cp -P --remove-destination dist/linux-x64/glibc-hwcaps/x86-64-v3/* dist/linux-x64/
}

build_windows() {
    need clang-19 lld-19 llvm-19 mingw-w64-x86-64-dev mingw-w64-i686-dev
    step Windows
    echo "Built dist/win-x64 and dist/win-x86. Copy the two dlls of a program's architecture beside it."
}

build_packages() {
    build_linux
    build_windows
    need zip xz-utils
    step Packaged
    packaging/package.sh
}

need_wine() {
    if command -v dpkg >/dev/null && [[ $(dpkg --print-foreign-architectures) != *i386* ]]; then
        echo "Enabling Debian's i386 packages, for 32-bit Wine" >&2
        "${sudo[@]}" dpkg --add-architecture i386
    fi
    need wine wine64 wine32:i386 fonts-wine qemu-user xvfb xauth
}

generate() {
    need gcc libc6-dev khronos-api libgl-dev libglx-dev libegl-dev libosmesa6-dev libx11-dev libxcb1-dev libxcb-shm0-dev x11proto-dev mingw-w64-common libglvnd-core-dev
    run src/GlSoft.Generator "$@"
}

demo() {
    build_linux
    [[ -z ${DISPLAY:-} || ${1:-} == --out ]] || need libsdl2-2.0-0 libxcb-shm0
    dotnet build src/GlSoft.Demo --configuration Release --verbosity quiet
    LD_LIBRARY_PATH=$PWD/dist/linux-x64 dotnet artifacts/bin/GlSoft.Demo/release/GlSoft.Demo.dll "$@"
}

# Mesa's llvmpipe is what both verbs measure against.
conformance() {
    need xvfb libgl1-mesa-dri libglx-mesa0 libegl-mesa0 mesa-utils pkgconf libgl-dev libx11-dev
    local programs=(apitrace apitrace-tracers openarena neverball extremetuxracer xscreensaver-gl xscreensaver-gl-extra)
    local toolkits=(g++ libglut-dev libglfw3-dev libsdl1.2-dev libsdl2-dev libglew-dev libepoxy-dev libglu1-mesa-dev)
    toolkits+=(qtbase5-dev libqt5opengl5-dev qtdeclarative5-dev qml-module-qtquick2 fonts-dejavu-core)
    case " $* " in
        *" --windows "*) need_wine; build_windows; step WindowsBenchmark ;;
        *" --programs "* | " pictures "*) need "${programs[@]}" ;;
        " bench "*) ;;
        " piglit "*) need piglit ;;
        " toolkits "*) need "${toolkits[@]}" ;;
        *) need piglit "${programs[@]}" "${toolkits[@]}" ;;
    esac
    build_linux
    run conformance "$@"
}

fuzz_shaders() {
    local project=tests/GlSoft.Fuzz.Shaders work=artifacts/fuzz/shaders
    rm -rf "$work"
    dotnet build "$project" --configuration Checked --verbosity quiet -p:RunAnalyzers=false
    mkdir -p "$work" && cp -r artifacts/bin/GlSoft.Fuzz.Shaders/checked "$work/bin"
    local target=(dotnet "$work/bin/GlSoft.Fuzz.Shaders.dll")
    "${target[@]}" "$project"/Inputs/* >/dev/null
    ((${1:-300} > 0)) || return 0
    need afl++
    "${target[@]}" instrument "$work/bin/GlSoft.Shaders.dll"
    AFL_SKIP_BIN_CHECK=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_NO_UI=1 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1 \
        afl-fuzz -i "$project/Inputs" -x "$project/words.dict" -o "$work/out" -t 10000 -V "${1:-300}" -- "${target[@]}" >"$work/log"
    grep -E '^(execs_done|corpus_count)' "$work/out/default/fuzzer_stats"
    ! find "$work"/out/default/{crashes,hangs} -name 'id*' | grep .
}

fuzz() {
    if [[ ${1:-} == shaders ]]; then
        fuzz_shaders "${@:2}"
        return
    fi
    need gcc libc6-dev binutils khronos-api
    dotnet publish native-exports --configuration Checked --verbosity quiet --runtime linux-x64 -p:Cpu="${CPU:-avx2}" \
        -p:RunAnalyzers=false -p:StackTraceSupport=true -p:DistFolder="$PWD/artifacts/checked/"
    run tests/GlSoft.Fuzz "$@"
}

test_style() {
    need shellcheck
    shellcheck build.sh .ci/run packaging/*.sh tests/wine/*.sh native-exports/Windows/CrossLink/*.sh
    generate --check
    step Format
}

# The second run has 128-bit lanes: in the tests' own process, and in the library that they load.
test_linux() {
    need xvfb xauth khronos-api
    build_linux
    dotnet test GlSoft.sln --filter 'FullyQualifiedName!~.Wgl.&FullyQualifiedName!~.Package.'
    for project in tests/GlSoft.{Pixels,Shaders,Renderer,Driver}.Tests; do
        DOTNET_EnableAVX2=0 dotnet test --no-build "$project"
    done
}

test_windows() {
    need khronos-api
    need_wine
    build_linux
    build_windows
    tests/wine/test.sh
}

test_packages() {
    need mesa-utils libgl-dev libegl-dev libglx-mesa0 libgl1-mesa-dri unzip
    need_wine
    build_packages
    dotnet test tests/GlSoft.Package.Tests
}

run_tests() {
    (($# > 0)) || set -- style linux windows packages
    for part; do
        "test_$part"
    done
}

if ! command -v dotnet >/dev/null; then
    echo "GlSoft builds with the .NET 10 SDK, which Debian does not package: https://dotnet.microsoft.com/download" >&2
    exit 1
fi

verb=${1:-build}
shift || true
case $verb in
    build) build_linux ;;
    quick) build_quick ;;
    generate) generate "$@" ;;
    demo) demo "$@" ;;
    windows) build_windows ;;
    package) build_packages ;;
    test) run_tests "$@" ;;
    conformance) conformance "$@" ;;
    bench) conformance bench "$@" ;;
    fuzz) fuzz "$@" ;;
    help | -h | --help) usage ;;
    *)
        usage >&2
        exit 2
        ;;
esac
