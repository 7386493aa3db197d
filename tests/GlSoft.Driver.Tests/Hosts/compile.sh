#!/usr/bin/env bash
# compile.sh linux-x64|win-x64|win-x86: builds the hosts into artifacts/hosts.
set -euo pipefail
cd "$(dirname "$0")"
dist=../../../dist/$1
out=../../../artifacts/hosts/$1
mkdir -p "$out"

if [[ $1 == linux-x64 ]]; then
    system=Linux compiler=gcc suffix=
    options=("-Wl,--as-needed" "$dist/libGL.so.1" -lX11 -lm)
else
    system=Windows compiler=x86_64-w64-mingw32-gcc suffix=.exe
    [[ $1 == win-x64 ]] || compiler=i686-w64-mingw32-gcc

    # MinGW has no osmesa.h.
    options=(-idirafter /usr/include -msse2 -mfpmath=sse -static -lpthread -lopengl32 -lgdi32 -lole32)
    cp "$dist"/*.dll "$out"
fi

for source in ./*.c "$system"/*.c; do
    $compiler -O1 -Wall -Werror -I. "-I$system" -o "$out/$(basename "$source" .c)$suffix" "$source" "${options[@]}"
done
