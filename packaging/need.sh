#!/usr/bin/env bash
# need.sh SET...: installs what is missing of the sets' Debian packages. On another system it only names them.
set -euo pipefail

declare -A sets=(
    [linker]="gcc libc6-dev binutils"
    [cross-linker]="clang-19 lld-19 llvm-19 mingw-w64-x86-64-dev mingw-w64-i686-dev"
    [registry]="khronos-api"
    [headers]="gcc libc6-dev libgl-dev libglx-dev libegl-dev libosmesa6-dev libglvnd-core-dev
        libx11-dev libxcb1-dev libxcb-shm0-dev x11proto-dev mingw-w64-common"
    [window]="libsdl2-2.0-0 libxcb-shm0"
    [display]="xvfb xauth"
    [wine]="wine wine64 wine32:i386 fonts-wine qemu-user gcc-mingw-w64-x86-64-win32 gcc-mingw-w64-i686-win32"
    [mesa]="libgl1-mesa-dri libglx-mesa0 libegl-mesa0 mesa-utils pkgconf libgl-dev libegl-dev libx11-dev"
    [piglit]="piglit"
    [programs]="apitrace apitrace-tracers openarena neverball extremetuxracer xscreensaver-gl xscreensaver-gl-extra"
    [toolkits]="g++ libglut-dev libglfw3-dev libsdl1.2-dev libsdl2-dev libglew-dev libepoxy-dev libglu1-mesa-dev
        qtbase5-dev libqt5opengl5-dev qtdeclarative5-dev qml-module-qtquick2 fonts-dejavu-core"
    [afl]="afl++"
    [shellcheck]="shellcheck"
    [unzip]="unzip"
)

wanted=()
for name; do
    for package in ${sets[$name]}; do
        wanted+=("$package")
    done
done
if ! command -v dpkg-query >/dev/null; then
    echo "This step needs what Debian calls: ${wanted[*]}" >&2
    exit
fi

missing=()
for package in "${wanted[@]}"; do
    [[ $(dpkg-query -W -f ' ${db:Status-Status}' "$package" 2>/dev/null) == *" installed"* ]] || missing+=("$package")
done
((${#missing[@]} > 0)) || exit 0

sudo=()
((EUID == 0)) || sudo=(sudo)
if [[ ${missing[*]} == *:i386* && $(dpkg --print-foreign-architectures) != *i386* ]]; then
    echo "Enabling Debian's i386 packages, for 32-bit Wine" >&2
    "${sudo[@]}" dpkg --add-architecture i386
fi
echo "Installing ${missing[*]}" >&2
"${sudo[@]}" apt-get update -qq
"${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
