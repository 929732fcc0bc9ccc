#!/usr/bin/env bash
# For ./dev check-cross. Runs suites that were built for another processor, under qemu-user.
# usage: cross.sh DEBIAN-ARCHITECTURE TRIPLET
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
arch=$1 triplet=$2
folder=$root/build/cross/$arch
libraries=$folder/libraries
lib=$libraries/usr/lib/$triplet
suites=(tests/check-zmachine tests/check-screen tests/check-session)
jobs=$(getconf _NPROCESSORS_ONLN)

# Apt gets lists of its own, so the machine learns no new architecture and installs nothing.
unpack_libraries() {
    local state=$folder/apt package
    rm -rf "$state" "$libraries.new"
    mkdir -p "$state"/{lists,archives}/partial
    touch "$state/status"
    local apt=(apt-get -qq -o "APT::Architecture=$arch" -o "APT::Architectures=$arch"
        -o "Dir::State=$state" -o "Dir::State::status=$state/status" -o "Dir::Cache=$state"
        -o "APT::Sandbox::User=$(id -un)")
    "${apt[@]}" update
    "${apt[@]}" install -y --download-only --no-install-recommends \
        libicu-dev libinih-dev check libvterm-dev
    # The cross compiler has its own C library.
    rm -f "$state"/archives/{libc6,libc-,linux-libc-}*.deb
    for package in "$state"/archives/*.deb; do dpkg-deb -x "$package" "$libraries.new"; done
    mv "$libraries.new" "$libraries"
    rm -rf "$state"
}

# On 32 bits, every source is compiled for its warnings. This machine's headers stand in for
# the libraries that were not unpacked.
check_warnings() {
    local flags warnings
    # The last two lines, since make may first run configure again.
    { read -r flags && read -r warnings; } < <(make -s -C "$root/build" lint-flags | tail -n2)
    (cd "$root" && find zmachine screen fonts frontends -name '*.c' -print0 |
        xargs -0 -n20 -P"$jobs" sh -c "$triplet-gcc -fsyntax-only -Werror $warnings $flags \
            -D_FILE_OFFSET_BITS=64 -DSDL_DISABLE_IMMINTRIN_H \
            -idirafter /usr/include/$(gcc -dumpmachine) \"\$@\"" -)
}

echo "$arch: building"
[[ -d $libraries ]] || unpack_libraries
[[ $(dpkg-architecture -a"$arch" -qDEB_HOST_ARCH_BITS 2>/dev/null) == 64 ]] || check_warnings
cd "$folder"
[[ -f Makefile ]] || "$root/configure" -q --host="$triplet" --enable-tests \
    PKG_CONFIG="$(command -v pkg-config)" PKG_CONFIG_LIBDIR="$lib/pkgconfig" CFLAGS=-O1 \
    CPPFLAGS="-isystem $libraries/usr/include" LDFLAGS="-L$lib -Wl,-rpath-link,$lib"
make -s -j"$jobs" "${suites[@]}" test-stories >make.log || { cat make.log; exit 1; }
status=0
for suite in "${suites[@]}"; do
    "qemu-${triplet%%-*}" -L "/usr/$triplet" -E "LD_LIBRARY_PATH=$lib" "$suite" || status=1
done
exit $status
