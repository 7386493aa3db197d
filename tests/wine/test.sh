#!/usr/bin/env bash
# Runs the driver's tests on both Windows builds under Wine, and holds the texture tests' pictures to the Linux build's.
# ./build.sh test windows builds them first.
set -euo pipefail
cd "$(dirname "$0")/../.."

# build.ps1 reads the list too. It leaves out the hosts, which MinGW compiles.
mapfile -t namespaces <tests/wine/namespaces.txt
namespaces+=(Hosts)
tests=artifacts/bin/GlSoft.Driver.Tests
pictures=$PWD/artifacts/wine/pictures
rm -rf "$pictures"
mkdir -p "$pictures"

texture_pictures() {
    grep -F .Textures. "$pictures/$1" | sort
}

dotnet build tests/GlSoft.Driver.Tests --verbosity quiet
GLSOFT_TEST_PICTURES=$pictures/linux dotnet $tests/debug/GlSoft.Driver.Tests.dll run Textures
for arch in x64 x86; do
    echo "The tests of win-$arch"
    tests/GlSoft.Driver.Tests/Hosts/compile.sh win-$arch
    GLSOFT_TEST_PICTURES=$pictures/$arch tests/wine/run.sh $arch $tests/debug_win-$arch/GlSoft.Driver.Tests.exe run "${namespaces[@]}"
    diff <(texture_pictures linux) <(texture_pictures $arch)
done

# The twin's runtime would abort on a processor that lacks any one of these, so opengl32.dll must draw by itself there.
for feature in f16c fma movbe bmi2 abm avx2; do
    echo "A processor without $feature"
    QEMU_CPU=max,-$feature tests/wine/run.sh x86 artifacts/hosts/win-x86/loading.exe ignores_the_settings_of_a_dotnet_host
done
