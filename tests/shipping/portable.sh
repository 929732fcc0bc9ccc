#!/usr/bin/env bash
# usage: portable.sh [ZIG-TARGET...]
# For ./dev check-portable. Configures, compiles and links the terminal player, the test tool and the
# library for other systems, with the headers and C libraries that zig carries. Configure runs
# afresh for each, so every answer about a feature is that system's own. Nothing built here is run.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
folder=$root/build/portable
jobs=$(getconf _NPROCESSORS_ONLN)
(($#)) || set -- x86_64-linux-musl x86_64-freebsd aarch64-macos
modules=(icu-uc icu-i18n inih expat minizip zlib ncursesw freetype2 harfbuzz fontconfig pixman-1 libpng libjpeg)

fail() {
    cat log
    echo "portable: $*" >&2
    exit 1
}

find_zig() {
    command -v zig >/dev/null && return
    if [[ ! -x $folder/zig/bin/zig ]]; then
        if ! command -v micromamba >/dev/null; then
            echo "portable: this needs zig 0.15 or later on the PATH, or micromamba to fetch it" >&2
            exit 1
        fi
        echo "portable: installing zig from conda-forge in build/portable/" >&2
        micromamba create -y -p "$folder/zig" -c conda-forge 'zig>=0.15' >log 2>&1 ||
            fail "zig could not be installed"
    fi
    PATH=$PATH:$folder/zig/bin
}

# The other libraries' headers are this machine's. They get a folder of their own, since glibc's
# headers are beside them in /usr/include.
gather_headers() {
    rm -rf include && mkdir include
    ln -s /usr/include/{unicode,ini.h,curses.h,term.h,unctrl.h,ncurses_dll.h,fontconfig} \
        /usr/include/{jpeglib.h,jmorecfg.h,jerror.h} /usr/include/"$(gcc -dumpmachine)"/jconfig.h \
        /usr/include/{expat.h,expat_external.h,zlib.h,zconf.h} \
        /usr/include/{freetype2,harfbuzz,pixman-1,libpng16,minizip}/* include/
    # Debian's SDL_config.h describes Linux. This one claims only standard C.
    cp -RL /usr/include/SDL2/. include/
    {
        echo '#include "SDL_platform.h"'
        printf '#define %s 1\n' STDC_HEADERS HAVE_{STDIO,STDINT,STRING,MATH}_H
    } >include/SDL_config.h
}

# Nor are those libraries here for the other system, so an empty function stands for each symbol
# of theirs. Any other symbol must come from that system's C library, or the link fails.
write_stand_ins() {
    local name
    for name in $(pkg-config --libs-only-l "${modules[@]}"); do
        name=$(gcc -print-file-name="lib${name#-l}.so")
        # ncurses has a linker script there, which names the library itself.
        grep -qI . "$name" && name=$(gcc -print-file-name="$(grep -o 'lib[a-z]*\.so[.0-9]*' "$name")")
        nm -D --defined-only "$name"
    done | awk '$2 != "A" && $3 !~ /^_/ { sub(/@.*/, "", $3); print "void " $3 "(void) {}" }' |
        sort -u >stand_ins.c
}

build_for() {
    local target=$1 host=${1/-macos/-apple-darwin} part libraries=()
    echo "$target"
    rm -rf "$target" && mkdir "$target" && cd "$target"
    local cc="zig cc -target $target"
    { $cc -w -fno-builtin -fPIC -c ../stand_ins.c -o stand_ins.o &&
        zig ar rcs libstand_ins.a stand_ins.o; } >log 2>&1 || fail "zig cannot compile for $target"
    for part in ICU INIH XML ARCHIVES CURSES TYPE SOUND; do
        libraries+=("${part}_CFLAGS=-isystem $folder/include" "${part}_LIBS=-lstand_ins")
    done
    "$root/configure" --host="$host" --build="$("$root/build-aux/config.guess")" \
        --enable-{xml,archives,curses,type,sound} --disable-{drm,sdl,files,fb,tests,vorbis,dependency-tracking} \
        CC="$cc" AR='zig ar' RANLIB='zig ranlib' LDFLAGS="-L$PWD" "${libraries[@]}" \
        CFLAGS='-O0 -g0 -fno-sanitize=undefined' ac_cv_header_csv_h=no >log 2>&1 ||
        fail "configure failed for $target"
    # Clang's -Wconversion objects to enums as numbers, which is no matter of portability.
    make -s -k -j"$jobs" SOURCE_WARNINGS= >log 2>&1 || fail "the build failed for $target"
    ! grep -q '[0-9]: warning:' log || fail "the build gave warnings for $target"
    ls millipoint millipoint-test .libs/libmillipoint*.[sd][oy]* >log 2>&1 ||
        fail "not everything was built for $target"
    cd ..
}

mkdir -p "$folder" && cd "$folder"
find_zig
gather_headers
write_stand_ins
for target; do build_for "$target"; done
