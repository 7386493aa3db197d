#!/usr/bin/env bash
# linux-archives.sh VERSION: packs what steps.proj has built in dist/ into the two tar archives and the .deb.
set -euo pipefail
cd "$(dirname "$0")/.."
umask 022
version=$1
name=glsoft-$version
packages=$PWD/dist/packages
stage=$PWD/artifacts/packaging

# gather FOLDER PART...: copies parts of dist/ without their symbols, and the licence.
gather() {
    local folder=$1
    shift
    mkdir -p "$folder"
    tar -C dist --exclude '*.dbg' --exclude '*.pdb' -c "$@" | tar -C "$folder" --no-same-owner -x
    cp LICENSE "$folder"
}

archive() {
    tar --owner=0 --group=0 --sort=name -czf "$packages/$1" "${@:2}"
}

# The dlls are there for Wine.
for_linux=(glsoft linux-x64 win-x64 win-x86)
gather "$stage/linux/$name" "${for_linux[@]}"
archive "$name-linux-x64.tar.gz" -C "$stage/linux" "$name"

mapfile -t symbols < <(cd dist && find . -name '*.dbg' -o -name '*.pdb')
archive "$name-symbols.tar.gz" -C dist --transform "s,^\.,$name," "${symbols[@]}"

# EGL's description stays out of libglvnd's own folder, where every program would load it.
deb=$stage/deb
gather "$deb/usr/lib/glsoft" "${for_linux[@]}"
gather "$stage/vendor" linux-x64-vendor
mkdir -p "$deb"/{DEBIAN,usr/bin,usr/share/glsoft,usr/share/doc/glsoft}
mv "$stage/vendor/linux-x64-vendor" "$deb/usr/lib/x86_64-linux-gnu"
mv "$deb/usr/lib/glsoft/LICENSE" "$deb/usr/share/doc/glsoft/copyright"
ln -s ../lib/glsoft/glsoft "$deb/usr/bin/glsoft"
cp packaging/egl_vendor.json "$deb/usr/share/glsoft/"
glibc=$(objdump -T dist/glsoft dist/linux-x64/libGL.so.1 | grep -o 'GLIBC_[0-9.]*' | sort -V | tail -n 1)
sed "s/@VERSION@/$version/; s/@GLIBC@/${glibc#GLIBC_}/" packaging/control >"$deb/DEBIAN/control"
echo "activate-noawait ldconfig" >"$deb/DEBIAN/triggers"
dpkg-deb --root-owner-group -Zgzip --build "$deb" "$packages/glsoft_${version}_amd64.deb" >/dev/null
