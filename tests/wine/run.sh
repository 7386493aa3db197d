#!/usr/bin/env bash
# run.sh x64|x86 PROGRAM.exe [ARGUMENTS]: runs a Windows program under Wine, on a display and in a prefix of its own.
# With QEMU_CPU set, a 32-bit program runs on that emulated processor.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
work=$here/../../artifacts/wine
arch=$1
shift

if [[ -z ${GLSOFT_TEST_WINE_DISPLAY:-} ]]; then
    GLSOFT_TEST_WINE_DISPLAY=1 exec xvfb-run --auto-servernum --server-args "-screen 0 1280x1024x24" "$0" "$arch" "$@"
fi

mkdir -p "$work"
work=$(realpath "$work")

# A prefix links to the root folder, so it stays out of the repository, which tools walk.
WINEPREFIX=${TMPDIR:-/tmp}/glsoft-wine-$UID-$(cksum <<<"$work" | cut -d ' ' -f 1)
export WINEPREFIX WINEDEBUG=${WINEDEBUG:--all} WINEDLLOVERRIDES="opengl32=n;mshtml,winedbg.exe="

# Each of these makes .NET handle page faults or open pipes, which Wine does poorly.
export DOTNET_gcConcurrent=0 DOTNET_EnableWriteXorExecute=0 DOTNET_EnableDiagnostics=0 DOTNET_TieredPGO=0

wine32=/usr/lib/wine/wine
wine64=/usr/lib/wine/wine64
trap 'wineserver --kill || true' EXIT

if [[ ! -d $WINEPREFIX ]]; then
    WINEDLLOVERRIDES="mscoree,mshtml=" $wine64 wineboot --init >/dev/null 2>&1
    # There is no window manager, and Wine would wait two seconds for one whenever a window closes.
    $wine64 reg add 'HKCU\Software\Wine\X11 Driver' /v Managed /d N /f >/dev/null
    wineserver --wait
fi

if [[ $arch == x64 ]]; then
    $wine64 "$@"
elif [[ -z ${QEMU_CPU:-} ]] && $wine32 --version >/dev/null 2>&1; then
    $wine32 "$@"
else
    # Some virtual machines cannot run 32-bit code. There QEMU runs the program, and the rest of Wine stays native.
    [[ -n ${QEMU_CPU:-} ]] || echo "This kernel cannot run 32-bit programs, so QEMU emulates the processor." >&2
    cp --symbolic-link --force /usr/lib/i386-linux-gnu/wine/i386-windows/* "$WINEPREFIX/drive_c/windows/syswow64/"
    gcc -m32 -O2 -Wall -Werror -shared -fPIC -nostdlib -o "$work/emulated.so" "$here/emulated.c"
    wineserver --persistent
    $wine64 cmd /c exit </dev/null >/dev/null 2>&1

    # With more address space, Wine takes a minute to reserve it.
    export QEMU_RESERVED_VA=0x82000000 QEMU_CPU=${QEMU_CPU:-max} QEMU_SET_ENV=LD_PRELOAD=$work/emulated.so

    # Wine's 64-bit helpers inherit the 32-bit preload, and each would say that it ignores it.
    WINELOADERNOEXEC=1 qemu-i386 $wine32 "$@" 2> >(grep --line-buffered -av 'emulated.so.*ELFCLASS32' >&2)
fi
