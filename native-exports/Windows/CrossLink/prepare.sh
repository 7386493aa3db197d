#!/usr/bin/env bash
# prepare.sh x64|x86 FOLDER: fills the folder with what stands in for MSVC's libraries.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
arch=$1
cd "$2"

case $arch in
    x64) cpu=x86_64 machine=i386:x86-64 ;;
    x86) cpu=i686 machine=i386 ;;
esac

from_mingw=(advapi32 bcrypt crypt32 gdi32 iphlpapi kernel32 mswsock ncrypt normaliz ntdll ole32 oleaut32 secur32 user32 version ws2_32)
for library in "${from_mingw[@]}"; do
    ln -sf "/usr/$cpu-w64-mingw32/lib/lib$library.a" "$library.lib"
done
for definition in "$here"/*-"$arch".def; do
    llvm-dlltool-19 -m "$machine" -d "$definition" -l "$(basename "$definition" "-$arch.def").lib"
done

compile=(clang-19 "--target=$cpu-pc-windows-msvc" -c)
options=(-O2 -msse2 -Wall -Werror -ffreestanding -fasynchronous-unwind-tables -fno-stack-protector)
for part in crt dll exe; do
    "${compile[@]}" "${options[@]}" "$here/$part.c" -o $part.obj
done
"${compile[@]}" "$here/$arch.s" -o helpers.obj
