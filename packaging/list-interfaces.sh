#!/usr/bin/env bash
# list-interfaces.sh PACKAGES FOLDER: writes to FOLDER a sorted list of each kind of interface that the packages have.
# The lists of a release go to tests/GlSoft.Package.Tests/Released, where a test holds later packages to them.
set -euo pipefail
export LC_ALL=C
here=$(cd "$(dirname "$0")" && pwd)
packages=$(realpath "$1")
lists=$(realpath "$2")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

list() { sort -u >"$lists/$1.txt"; }

# in_all COMMAND FILE...: prints the lines that COMMAND prints for every one of the files.
in_all() {
    local file
    for file in "${@:2}"; do
        "$1" "$file" | sort -u
    done | sort | uniq -c | awk -v count=$(($# - 1)) '$1 == count { print $2 }'
}

elf_exports() { nm --dynamic --defined-only --without-symbol-versions "$1" | awk '$2 != "A" { print $3 }'; }

dll_exports() { llvm-readobj-19 --coff-exports "$1" | awk '$1 == "Name:" { print $2 }'; }

extensions() { grep -oE "\b($1)_[A-Z0-9]+_\w*[a-z]\w*"; }

mkdir linux symbols
tar -C linux -xf "$packages"/*linux-x64.tar.gz
tar -C symbols -xf "$packages"/*symbols.tar.gz
unzip -q "$packages"/*windows.zip -d windows
unzip -q "$packages"/*.nupkg 'lib/*' 'runtimes/*' -d nuget
dpkg-deb --extract "$packages"/*.deb deb
root=$(echo "$work"/linux/glsoft-*)
glsoft=$root/glsoft

{
    find linux symbols windows nuget deb ! -type d
    find "$packages" -type f -printf 'packages/%P\n'
} | sed "s/${root##*/glsoft-}/VERSION/" | list files

in_all elf_exports "$root"/linux-x64/{,glibc-hwcaps/*/}libGL.so.1 | list exports-linux
in_all elf_exports deb/usr/lib/x86_64-linux-gnu/{,glibc-hwcaps/*/}libGLX_glsoft.so.0 | list exports-vendor
in_all dll_exports windows/*/win-*/opengl32.dll | list exports-windows

xvfb-run --auto-servernum sh -c "'$glsoft' run glxinfo; '$glsoft' run eglinfo" | extensions 'GL|GLX|EGL' | list extensions-linux

x86_64-w64-mingw32-gcc -o extensions.exe "$here/list-wgl-extensions.c" -lopengl32 -lgdi32
cp windows/*/win-x64/*.dll .
"$here/../tests/wine/run.sh" x64 extensions.exe | extensions 'GL|WGL' | list extensions-windows

for command in $("$glsoft" --help | sed -n '/^Commands:/,$ s/^  \([a-z]\+\).*/\1/p'); do
    "$glsoft" "$command" --help | sed -n "s/^  \(-[-?a-z, ]*\).*/\1/p" | grep -oE -- '--[-a-z]+' | sed "s/^/$command /"
done | list flags

# A setting counts if the driver does not complain of it, as a variable or as a key of glsoft.ini.
sed -n 's/^run --//p' "$lists/flags.txt" | tr - _ | while read -r key; do
    echo "$key =" >"$root/glsoft.ini"
    complaints=$(env "GLSOFT_${key^^}=" "$glsoft" info 2>&1 >/dev/null)
    [[ -n $complaints ]] || printf '%s\n' "$key" "GLSOFT_${key^^}"
done | list settings
